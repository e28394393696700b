#include "sim/reports/many_failures.h"

#include <fmt/core.h>

namespace dispsim {
namespace {

constexpr std::size_t kAlwaysTold = 3;
constexpr std::size_t kMostWithWaves = 5;

std::string way_of(const Result& result) {
  const Failure& failure = result.failure.value();
  if (failure.kind == Failure::Kind::mismatch) return "a mismatch on " + failure.output;
  if (failure.kind == Failure::Kind::violation && !result.findings.violations.empty())
    return "the violation " + join(result.findings.violations.rules(), " and ");
  return fmt::format("\"{}\"", failure.what());
}

}  // namespace

bool ManyFailures::is_worth_telling(const Record& failed) {
  const std::string words = way_of(failed.result);
  const auto known = std::ranges::find(ways_, words, &Way::words);
  const bool told = ++failures_ <= kAlwaysTold || known == ways_.end();
  if (!told) ++known->untold;
  if (known == ways_.end()) ways_.push_back({words});
  return told;
}

bool ManyFailures::gets_waves(const Record& failed, bool told) {
  if (told && with_waves_ < kMostWithWaves) {
    ++with_waves_;
    return true;
  }
  if (first_without_waves_.empty()) first_without_waves_ = failed.name;
  return false;
}

std::string ManyFailures::summary() const {
  std::string text;
  for (const auto& [words, untold] : ways_) {
    if (untold > 0)
      text +=
          fmt::format("{} failed as one above did, with {}\n", counted(untold, "more test"), words);
  }
  if (first_without_waves_.empty()) return text;
  return text + fmt::format(
                    "only {} got waves; for the details and waves of another, run again with its "
                    "name, as in: --filter {}\n",
                    counted(with_waves_, "failure"), shell_word(first_without_waves_));
}

}  // namespace dispsim
