// The pins of a host that runs beside the simulation, and changes them one call at a time.
//
// Changes wait here until time moves or something is asked. Those of one moment thus reach the chip
// together, and a simulator's pulses of no width never do.
#pragma once

#include <optional>

#include "sim/engine/simulation.h"

namespace dispsim {

class LivePins {
 public:
  explicit LivePins(Simulation& simulation);

  // What the host does.
  void drive(const PinSetting& setting);
  // What is on nets that the chip may drive too.
  void observe(const PinSetting& nets);

  // Hands the changes over. It throws Failure, as Simulation::set() does.
  PinSetting pending() const;  // what flush() would hand over
  void flush(Levels pins = ~Levels{0});

  // A strobe that is unknown, or has gone from a level to unknown; null if there is none.
  const Pin* unknown_strobe() const;

  // Whether no edge can still be ringing.
  bool settled() const;
  // When the host must next let the simulation catch up; nothing if all has come to rest.
  std::optional<Time> next_event() const;

 private:
  PinSetting from_host() const;

  Simulation& simulation_;
  PinSetting wanted_;
  Levels observed_ = 0;  // those of the two-way pins in `wanted_` that are nets
  PinSetting given_;
  Levels went_unknown_ = 0;
  Time changed_{};
};

}  // namespace dispsim
