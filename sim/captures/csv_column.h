// One column of a CSV capture: a pin's level, a voltage, or a bus written as a number.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "sim/wiring/signal.h"

namespace dispsim {

class CsvColumn {
 public:
  explicit CsvColumn(const std::string& label);

  // Unless its label gives a range, a column is as wide as the numbers in its first rows.
  void widen_for(std::string_view cell);

  const std::string& name() const { return name_; }  // with any range
  int width() const { return width_; }

  // The sample's time and channel are left for the caller. Nothing if the cell is no such value.
  std::optional<Sample> read(std::string_view cell);
  std::string expected() const;

 private:
  std::optional<std::uint64_t> number(std::string_view cell) const;

  std::string name_;
  int width_ = 1;
  bool has_range_ = false;
  std::string radix_;               // "0x" or "0b", if its label says so
  std::optional<int> volts_power_;  // of ten, that makes its numbers millivolts
  bool high_ = false;
};

}  // namespace dispsim
