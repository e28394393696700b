// The watchdog. It has an oscillator of its own, so it keeps real time through sleep and CLKPR.
#pragma once

#include "sim/avr/core.h"

struct avr_watchdog_t;

namespace dispsim::avr {

class Watchdog {
 public:
  Watchdog(Core& core, avr_watchdog_t& registers);

  void restart(Time time) { started_ = time; }
  Time deadline() const;  // Time::max() while it is off
  // Call this at the deadline. Returns whether the AVR must be reset.
  bool time_out();
  // After any reset, which lasts until `time`.
  void note_reset(Time time, bool is_the_cause);

 private:
  void write_control(std::uint8_t value);
  bool has_interrupt() const;

  Core& core_;
  avr_watchdog_t& registers_;
  avr_int_vector_t vector_{};
  Time started_{};
  Cycle unlocked_until_ = 0;
};

}  // namespace dispsim::avr
