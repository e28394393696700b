#include "sim/parts/i2c_timing.h"

#include <fmt/core.h>

#include <utility>

namespace dispsim::i2c {

void Timing::watch(const Condition& condition) {
  const Time since_rise = condition.time - rose_;
  if (condition.is_start) {
    require("start-stop-timing", "the setup time of a START", since_rise, &Times::start_setup);
    require("start-stop-timing", "the time from a STOP to the next START",
            condition.time - stopped_, &Times::bus_free);
    started_ = condition.time;
  } else {
    require("start-stop-timing", "the setup time of a STOP", since_rise, &Times::stop_setup);
    stopped_ = condition.time;
  }
}

void Timing::watch(const PinChange& change) {
  const Time now = change.time;
  if (change.changed(kSda)) sda_at_ = now;
  if (change.rose(kScl)) {
    // The rises on either side of a START are no period of the clock.
    if (started_ < rose_) require("scl-rate", "the period of SCL", now - rose_, &Times::period);
    require("scl-width", "the low time of SCL", now - fell_, &Times::low);
    require("sda-setup", "the setup time of SDA", now - sda_at_, &Times::data_setup);
    rose_ = now;
  } else if (change.fell(kScl)) {
    require("scl-width", "the high time of SCL", now - rose_, &Times::high);
    if (started_ > fell_)
      require("start-stop-timing", "the hold time of a START", now - started_, &Times::start_hold);
    fell_ = now;
  }
}

void Timing::require(std::string_view rule, std::string_view what, Time measured,
                     Time Times::*limit) {
  // A host's divider seldom gives the rate exactly, so each limit has 2% of slack.
  const auto breaks = [&](const Times& mode) {
    return findings_.certainly_short(measured, mode.*limit - mode.*limit / 50);
  };
  if (!breaks(kStandardMode)) return;
  if (breaks(kFastMode)) {
    findings_.violation(
        rule, fmt::format("{} was {}, and must be at least {}, or {} even at 400 kHz; slow the "
                          "bus down",
                          what, format_time(measured), format_time(kStandardMode.*limit),
                          format_time(kFastMode.*limit)));
  } else if (!std::exchange(hinted_, true)) {
    findings_.hint("fast-i2c",
                   fmt::format("{} was {}, where the datasheet's 100 kHz bus needs {}. Up to 400 "
                               "kHz is common and usually works, but it is not promised",
                               what, format_time(measured), format_time(kStandardMode.*limit)));
  }
}

}  // namespace dispsim::i2c
