// dispsim-avr --live: keeps the run to real time, redraws the display, and takes typed keys.
#pragma once

#include <chrono>
#include <string>

#include "sim/avr/buttons.h"
#include "sim/avr/terminal.h"
#include "sim/cli/commands.h"

namespace dispsim::avr {

class Live {
 public:
  // The user has stopped the run.
  struct Stopped {};

  Live(const FirmwareArguments& arguments, const PinNames& names, Serial& serial, Bench& bench,
       std::ostream& out);

  // Call this whenever the firmware has run for up to kSlice.
  static constexpr Time kSlice = std::chrono::milliseconds{10};
  void keep_up();

 private:
  using Clock = std::chrono::steady_clock;

  void show();
  std::string page(const std::string& drawing) const;

  const FirmwareArguments& arguments_;
  Serial& serial_;
  Bench& bench_;
  std::ostream& out_;
  Buttons buttons_;
  Terminal terminal_;

  Clock::time_point power_on_ = Clock::now();  // as it would have been, had the run never lagged
  Clock::time_point lagged_at_;
  Clock::time_point next_show_;
  std::string drawing_;
};

}  // namespace dispsim::avr
