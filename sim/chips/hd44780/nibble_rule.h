// Keeps track of whether host and chip agree on which nibbles make a byte, and finds where they
// stopped agreeing.
#pragma once

#include <deque>
#include <optional>

#include "sim/chips/hd44780/board.h"

namespace dispsim::hd44780 {

class NibbleRule {
 public:
  // A strobe that the chip has taken on the 4-bit bus.
  void take(const model::Inputs& pins, bool second, const Report& report);
  // One that it has ignored, which `cause` reports.
  void drop(const Cause& cause);
  // The chip is on the 8-bit bus, where nothing can slip.
  void restart();

  // Gives a hint if the traffic has ended after a first nibble.
  std::optional<Cause> explain_half_byte(const Report& report) const;

  // Set while the two are out of step.
  const std::optional<Cause>& slip() const { return slip_; }

 private:
  struct Nibble {
    model::Inputs pins;
    Time time;  // as findings give it
    int line;
  };

  int likelihood(std::size_t first) const;
  std::size_t likely_stray() const;
  std::string describe(std::size_t index) const;

  std::deque<Nibble> nibbles_;  // the latest, from a first nibble on
  std::optional<Cause> slip_;
};

}  // namespace dispsim::hd44780
