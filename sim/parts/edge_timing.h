// The timing rules of data taken on a clock edge: the clock's period, and setup and hold.
#pragma once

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

  void report_period(Time now) {
    report(now, edge_at_, limits_.period, "the period of " + clock_, "slow it down");
  }
  void report_setup(Time now) {
    report(now, data_at_, limits_.setup, "the setup time of " + data_,
           "change it earlier before " + clock_ + " rises");
  }
  void report_hold(Time now) {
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
};

}  // namespace dispsim
