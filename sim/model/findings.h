// What the rule checker has to say about the host: violations, hints and the decoded bus traffic.
#pragma once

#include <array>
#include <cstdint>
#include <functional>
#include <map>
#include <string>
#include <string_view>
#include <vector>

#include "sim/base/error.h"
#include "sim/base/quantity.h"
#include "sim/base/text.h"

namespace dispsim {

struct Finding {
  std::string rule;
  Time time{};
  std::string message;
  Place place = {};
};

// Keeps the first findings of each rule and counts the rest, so that a flood takes no memory.
class FindingList {
 public:
  static constexpr std::uint64_t kKeptPerRule = 100;

  void add(Finding finding);
  // Rewords that finding, if it is kept. Returns false if its rule has been removed since.
  bool reword(std::string_view rule, Time time, std::string message);
  bool remove(const std::string& rule);  // false if there was none

  const std::vector<Finding>& kept() const { return kept_; }
  const std::map<std::string, std::uint64_t>& counts() const { return counts_; }
  Strings rules() const;  // sorted
  bool empty() const { return kept_.empty(); }

 private:
  std::vector<Finding> kept_;
  std::map<std::string, std::uint64_t> counts_;
};

struct Operation {
  Time time{};
  std::function<std::string()> text;  // most are never read, so it is made when asked for
};

// The rule checker reports here. The simulation keeps `now` and `place` up to date.
struct Findings {
  static constexpr std::size_t kRecentOperations = 6;

  Time now{};
  Place place;
  bool from_capture = false;
  Time sample_period{};  // a measured interval may be short by just under this

  FindingList violations;
  FindingList hints;
  std::array<Operation, kRecentOperations> latest;  // a ring
  std::uint64_t operation_count = 0;
  std::function<void(const Operation&)> on_operation;

  void violation(std::string_view rule, std::string message);
  void hint(std::string_view name, std::string message);
  // `text` outlives the checker, so it must capture by value.
  void operation(std::function<std::string()> text);
  void operation(const char* literal);
  std::vector<Operation> recent() const;  // the oldest first
  const Operation& last_operation() const {
    return latest[(operation_count - 1) % kRecentOperations];
  }

  bool certainly_short(Time measured, Time required) const {
    return measured < required && measured + sample_period <= required;
  }

  // Reports "<what> <measured>, and must be at least <required>; <advice>" if that is certain.
  void require(std::string_view rule, std::string_view what, Time measured, Time required,
               std::string_view advice) {
    if (certainly_short(measured, required)) too_short(rule, what, measured, required, advice);
  }
  void too_short(std::string_view rule, std::string_view what, Time measured, Time required,
                 std::string_view advice);
};

}  // namespace dispsim
