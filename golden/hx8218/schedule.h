// Changes to the outputs that have been decided, and wait for their rise of DCLK.
#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <vector>

#include "pins.h"

namespace dispsim::golden::hx8218 {

class Schedule {
 public:
  using Pin = bool Outputs::*;

  // Delays are in clocks, from 1 up to but not including this.
  static constexpr unsigned horizon = 256;

  // Of two changes to one pin on one clock, the one asked for last wins. So pulses can abut.
  void set(unsigned delay, Pin pin, bool level) { at(delay).changes.push_back({pin, level}); }

  void pulse(unsigned rise, unsigned fall, Pin pin) {
    set(rise, pin, true);
    set(fall, pin, false);
  }

  void set_pixel(unsigned delay, std::uint32_t pixel) { at(delay).pixel = pixel; }

  // Steps to the next clock, and makes its changes.
  void advance(Outputs& outputs) {
    now_ = (now_ + 1) % horizon;
    Clock& due = at(0);
    for (const Change& change : due.changes) outputs.*change.pin = change.level;
    if (due.pixel) outputs.pixel = *due.pixel;
    due.changes.clear();
    due.pixel.reset();
  }

 private:
  struct Change {
    Pin pin;
    bool level;
  };

  struct Clock {
    std::vector<Change> changes;
    std::optional<std::uint32_t> pixel;
  };

  Clock& at(unsigned delay) { return clocks_[(now_ + delay) % horizon]; }

  std::array<Clock, horizon> clocks_;
  unsigned now_ = 0;
};

}  // namespace dispsim::golden::hx8218
