#include "sim/fuzz/legal_i2c.h"

#include <algorithm>
#include <utility>

#include "sim/engine/ring_filter.h"

namespace dispsim::i2c {
namespace {

constexpr Time kDataValid{3'400};  // after SCL falls
constexpr Time kLongestRing = kRingReach + kRingWidth;
constexpr Time kEarliestData = kBridge - kLongestRing - Time{10};  // before SCL falls

}  // namespace

void LegalTraffic::start(std::uint8_t address, bool read, bool ours) {
  Time at = stopped_ + wave_.at_least(kStandardMode.bus_free);
  if (std::exchange(busy_, true)) {
    raise_clock(true);
    at = rose_ + wave_.at_least(kStandardMode.start_setup);
  }
  move_sda(at, false);
  fell_ = at + wave_.at_least(kStandardMode.start_hold);
  wave_.edge(fell_, "SCL", false);
  after_start_ = true;
  ours_ = ours;
  write(static_cast<std::uint8_t>(address << 1 | (read ? 1 : 0)));
}

void LegalTraffic::write(std::uint8_t byte) {
  for (int i = 7; i >= 0; --i) bit((byte >> i & 1) != 0, "z");
  bit(ours_ || random_.one_in(4), ours_ ? "0" : "z");
}

void LegalTraffic::read(std::uint8_t byte, std::uint8_t bits, bool is_last) {
  for (int i = 7; i >= 0; --i) {
    const bool level = (byte >> i & 1) != 0;
    bit(ours_ || level, !ours_ ? "z" : (bits >> i & 1) == 0 ? "" : level ? "1" : "0");
  }
  bit(is_last, "z");
}

void LegalTraffic::stop() {
  if (!std::exchange(busy_, false)) return;
  raise_clock(false);
  stopped_ = rose_ + wave_.at_least(kStandardMode.stop_setup);
  move_sda(stopped_, true);
}

void LegalTraffic::play(Time end) {
  stop();
  wave_.play(std::max(end, stopped_ + kStandardMode.bus_free));
}

void LegalTraffic::raise_clock(bool sda, const std::string& expected) {
  rose_ = std::max({fell_ + wave_.at_least(kStandardMode.low),
                    rose_ + wave_.at_least(kStandardMode.period), not_before_});
  const bool early = !std::exchange(after_start_, false) && random_.has("skew");
  const Time settled = move_sda(
      wave_.between(fell_ - (early ? kEarliestData : Time{}), rose_ - kStandardMode.data_setup),
      sda);
  if (!expected.empty()) wave_.expect(std::max(fell_ + kDataValid, settled), "SDA", expected);
  wave_.edge(rose_, "SCL", true);
}

void LegalTraffic::bit(bool sda, const std::string& expected) {
  raise_clock(sda, expected);
  random_.one_in(2) ? spike(rose_, "SCL", true) : spike(rose_, "SDA", sda);
  fell_ = rose_ + wave_.at_least(kStandardMode.high);
  if (!expected.empty()) wave_.expect(fell_ - kBridge, "SDA", expected);
  wave_.edge(fell_, "SCL", false);
  spike(fell_, "SCL", false);
}

// Now and then, well into the half of the clock that begins at `edge`.
void LegalTraffic::spike(Time edge, const std::string& pin, bool level) {
  if (!random_.has("spikes") || !random_.one_in(10)) return;
  const Time at = edge + random_.time(Time{1500}, Time{2500});
  wave_.set(at, pin, level ? 0 : 1);
  wave_.set(at + wave_.between(Time{1}, kSpikeWidth), pin, level ? 1 : 0);
}

// Returns when it has settled.
Time LegalTraffic::move_sda(Time at, bool level) {
  return std::exchange(sda_, level) == level ? Time{} : wave_.edge(at, "SDA", level);
}

}  // namespace dispsim::i2c
