#include "sim/chips/hd44780/causes/causes.h"

#include <algorithm>
#include <utility>

#include "sim/chips/hd44780/board.h"
#include "sim/chips/hd44780/causes/bus_width.h"
#include "sim/chips/hd44780/causes/rewiring.h"
#include "sim/chips/hd44780/causes/slips.h"
#include "sim/chips/hd44780/rules.h"

namespace dispsim::hd44780 {
namespace {

constexpr std::size_t kMostChanges = 8192;
constexpr std::size_t kHalfWindow = 192;  // strobes; enough for eight glyphs and a line of text
constexpr std::size_t kShortLook = 32;    // strobes after a slip, in case a second one follows

bool are_like_polls(const Strobe& a, const Strobe& b) {
  return a.pins.rw && !a.pins.rs && b.pins.rw && !b.pins.rs && a.pins.db == b.pins.db;
}

}  // namespace

Causes::Causes(std::string strobe, Levels at_power_on)
    : strobe_(std::move(strobe)),
      levels_{static_cast<std::uint16_t>(at_power_on)},
      keeps_levels_(!strobe_.empty()) {
  static_assert(kFirstLine == kDb.shift);
}

void Causes::keep(const PinChange& change, const Report& report) {
  if (levels_.size() == 1) first_change_ = report.spot();
  levels_.push_back(static_cast<std::uint16_t>(change.after));
  keeps_levels_ = levels_.size() < kMostChanges;
}

void Causes::take(const Strobe& strobe) {
  const golden::hd44780::Inputs& pins = strobe.pins;
  rose_ = 0;
  const bool restless = std::exchange(rose_twice_, 0) != 0;
  if (!pins.rw) {
    ++writes_;
    if (restless) ++restless_;
    low_lines_seen_high_ |= pins.db & 0x0FU;
    low_lines_seen_low_ |= ~pins.db & 0x0FU;
    opening_ = opening_ && !pins.rs && pins.db >> 4 <= 3 && pins.db >> 4 != 1;
    const bool on_four_wires = (low_lines_seen_high_ & low_lines_seen_low_) == 0;
    stuck_line_.take(strobe, on_four_wires || !patient_.state().eight_bit);
  }
  patient_.take(strobe);
  if (!has_shown_text_ && patient_.shows_text(kSurelyText) && !takes_nibbles_as_bytes()) {
    has_shown_text_ = true;
    if (patient_.oddities() == 0 && patient_.mismatches() == 0) {
      keeps_levels_ = false;
      levels_.clear();
    }
  }
  keep(strobe);
}

// The window stays at the start until there has been text, and then moves on until there is a slip.
void Causes::keep(const Strobe& strobe) {
  constexpr std::size_t kMostPolls = 8;
  if (slip_seen_ ? window_.size() >= *slip_seen_ + kHalfWindow : window_.size() > 2 * kHalfWindow)
    return;
  window_.push_back(strobe);
  if (!slip_seen_ && patient_.mismatches() > 0) slip_seen_ = window_.size();

  // A long wait for BF keeps a few of its reads, and whether their number is even.
  const std::size_t kept = slip_seen_                      ? *slip_seen_
                           : window_.size() >= kHalfWindow ? kHalfWindow
                                                           : 0;
  if (window_.size() > kept + kMostPolls &&
      std::equal(window_.end() - kMostPolls + 2, window_.end(), window_.end() - kMostPolls,
                 are_like_polls))
    window_.erase(window_.end() - 2, window_.end());

  if (slip_seen_) return;
  if (window_.size() == 2 * kHalfWindow && has_shown_text_) {
    window_.erase(window_.begin(), window_.begin() + kHalfWindow);
    before_window_ = within_window_;
  }
  if (window_.size() == kHalfWindow) within_window_ = patient_;
}

bool Causes::takes_nibbles_as_bytes() const {
  constexpr unsigned kLeastWrites = 4;
  const bool low_lines_rest = low_lines_seen_high_ == 0 || low_lines_seen_low_ == 0;
  return patient_.state().eight_bit && low_lines_rest && writes_ >= kLeastWrites && !opening_;
}

bool Causes::wait_would_help() const {
  return !takes_nibbles_as_bytes() && !patient_.is_out_of_step() && !patient_.splits_a_pair();
}

std::optional<Cause> Causes::explain(const Report& report) const {
  const bool works = patient_.mismatches() == 0 && !takes_nibbles_as_bytes() &&
                     (has_shown_text_ || patient_.shows_text(1));
  std::optional<Guess> best;
  const auto offer = [&](std::optional<Guess> guess) {
    if (guess && (!best || guess->quality > best->quality)) best = std::move(guess);
  };
  if (!works && !before_window_.has_function_set()) offer(guess_width(window_));
  if (!works || patient_.state().second_nibble) {
    std::optional<Guess> slip = guess_slip(before_window_, window_);
    if (!slip && slip_seen_ && window_.size() > *slip_seen_ + kShortLook)
      slip = guess_slip(before_window_, std::span(window_).first(*slip_seen_ + kShortLook));
    offer(slip);
  }
  if ((!works || patient_.oddities() > 0) && levels_.size() > 1)
    offer(guess_wiring(levels_, strobe_, first_change_, report.context()));
  // What cannot be tried is not guessed while the data lines carry something else.
  const bool lines_carry_data = 2 * restless_ < writes_;
  if (best && best->quality == kUntested && !lines_carry_data) best.reset();
  // A dead line also spoils the initialisation, which some other change then seems to mend.
  const bool explains_still_lines =
      best &&
      (best->rule == &rule::kMiswired ? best->quality >= kPlainText : takes_nibbles_as_bytes());
  if (lines_carry_data && !explains_still_lines) {
    if (const auto stuck = stuck_line_.explain(!works, report)) return stuck;
  }
  if (!best) return std::nullopt;
  return report.at(best->spot).add(*best->rule, best->message);
}

}  // namespace dispsim::hd44780
