// The timing rules of the SPI port, and those of the gate driver, which the host's clock decides.
#pragma once

#include <utility>

#include "sim/chips/hx8218/board.h"
#include "sim/parts/edge_timing.h"

namespace dispsim::hx8218 {

class SpiTiming {
 public:
  void watch(const PinChange& change, const Report& report) {
    const Time now = change.time;
    if (change.fell(kSpena)) {
      report.require(rule::kSpiEnable, "SPENA was high for", now - enable_at_, kSpiEnableHigh,
                     "add a delay between frames");
      enable_at_ = now;
      clock_at_ = rose_at_ = kLongAgo;
    }
    const bool in_frame = !kSpena.high(change.before & change.after);
    const bool rose = in_frame && change.rose(kSpcl);
    data_.watch(now, rose, change.changed(kSpda), report);
    if (in_frame && change.changed(kSpcl)) {
      report.require(rule::kSpiClock, rose ? "SPCL was low for" : "SPCL was high for",
                     now - clock_at_, kSpiHalfPeriod, "slow it down");
      clock_at_ = now;
    }
    if (rose) {
      report.require(rule::kSpiEnable, "the time from SPENA to SPCL was", now - enable_at_,
                     kSpiEnableMargin, "lower SPENA earlier");
      rose_at_ = now;
    }
    if (change.rose(kSpena)) {
      report.require(rule::kSpiEnable, "the time from SPCL to SPENA was", now - rose_at_,
                     kSpiEnableMargin, "raise SPENA later");
      enable_at_ = now;
    }
  }

 private:
  EdgeTiming data_{{{&rule::kSpiClock, 2 * kSpiHalfPeriod},
                    {&rule::kSpiData, kSetupAndHold},
                    {&rule::kSpiData, kSetupAndHold}},
                   "SPCL",
                   "SPDA"};
  Time enable_at_ = kLongAgo;
  Time clock_at_ = kLongAgo;
  Time rose_at_ = kLongAgo;
};

class GateTiming {
 public:
  void watch(const model::Outputs& outputs, Time now, const Report& report) {
    const Pins pins{outputs.stv, outputs.ckv, outputs.oev};
    if (pins != last_) judge(std::exchange(last_, pins), now, report);
  }

 private:
  struct Pins {
    bool stv = false;
    bool ckv = false;
    bool oev = false;

    bool operator==(const Pins&) const = default;
  };

  [[gnu::cold]] void judge(Pins before, Time now, const Report& report) {
    using namespace std::chrono_literals;
    const auto require = [&](std::string_view what, Time since, Time least) {
      if (now - since >= least) return;
      report.require(rule::kGateTiming, fmt::format("at the gate driver, {} was", what),
                     now - since, least, "slow DCLK down, and check the input format");
    };
    if (last_.stv != before.stv) {
      require("the hold time of STV", ckv_rose_, 700ns);
      stv_changed_ = now;
    }
    if (last_.ckv && !before.ckv) {
      require("the period of CKV", ckv_rose_, 5us);
      require("the low time of CKV", ckv_fell_, 2500ns);
      require("the setup time of STV", stv_changed_, 400ns);
      ckv_rose_ = now;
    }
    if (!last_.ckv && before.ckv) {
      require("the high time of CKV", ckv_rose_, 2500ns);
      ckv_fell_ = now;
    }
    if (last_.oev && !before.oev) oev_rose_ = now;
    if (!last_.oev && before.oev) require("the width of OEV", oev_rose_, 1us);
  }

  Pins last_;
  Time ckv_rose_ = kLongAgo;
  Time ckv_fell_ = kLongAgo;
  Time oev_rose_ = kLongAgo;
  Time stv_changed_ = kLongAgo;
};

}  // namespace dispsim::hx8218
