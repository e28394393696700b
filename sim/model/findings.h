// What the rule checker has to say about the host: violations, hints and the decoded bus traffic.
#pragma once

#include <array>
#include <cstdint>
#include <functional>
#include <map>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "sim/base/error.h"
#include "sim/base/quantity.h"
#include "sim/base/text.h"

namespace dispsim {

// Names an earlier finding.
struct Cause {
  std::string rule;
  Time time{};

  // NOLINTNEXTLINE(modernize-use-nullptr): clang-tidy 14 misreads the default
  auto operator<=>(const Cause&) const = default;
};

struct Finding {
  std::string rule;
  Time time{};
  std::string message;
  Place place = {};
  std::optional<Cause> cause = {};  // if this most likely follows from another
  Strings source =
      {};  // lines of the host's code, as FILE:LINE: the one at fault, then its callers
};

// Keeps the first findings of each rule and counts the rest, so that a flood takes no memory.
class FindingList {
 public:
  static constexpr std::uint64_t kKeptPerRule = 100;
  using Counts = std::map<std::string, std::uint64_t>;  // by rule

  bool add(Finding finding);  // false if it repeats one of the same moment
  // Rewords that finding, if it is kept. Returns false if its rule has been removed since.
  bool reword(std::string_view rule, Time time, std::string message);
  bool remove(const std::string& rule);  // false if there was none
  // Every finding so far follows from `cause`, but those of the `spared` rules.
  void blame(const Cause& cause, const Strings& spared);

  const std::vector<Finding>& kept() const { return kept_; }
  std::span<Finding> kept_to_edit() { return kept_; }
  const Counts& counts() const { return counts_; }
  std::uint64_t total() const;
  // Of those, how many followed from each cause.
  const std::map<Cause, Counts>& consequences() const { return consequences_; }
  Strings rules() const;  // sorted
  bool empty() const { return kept_.empty(); }

 private:
  std::vector<Finding> kept_;
  Counts counts_;
  std::map<Cause, Counts> consequences_;
  Time latest_time_{};
  Strings latest_messages_;  // at that time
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
  Time sample_period{};          // a measured interval may be short by just under this
  bool host_knows_rate = false;  // its present wait is made to fit this oscillator
  std::optional<Cause> cause;    // of whatever is found while this is set

  std::string_view subject;       // a literal that opens each hint and operation while it is set
  std::optional<Cause> upstream;  // a stage's finding, of which the display sees the effects

  FindingList violations;
  FindingList hints;
  std::array<Operation, kRecentOperations> latest;  // a ring
  std::uint64_t operation_count = 0;
  std::uint64_t violation_count = 0;  // with any that have been removed since
  Finding last_violation;
  std::function<void(const Operation&)> on_operation;

  void violation(std::string_view rule, std::string message);
  void hint(std::string_view name, std::string message);
  // Whatever `judge` finds most likely follows from `earlier`, if there is such a finding.
  template <typename Judge>
  void because_of(const std::optional<Cause>& earlier, Judge judge) {
    if (!earlier || cause) return judge();
    cause = earlier;
    judge();
    cause.reset();
  }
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
