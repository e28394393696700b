// Golden model of the BC7278 LED driver and keyboard interface, with its board's key matrix.
//
//              +----------+
//    CLK   --> |          | --> DIG0-3    0 is on
//    MOSI  --> |  BC7278  | <-> A-G, DP   1 is lit; the switches S0-15 hang on these pins too
//    MISO  <-- |          |
//    KEY   <-- |          |
//              +----------+
//
// Time passes in ticks of 250 us. docs/reference/bc7278.md says what happens on which. MOSI is
// averaged on a much faster clock, which sample() counts.
//
// Left out: currents and brightness, the oscillator's spread, the series resistors, and the ghost
// keys of a matrix without diodes.
#pragma once

#include <cstdint>
#include <optional>

#include "average.h"
#include "blink.h"
#include "keyboard.h"
#include "registers.h"
#include "spi.h"

namespace dispsim::golden::bc7278 {

struct Inputs {
  bool clk = true;
  bool mosi = false;
  std::uint16_t switches = 0;  // the board's matrix; bit 0 is S0, and 1 is closed
};

struct Outputs {
  bool miso = false;
  bool key = false;
  std::uint8_t dig = 0;     // active low; bit 0 is DIG0
  std::uint8_t seg = 0;     // driven high; bit 0 is A
  std::uint8_t seg_oe = 0;  // driven at all

  bool operator==(const Outputs&) const = default;
};

struct State {
  Registers registers;
  Spi spi;
  Keyboard keyboard;
  Blink blink;
  unsigned position = 0;      // ticks into the debounce's cycle of two scans
  std::uint8_t segments = 0;  // of the digit that was last switched on

  bool operator==(const State&) const = default;
};

// What a rise of CLK did.
struct Taken {
  bool bit = false;
  std::optional<Command> command = {};  // if this bit completed one
  Effect effect = {};                   // of that command
};

class Chip {
 public:
  explicit Chip(Inputs at_power_on = {}) : inputs_(at_power_on) {}

  std::optional<Taken> set_inputs(Inputs inputs);

  // The present inputs are sampled this many more times, at the same cost for any count. No tick
  // passes, and it may come before or after advance(). If this is never called, a bit is the last
  // level of MOSI before CLK rises.
  void sample(std::uint64_t clocks) {
    if (!inputs_.clk) mosi_.add(inputs_.mosi, clocks);
  }

  // Costs a few scans at most, however long the wait.
  void advance(std::uint64_t ticks);

  Outputs outputs() const;
  const State& state() const { return state_; }

 private:
  void scan(std::uint64_t ticks);

  Inputs inputs_;
  Average mosi_;
  State state_;
};

}  // namespace dispsim::golden::bc7278
