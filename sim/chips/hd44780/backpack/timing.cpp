#include "sim/chips/hd44780/backpack/timing.h"

#include <fmt/core.h>

#include <utility>

namespace dispsim::hd44780::backpack {

void Timing::watch(const i2c::Condition& condition, const Report& report) {
  const Time since_rise = condition.time - rose_;
  if (condition.is_start) {
    require(rule::kStartStopTiming, "the setup time of a START", since_rise,
            &i2c::Times::start_setup, report);
    require(rule::kStartStopTiming, "the time from a STOP to the next START",
            condition.time - stopped_, &i2c::Times::bus_free, report);
    started_ = condition.time;
  } else {
    require(rule::kStartStopTiming, "the setup time of a STOP", since_rise, &i2c::Times::stop_setup,
            report);
    stopped_ = condition.time;
  }
}

void Timing::watch(const PinChange& change, const Report& report) {
  const Time now = change.time;
  if (change.changed(i2c::kSda)) sda_at_ = now;
  if (change.rose(i2c::kScl)) {
    // The rises on either side of a START are no period of the clock.
    if (started_ < rose_)
      require(rule::kSclRate, "the period of SCL", now - rose_, &i2c::Times::period, report);
    require(rule::kSclWidth, "the low time of SCL", now - fell_, &i2c::Times::low, report);
    require(rule::kSdaSetup, "the setup time of SDA", now - sda_at_, &i2c::Times::data_setup,
            report);
    rose_ = now;
  } else if (change.fell(i2c::kScl)) {
    require(rule::kSclWidth, "the high time of SCL", now - rose_, &i2c::Times::high, report);
    if (started_ > fell_)
      require(rule::kStartStopTiming, "the hold time of a START", now - started_,
              &i2c::Times::start_hold, report);
    fell_ = now;
  }
}

void Timing::require(const Rule& rule, std::string_view what, Time measured,
                     Time i2c::Times::*limit, const Report& report) {
  // A host's divider seldom gives the rate exactly, so each limit has 2% of slack.
  const auto breaks = [&](const i2c::Times& mode) {
    return report.certainly_short(measured, mode.*limit - mode.*limit / 50);
  };
  if (!breaks(i2c::kStandardMode)) return;
  if (breaks(i2c::kFastMode)) {
    report.add(rule,
               fmt::format("{} was {}, and must be at least {}, or {} even at 400 kHz; slow the "
                           "bus down",
                           what, format_time(measured), format_time(i2c::kStandardMode.*limit),
                           format_time(i2c::kFastMode.*limit)));
  } else if (!std::exchange(hinted_, true)) {
    report.add(rule::kFastI2c,
               fmt::format("{} was {}, where the datasheet's 100 kHz bus needs {}. Up to 400 "
                           "kHz is common and usually works, but it is not promised",
                           what, format_time(measured), format_time(i2c::kStandardMode.*limit)));
  }
}

}  // namespace dispsim::hd44780::backpack
