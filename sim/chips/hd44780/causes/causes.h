// Names the cause of a run that went wrong, by trying the fix. It keeps a fixed amount of the
// traffic: the first pin changes, and the strobes around the place where host and chip first fell
// out of step. Nothing is tried while the traffic gives readable text.
#pragma once

#include <vector>

#include "sim/chips/hd44780/causes/stuck_line.h"
#include "sim/model/inputs.h"

namespace dispsim::hd44780 {

class Causes {
 public:
  // With no name for the strobe, the wires are a backpack's, which tries its own pin orders.
  Causes(std::string strobe, Levels at_power_on);

  void watch(const PinChange& change, const Report& report) {
    if (keeps_levels_) keep(change, report);
    const auto rose = static_cast<unsigned>((~change.before & change.after) >> kFirstLine);
    rose_twice_ |= rose_ & rose;
    rose_ |= rose;
  }
  // Each strobe, whether or not the chip was ready for it.
  void take(const Strobe& strobe);

  // Whether waiting would have made the last strobe do what the host meant.
  bool wait_would_help() const;

  std::optional<Cause> explain(const Report& report) const;

 private:
  static constexpr int kFirstLine = 3;  // DB0's bit in Levels

  void keep(const PinChange& change, const Report& report);
  void keep(const Strobe& strobe);
  bool takes_nibbles_as_bytes() const;

  std::string strobe_;
  Trial patient_;  // it takes every strobe
  bool has_shown_text_ = false;

  std::vector<std::uint16_t> levels_;
  Spot first_change_;
  bool keeps_levels_;

  std::vector<Strobe> window_;
  Trial before_window_;
  Trial within_window_;                   // after the strobes that will be the next to go
  std::optional<std::size_t> slip_seen_;  // after this many strobes of the window

  StuckLine stuck_line_;
  unsigned rose_ = 0;  // data lines, since the last strobe
  unsigned rose_twice_ = 0;
  unsigned restless_ = 0;  // writes before which one did, as a strobe on the wrong pin does
  unsigned writes_ = 0;
  unsigned low_lines_seen_high_ = 0;
  unsigned low_lines_seen_low_ = 0;
  bool opening_ = true;  // it has sent nothing but the nibbles of initialising by instruction
};

}  // namespace dispsim::hd44780
