// Everything but the panel's drive: it joins the pins and the ticks to the port, keys and clock.
#pragma once

#include <cstdint>
#include <optional>

#include "calendar.h"
#include "config.h"
#include "keys.h"
#include "port.h"

namespace dispsim::golden::w33d0160 {

inline constexpr unsigned kResetFlashTicks = 2 * kTicksPerSecond;

struct State {
  Port port;
  Calendar calendar;
  Keys keys;
  Field field = Field::none;                // the one being set
  unsigned divider = 0;                     // ticks into WFG's period; it drives the scan too
  unsigned reset_flash = kResetFlashTicks;  // ticks for which every segment is still lit
  bool clock_showed = false;                // at the end of the last tick
  unsigned fraction = 0;                    // ticks into the calendar's second, which SET restarts

  bool wfg() const { return divider >= kTicksPerSecond / 2; }

  bool operator==(const State&) const = default;
};

// What a change of the pins did at the serial ports.
struct PortEvents {
  bool rewound = false;             // the write address went back to 0
  std::optional<unsigned> written;  // at this address; Port::kMemoryBits if all the others shifted
  std::optional<unsigned> read;     // from this address
};

class Controller {
 public:
  Controller(Config config, Inputs at_power_on) : config_(config), inputs_(at_power_on) {}

  PortEvents set_inputs(Inputs inputs);
  void advance(std::uint64_t ticks);

  bool clock_shows() const;
  const Config& config() const { return config_; }
  const Inputs& inputs() const { return inputs_; }
  const State& state() const { return state_; }

 private:
  bool ms_active() const { return inputs_.ms == config_.ms_active_high; }

  // How many ticks can pass in which nothing happens but counting.
  std::uint64_t quiet_ticks() const;

  // Takes one tick, or from 1 to quiet_ticks() of them.
  void run(std::uint64_t ticks);

  // Says whether SET added one.
  bool run_setting(Keys::Actions actions);

  // Goes from one of SET's repeats to the last within `limit`, and returns the ticks taken.
  std::uint64_t skip_repeats(std::uint64_t limit);

  Config config_;
  Inputs inputs_;
  State state_;
};

}  // namespace dispsim::golden::w33d0160
