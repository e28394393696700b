// The host's pins, as they change and as the chips come to see them.
#pragma once

#include <array>
#include <cstdint>

#include "sim/base/quantity.h"
#include "sim/model/pins.h"

namespace dispsim {

struct PinChange {
  Time time;  // since power-on
  Levels before;
  Levels after;
  Levels driven = 0;      // the inputs that are known to be driven
  Levels unknown = 0;     // those whose level it does not know; they keep their last
  bool captured = false;  // so a two-way pin shows whichever side drove it

  Levels host_drives() const { return captured ? 0 : driven; }
  bool changed(Field field) const { return field.high(before ^ after); }
  bool rose(Field field) const { return field.high(~before & after); }
  bool fell(Field field) const { return field.high(before & ~after); }
};

inline constexpr std::size_t kMostChips = 3;

// The inputs of each chip on a board, as its clock has sampled them.
struct SampledPins {
  std::array<Levels, kMostChips> chips{};  // each has its own hold-offs
  std::uint64_t clock = 0;                 // the edge that sampled them

  static constexpr SampledPins by_all(Levels levels) { return {{levels, levels, levels}}; }

  // The pins that any chip sees differently.
  Levels differences(const SampledPins& other) const {
    Levels pins = 0;
    for (std::size_t i = 0; i < kMostChips; ++i) pins |= chips[i] ^ other.chips[i];
    return pins;
  }
};

// Some strobes of one chip, and the pins that share their hold-off.
struct Strobes {
  std::size_t chip = 0;
  Levels strobes = 0;
  Levels held = 0;  // besides the strobes
  std::uint64_t least_hold_off = 0;

  // Further strobes, which count only while all of `while_low` are low.
  Levels also = 0;
  Levels while_low = 0;

  // An edge of the one strobe counts only if it is still there on the clock after the hold-off.
  bool ignores_spikes = false;

  Levels strobes_at(Levels levels) const {
    return strobes | ((levels & while_low) == 0 ? also : 0);
  }
};

struct SampledChange {
  Time time;  // of the pin change behind it, since power-on
  const SampledPins& before;
  const SampledPins& after;
  Levels rung;  // the strobes whose latest edge rang

  PinChange of_chip(std::size_t chip) const {
    return {time, before.chips[chip], after.chips[chip]};
  }
};

}  // namespace dispsim
