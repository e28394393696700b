#include "sim/chips/bc7278/hold_rule.h"

#include <algorithm>
#include <utility>

namespace dispsim::bc7278 {
namespace {

constexpr Time kHoldSkew{200};  // of a hardware port, whose bit lasts just one phase
constexpr Time kLongestAverage = std::chrono::milliseconds{27};  // then the interface resets

bool weighs(Time while_low, Time low_phase) { return while_low > low_phase / 8; }

// A slow host need not hold a bit for half of its own period, if it holds it for most of the low
// phase.
Time least_hold(Time low_phase) {
  return std::max(low_phase / 2, std::min(low_phase, kShortestPeriod / 2) - kHoldSkew);
}

}  // namespace

void HoldRule::watch(const PinChange& change, const Report& report) {
  const Time now = change.time;
  if (change.rose(kClk)) end_low_phase(now, report);
  if (change.changed(kMosi)) end_level(now, !kClk.high(change.before | change.after), report);
  if (!change.fell(kClk)) return;
  set_for_bit_ = began_ >= rose_at_ && began_ != kLongAgo;
  fell_at_ = now;
  told_ = false;
}

void HoldRule::end_low_phase(Time now, const Report& report) {
  rose_at_ = now;
  const Time low = now - fell_at_;
  if (low <= kLongestAverage) {
    for (const Level& level : ended_) {
      if (weighs(level.while_low, low)) judge(level.length, least_hold(low), report);
    }
    // A level that comes too late to win may be what the host leaves between its bits.
    if (now - began_ > low / 2) least_ = std::max(least_, least_hold(low));
  }
  ended_.clear();
}

void HoldRule::end_level(Time now, bool clock_is_low, const Report& report) {
  judge(now - began_, std::exchange(least_, {}), report);
  if (clock_is_low) {
    ended_.push_back({now - began_, now - std::max(began_, fell_at_)});
    std::erase_if(ended_,
                  [&](const Level& level) { return !weighs(level.while_low, now - fell_at_); });
  }
  began_ = now;
}

void HoldRule::judge(Time length, Time least, const Report& report) {
  if (!report.certainly_short(length, least) || std::exchange(told_, true)) return;
  report.too_short(rule::kDataHold, "a bit stayed on MOSI for", length, least,
                   "the chip averages MOSI, so keep it steady while CLK is low");
}

}  // namespace dispsim::bc7278
