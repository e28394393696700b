// The timing rules of data taken on a clock edge: the clock's period, and setup and hold.
#pragma once

#include <fmt/core.h>

#include <string>
#include <utility>

#include "sim/model/findings.h"

namespace dispsim {

class EdgeTiming {
 public:
  // A limit of zero is never broken.
  struct Limit {
    std::string_view rule;
    Time time;
  };
  struct Limits {
    Limit period;
    Limit setup;
    Limit hold;
  };

  EdgeTiming(const Limits& limits, std::string clock, std::string data, Findings& findings)
      : limits_(limits), clock_(std::move(clock)), data_(std::move(data)), findings_(&findings) {}

  // Data that changes together with the edge has a hold time of 0.
  void watch(Time now, bool edge, bool data_changed) {
    if (edge) {
      if (is_short(now, edge_at_, limits_.period)) report_period(now);
      if (is_short(now, data_at_, limits_.setup)) report_setup(now);
      edge_at_ = now;
    }
    if (!data_changed) return;
    if (is_short(now, edge_at_, limits_.hold)) report_hold(now);
    data_at_ = now;
  }

  void forget() { edge_at_ = data_at_ = kLongAgo; }

 private:
  static bool is_short(Time now, Time since, const Limit& limit) {
    return now - since < limit.time;
  }

  [[gnu::cold]] void report_period(Time now) {
    report(now, edge_at_, limits_.period, "the period of " + clock_, "slow it down");
  }
  [[gnu::cold]] void report_setup(Time now) {
    report(now, data_at_, limits_.setup, "the setup time of " + data_,
           "change it earlier before " + clock_ + " rises");
  }
  // A simulation without delays does this on every edge, so it makes one finding.
  void report_no_hold() {
    const auto message = [this] {
      return fmt::format(
          "{0} changed on the very edge of {1} that samples it ({2}), as in any simulation without "
          "delays, and the earlier level was taken. "
          "A real chip needs a hold time of {3}; change it as {1} falls",
          data_, clock_, counted(on_edge_, "time"), format_time(limits_.hold.time));
    };
    if (on_edge_++ > 0 && findings_->violations.reword(limits_.hold.rule, on_edge_at_, message()))
      return;
    on_edge_ = 1;
    on_edge_at_ = findings_->now;
    findings_->violation(limits_.hold.rule, message());
  }
  [[gnu::cold]] void report_hold(Time now) {
    if (now == edge_at_ && findings_->certainly_short({}, limits_.hold.time))
      return report_no_hold();
    report(now, edge_at_, limits_.hold, "the hold time of " + data_,
           "keep it for longer after " + clock_ + " rises");
  }

  void report(Time now, Time since, const Limit& limit, const std::string& what,
              const std::string& advice) {
    findings_->require(limit.rule, what + " was", now - since, limit.time, advice);
  }

  Limits limits_;
  std::string clock_;
  std::string data_;
  Findings* findings_;
  Time edge_at_ = kLongAgo;
  Time data_at_ = kLongAgo;
  std::uint64_t on_edge_ = 0;
  Time on_edge_at_{};
};

}  // namespace dispsim
