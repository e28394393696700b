// The timing rules of data taken on a clock edge: the clock's period, and setup and hold.
#pragma once

#include <fmt/core.h>

#include <string>
#include <utility>

#include "sim/model/report.h"

namespace dispsim {

class EdgeTiming {
 public:
  // A limit of zero is never broken.
  struct Limit {
    const Rule* rule;
    Time time;
    bool once = false;  // a host that breaks it does so on every edge, so it makes one finding
  };
  struct Limits {
    Limit period;
    Limit setup;
    Limit hold;
  };

  EdgeTiming(const Limits& limits, std::string clock, std::string data)
      : limits_(limits), clock_(std::move(clock)), data_(std::move(data)) {}

  // Data that changes together with the edge has a hold time of 0.
  void watch(Time now, bool edge, bool data_changed, const Report& report) {
    if (edge) {
      if (is_short(now, edge_at_, limits_.period)) report_period(now, report);
      if (is_short(now, data_at_, limits_.setup)) report_setup(now, report);
      edge_at_ = now;
    }
    if (!data_changed) return;
    if (is_short(now, edge_at_, limits_.hold)) report_hold(now, report);
    data_at_ = now;
  }

  void forget() { edge_at_ = data_at_ = kLongAgo; }

 private:
  static bool is_short(Time now, Time since, const Limit& limit) {
    return now - since < limit.time;
  }

  [[gnu::cold]] void report_period(Time now, const Report& report) {
    if (limits_.period.once && report.certainly_short(now - edge_at_, limits_.period.time) &&
        std::exchange(told_of_period_, true))
      return report.again(*limits_.period.rule);
    require(now, edge_at_, limits_.period, "the period of " + clock_, "slow it down", report);
  }
  [[gnu::cold]] void report_setup(Time now, const Report& report) {
    require(now, data_at_, limits_.setup, "the setup time of " + data_,
            "change it earlier before " + clock_ + " rises", report);
  }
  // A simulation without delays does this on every edge, so it makes one finding.
  void report_no_hold(const Report& report) {
    if (std::exchange(told_of_no_hold_, true)) return report.again(*limits_.hold.rule);
    report.add(
        *limits_.hold.rule,
        fmt::format(
            "{0} changed on the very edge of {1} that samples it, as in any simulation without "
            "delays, and the earlier level was taken. Only the first time is counted. "
            "A real chip needs a hold time of {2}; change it as {1} falls",
            data_, clock_, format_time(limits_.hold.time)));
  }
  [[gnu::cold]] void report_hold(Time now, const Report& report) {
    if (now == edge_at_ && report.certainly_short({}, limits_.hold.time))
      return report_no_hold(report);
    require(now, edge_at_, limits_.hold, "the hold time of " + data_,
            "keep it for longer after " + clock_ + " rises", report);
  }

  void require(Time now, Time since, const Limit& limit, const std::string& what,
               const std::string& advice, const Report& report) {
    report.require(*limit.rule, what + " was", now - since, limit.time, advice);
  }

  Limits limits_;
  std::string clock_;
  std::string data_;
  Time edge_at_ = kLongAgo;
  Time data_at_ = kLongAgo;
  bool told_of_period_ = false;
  bool told_of_no_hold_ = false;
};

}  // namespace dispsim
