// The drive sequence: the pulses that latch a line, step the gate driver and flip the polarity.
#pragma once

#include "pins.h"
#include "schedule.h"

namespace dispsim::golden::hx8218 {

// In clocks from the start of the line.
struct DriveTiming {
  struct Pulse {
    unsigned rise = 0;
    unsigned fall = 0;
  };

  Pulse oev;
  Pulse ckv;
  Pulse oeh;
  unsigned stv = 0;
  unsigned over = 0;
};

class Drive {
 public:
  struct Request {
    Format format;
    bool oeh;
    bool ud;
  };

  // Call first on every rise of DCLK.
  void advance() {
    if (running()) ++clock_;
  }

  // Schedules a whole sequence, unless the last is not yet over.
  void start(Request request, Schedule& schedule);

  // New data is coming, so the old line must be latched now if it has not been.
  void hurry_oeh(Schedule& schedule) const;

  void make_stv_due() { stv_due_ = true; }
  void cancel_stv() { stv_due_ = false; }

 private:
  bool running() const { return clock_ < timing_.over; }

  DriveTiming timing_;  // of the last sequence
  unsigned clock_ = 0;  // within it
  bool stv_due_ = false;
  bool pol_ = false;
  bool first_row_pol_ = false;
};

}  // namespace dispsim::golden::hx8218
