#include "sim/chips/hd44780/nibble_rule.h"

#include <fmt/core.h>

namespace dispsim::hd44780 {

void NibbleRule::take(const model::Inputs& pins, bool second, const Report& report) {
  constexpr std::size_t kMostKept = 512;
  if (second != (nibbles_.size() % 2 == 1)) nibbles_.clear();
  if (second && nibbles_.empty()) return;
  if (nibbles_.size() == kMostKept) nibbles_.erase(nibbles_.begin(), nibbles_.begin() + 2);
  nibbles_.push_back({pins, report.now(), report.spot().line});
  if (!second) return;

  const model::Inputs& first = nibbles_[nibbles_.size() - 2].pins;
  if (pins.rs == first.rs && pins.rw == first.rw) return;
  report.add(
      rule::kNibbleMismatch,
      fmt::format("a byte's first nibble had RS={:d} RW={:d} and its second RS={:d} RW={:d}; host "
                  "and chip are out of step{}",
                  first.rs, first.rw, pins.rs, pins.rw,
                  slip_ ? ""
                        : ". The slip most likely began with " + describe(likely_stray()) +
                              ", which is either extra or has lost its partner"));
  if (!slip_) slip_ = {&rule::kNibbleMismatch, report.now()};
}

void NibbleRule::drop(const Cause& cause) {
  slip_ = slip_ ? std::nullopt : std::optional(cause);
  if (nibbles_.size() > 1)
    nibbles_.erase(nibbles_.begin(), nibbles_.end() - static_cast<int>(nibbles_.size() % 2));
}

void NibbleRule::restart() {
  nibbles_.clear();
  slip_.reset();
}

std::optional<Cause> NibbleRule::explain_half_byte(const Report& report) const {
  if (nibbles_.size() % 2 == 0) return std::nullopt;
  const std::size_t stray = likely_stray();
  return report.add(rule::kHalfByte,
                    stray + 1 == nibbles_.size()
                        ? "the traffic ends on half a byte, with " + describe(stray) +
                              "; either it was cut short, or that strobe is extra"
                        : "the traffic ends on half a byte, so host and chip are out of "
                          "step. The slip most likely began with " +
                              describe(stray) + ", which is either extra or has lost its partner");
}

// How much two nibbles in a row look like one byte of the host's.
int NibbleRule::likelihood(std::size_t first) const {
  if (first + 1 >= nibbles_.size()) return 0;
  const auto& [high, high_at, line] = nibbles_[first];
  const Nibble& low = nibbles_[first + 1];
  if (high.rs != low.pins.rs || high.rw != low.pins.rw) return -100;
  const unsigned byte = (high.db & 0xF0U) | low.pins.db >> 4U;
  const bool is_text = high.rs && !high.rw && byte >= ' ' && byte <= '~';
  // A host pauses after a byte, and seldom within one.
  const bool split =
      first + 2 < nibbles_.size() && low.time - high_at > 2 * (nibbles_[first + 2].time - low.time);
  return (is_text ? 2 : 0) - (split ? 3 : 0);
}

// The first nibble without which the others would pair up best.
std::size_t NibbleRule::likely_stray() const {
  int score = 0;  // against leaving out the earliest
  int best = 0;
  std::size_t stray = 0;
  for (std::size_t index = 2; index < nibbles_.size(); index += 2) {
    score += likelihood(index - 2) - likelihood(index - 1);
    if (score <= best) continue;
    best = score;
    stray = index;
  }
  return stray;
}

std::string NibbleRule::describe(std::size_t index) const {
  const auto& [pins, time, line] = nibbles_[index];
  return fmt::format("the strobe at {} ({}{})", format_time(time),
                     pins.rw ? "a read" : fmt::format("nibble {:X}H", pins.db >> 4),
                     line > 0 ? fmt::format(", line {}", line) : "");
}

}  // namespace dispsim::hd44780
