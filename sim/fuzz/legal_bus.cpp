#include "sim/fuzz/legal_bus.h"

#include <algorithm>

namespace dispsim {
namespace {

constexpr int kDataBits = 8;
constexpr Time kStrobeSkew{3};
constexpr Time kWideGap{250};
// Stands in where the datasheet does not say how soon the chip lets go of DB.
constexpr Time kUsualRelease{10};

std::string data_pin(int bit) { return "DB" + std::to_string(bit); }

}  // namespace

LegalBus::LegalBus(Traffic& random, const Timing& timing, const Clocking& clocking)
    : random_(random), wave_(random), timing_(timing), clock_(clocking.time_of_clock(1)) {}

void LegalBus::add(const Access& access) {
  const StrobeTiming::Limits& limits = timing_.limits;
  const auto move_strobes = [&](Time at, bool level) {
    Time settled = at;
    for (const std::string& pin : access.strobes) {
      const Time skew = access.strobes.size() > 1 ? random_.time({}, kStrobeSkew) : Time{};
      settled = std::max(settled, wave_.edge(at + skew, pin, level));
    }
    return settled;
  };

  // Setup times and widths count to an edge's first crossing; hold and access from its last.
  const Time start = plan_start(access);
  expect_release(start);
  plan_address(access, start);
  const Time answered = move_strobes(start, access.active) + timing_.access;
  const Time last_start = start + (access.strobes.size() > 1 ? kStrobeSkew : Time{});
  const Time end =
      std::max(last_start + wave_.at_least(access.read ? limits.read_width : limits.write_width),
               access.read ? answered : bus_free() + limits.data_setup);
  plan_data(access, start, end);
  if (access.read) {
    expect_byte(access, answered);
    expect_byte(access, end);
  }
  started_ = last_start;
  ended_ = move_strobes(end, !access.active);
  was_read_ = access.read;
}

// No datasheet bounds the gap between strobes. The core needs one clock of it, and answers no read
// until the hold-off of the last strobe is over.
Time LegalBus::plan_start(const Access& access) {
  const StrobeTiming::Limits& limits = timing_.limits;
  Time gap = std::max(clock_, timing_.limits.data_hold + Time{1});
  if (!random_.has("close strobes")) gap = std::max(gap, kWideGap);
  if (access.read)
    gap = std::max(gap, clock_ * static_cast<int>(timing_.hold_off + 3) - timing_.access);
  if (access.address != address_) gap = std::max(gap, limits.address_hold + limits.address_setup);
  return std::max(
      {started_ + wave_.at_least(limits.cycle), ended_ + wave_.at_least(gap), access.not_before});
}

void LegalBus::plan_address(const Access& access, Time start) {
  const Time earliest = ended_ + timing_.limits.address_hold;
  const Time latest = start - timing_.limits.address_setup;
  if (latest < earliest) return;
  for (const auto& [pin, level] : access.address) {
    const Time rubbish = wave_.between(earliest, latest);
    wave_.set(rubbish, pin, random_.below(2));
    wave_.set(wave_.between(rubbish, latest), pin, level);
  }
  address_ = access.address;
}

void LegalBus::plan_data(const Access& access, Time start, Time end) {
  for (int bit = 0; bit < kDataBits; ++bit) {
    if (access.read || (access.bits >> bit & 1) == 0) {
      if (!was_read_) wave_.release(wave_.between(bus_free(), start - Time{1}), data_pin(bit));
      continue;
    }
    const Time latest = end - timing_.limits.data_setup;
    const Time rubbish = wave_.between(bus_free(), latest);
    wave_.set(rubbish, data_pin(bit), random_.below(2));
    wave_.set(wave_.between(rubbish, latest), data_pin(bit), access.byte >> bit & 1);
  }
}

void LegalBus::expect_byte(const Access& access, Time at) {
  if (at > access.expected_until) return;
  for (int bit = 0; bit < kDataBits; ++bit) {
    if ((access.bits >> bit & 1) != 0)
      wave_.expect(at, data_pin(bit), std::to_string(access.byte >> bit & 1));
  }
}

void LegalBus::expect_release(Time before) {
  if (was_read_ && timing_.release && bus_free() < before) wave_.expect(bus_free(), "DB", "z");
}

Time LegalBus::bus_free() const {
  return ended_ + (was_read_ ? timing_.release.value_or(kUsualRelease) : timing_.limits.data_hold);
}

void LegalBus::play(Time end) {
  expect_release(kLongestTime);
  wave_.release(bus_free(), "DB");
  wave_.play(std::max(end, ended_ + timing_.limits.cycle));
}

}  // namespace dispsim
