// Golden model of a panel's SED1520 and SED1521 graphic LCD controllers, joined by CL and FR.
//
//                 +-----------+
//    A0       --> |           | --> SEG0-60   1 is on; SEG0-79 on a SED1521
//    E (RD)   --> |           | --> COM0-15   1 is selected; none on a SED1521
//    RW (WR)  --> |  SED1520  |
//    CS       --> |           | <-> CL        the clock, from the master (oa) or the board (aa)
//    RES      --> |           | <-> FR        polarity of the LCD drive, from the master
//    DB       <-> |           |
//                 +-----------+
//
// Time passes in ticks, the periods of the clock. docs/reference/sed1520.md says what happens on
// which.
//
// Left out: supply and LCD voltages, setup, hold and access times, oscillator drift, the random
// contents of RAM at power-on, and the SED1521's duties below 1/16.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <vector>

#include "controller.h"
#include "scan.h"

namespace dispsim::golden::sed1520 {

inline constexpr std::size_t kMaxChips = 3;

struct Config {
  std::vector<Role> chips = {Role::master, Role::slave};  // left to right; the first is the master
  Clock clock = Clock::oa;
  Variant variant = Variant::izd1520;
};

struct Outputs {
  std::uint8_t db = 0xFF;  // FFH while no chip drives it
  bool db_oe = false;
  bool cl = false;
  bool fr = false;
  std::array<Drive, kMaxChips> chips{};  // all 0 for a chip that the panel lacks

  bool operator==(const Outputs&) const = default;
};

using ModuleInputs = std::array<Inputs, kMaxChips>;

class Module {
 public:
  // Throws std::invalid_argument unless there are one to three chips, with only the first a master.
  explicit Module(const Config& config, const ModuleInputs& at_power_on = {});

  void set_inputs(const ModuleInputs& inputs);

  // On each tick the clock falls, if it is still high, and then rises. Costs a few frames at most,
  // however long the wait.
  void advance(std::uint64_t ticks);

  // The clock falls, if it is high.
  void half_tick();

  Outputs outputs() const;
  const State& state(std::size_t chip) const { return chips_.at(chip).controller.state(); }
  const Scan& scan(std::size_t chip) const { return chips_.at(chip).scan; }

 private:
  struct Chip {
    Controller controller;
    Scan scan;
  };

  Inputs bonded(Role role, Inputs inputs) const;
  void clock_rises();
  std::size_t clocked_chips() const;

  Clock clock_;
  std::vector<Chip> chips_;
  bool clock_high_ = false;  // the oscillator or the board's clock, which never stops
  bool cl_ = false;
  bool fr_ = false;
};

}  // namespace dispsim::golden::sed1520
