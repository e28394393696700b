// Follows the expander for the backpack's coverage plan. What happens within a transfer counts once
// a further byte has been clocked with no START or STOP, which shows where the chip thinks it is.
#pragma once

#include "golden/pcf8574/chip.h"
#include "sim/fuzz/hd44780/backpack/hosts.h"
#include "sim/fuzz/monitor.h"

namespace dispsim::hd44780::backpack {

class ChipMonitor final : public Monitor {
 public:
  ChipMonitor(const Settings& settings, Levels at_power_on, Coverage& coverage);

  const Settings& settings() const { return settings_; }
  const golden::pcf8574::Chip& chip() const { return chip_; }

 private:
  using Chip = golden::pcf8574::Chip;

  // SDA has moved under a high SCL, and the bus has not moved since.
  struct Condition {
    std::uint64_t clock;
    Coordinate kind;
    Observation place;
  };

  void take_pins(const SampledPins& seen) override;

  Observation place() const;
  void await_byte(const Observation& observed);
  void end_condition(const Condition& condition, std::uint64_t clock, bool by_scl);
  void take_address(std::uint8_t byte);
  void take_write(unsigned before, unsigned after);
  void take_read(unsigned byte);

  Settings settings_;
  Chip chip_;
  SampledPins seen_;
  std::optional<Condition> condition_;
  unsigned falls_awaited_ = 0;  // of SCL
  Observation address_;         // that the next fall of SCL will answer
  bool has_written_ = false;    // in this transfer
};

}  // namespace dispsim::hd44780::backpack
