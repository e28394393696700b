// The part of the host steps that talks I2C.
#pragma once

#include <optional>

#include "sim/chips/hd44780/backpack/board.h"

namespace dispsim::hd44780::backpack {

// The `i2c` step. `fitted` is checked last, so that a mistyped entry is named first.
Action compile_transfer(const Value& argument, const std::optional<Settings>& fitted);

[[noreturn]] void fail_without_backpack(const Value& argument);

class Host {
 public:
  explicit Host(const Settings& settings) : settings_(settings) {}

  void set_minimum_timing(bool minimum) { minimum_timing_ = minimum; }

  // Lowers every line but the backlight's.
  void park(Bench& bench);
  void light(Bench& bench, bool lit);

  // One strobe of one or both chips, as a bit for each. Without a nibble, it reads one.
  unsigned strobe(Bench& bench, unsigned chips, bool rs, std::optional<unsigned> nibble);

 private:
  i2c::Times times() const;

  Settings settings_;
  bool minimum_timing_ = false;
  bool lit_ = true;
};

}  // namespace dispsim::hd44780::backpack
