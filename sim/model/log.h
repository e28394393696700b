// All that has been found in a host's traffic, and the decoded traffic itself. It only grows.
#pragma once

#include <array>
#include <cstdint>
#include <functional>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "sim/base/error.h"
#include "sim/base/quantity.h"
#include "sim/model/rule.h"

namespace dispsim {

// Names a finding.
struct Cause {
  const Rule* rule;
  Time time{};

  // NOLINTNEXTLINE(modernize-use-nullptr): clang-tidy 14 misreads the default
  auto operator<=>(const Cause&) const = default;
};

struct Finding {
  const Rule* rule = nullptr;
  Time time{};
  std::string message;
  Place place = {};
  std::optional<Cause> cause = {};  // if this most likely follows from another
  Strings source =
      {};  // lines of the host's code, as FILE:LINE: the one at fault, then its callers
  std::string thread = {};  // that ran them, if the host has several

  std::string name() const { return std::string(rule->name); }
  Cause as_cause() const { return {rule, time}; }
};

struct Operation {
  Time time{};
  std::function<std::string()> text;  // most are never read, so it is made when asked for
};

// A flood takes no memory, since only the first findings of each rule and the latest are kept.
class Log {
 public:
  static constexpr std::uint64_t kKeptPerRule = 100;

  struct Count {
    std::uint64_t findings = 0;
    std::uint64_t breaches = 0;  // one finding may stand for several
  };
  struct Tally {
    Count count;
    Finding latest = {};
  };
  using Consequences = std::map<Cause, std::map<const Rule*, std::uint64_t>>;

  void add(const Finding& finding);
  void add_breach(const Rule& rule) { ++tallies_[&rule].count.breaches; }
  void add(Operation operation);

  const std::vector<Finding>& kept() const { return kept_; }
  const std::map<const Rule*, Tally>& tallies() const { return tallies_; }
  const Consequences& consequences() const { return consequences_; }  // of the first causes

  std::uint64_t operation_count() const { return operation_count_; }
  const Operation& last_operation() const { return recent_[(operation_count_ - 1) % kRecent]; }
  std::vector<Operation> recent_operations(std::uint64_t since) const;  // the oldest first

 private:
  static constexpr std::size_t kRecent = 6;

  std::vector<Finding> kept_;
  std::map<const Rule*, Tally> tallies_;
  Consequences consequences_;
  Time latest_time_{};
  Strings latest_messages_;  // at that time

  std::array<Operation, kRecent> recent_;  // a ring
  std::uint64_t operation_count_ = 0;
};

}  // namespace dispsim
