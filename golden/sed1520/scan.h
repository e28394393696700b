// The side of one chip that the panel sees: its line timing, line latch and drivers.
#pragma once

#include <cstdint>

#include "controller.h"

namespace dispsim::golden::sed1520 {

enum class Role { master, slave, sed1521 };

// oa: the master's 18 kHz oscillator, and no CS pin on a SED1520. aa: 2 kHz from the board.
enum class Clock { oa, aa };

// 1 is on or selected. Pins that a role lacks are 0.
struct Drive {
  std::uint64_t seg = 0;       // SEG0-63
  std::uint16_t seg_high = 0;  // SEG64-79
  std::uint16_t com = 0;
  bool power_save = false;

  bool operator==(const Drive&) const = default;
};

// One line of the display RAM.
struct Dots {
  std::uint64_t low = 0;   // columns 0-63
  std::uint16_t high = 0;  // columns 64-79
};

class Scan {
 public:
  // What the next rising edge will do. Commands that come after the falling edge are too late.
  struct Plan {
    bool run = false;
    bool line_due = false;
    bool frame_due = false;  // only the master's matters
  };

  Scan(Role role, Clock clock, const State& at_power_on);

  void clock_falls(const State& state);

  // `fr` already includes the master's toggle on this edge.
  void clock_rises(const State& state, bool fr);

  Role role() const { return role_; }
  unsigned row() const { return row_; }
  unsigned line() const { return line_; }
  const Plan& plan() const { return plan_; }
  Drive drive(const State& state) const;

 private:
  Dots segments(const State& state) const;
  std::uint16_t commons(const State& state) const;

  Role role_;
  Clock clock_;
  Plan plan_;
  bool fr_ = false;     // as this chip last ran with it
  unsigned row_ = 0;    // of the panel
  unsigned line_ = 0;   // of the RAM
  unsigned count_ = 0;  // ticks into the line
  Dots latch_;
};

}  // namespace dispsim::golden::sed1520
