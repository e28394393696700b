// Finds the pin order that a driver was written for, by trying each on what it wrote.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "sim/chips/hd44780/backpack/pin_order.h"

namespace dispsim::hd44780::backpack {

struct BetterOrder {
  PinOrder order;
  std::string text;  // how what it would show begins
};

// Nothing if `fitted` gives text, or no order does.
std::optional<BetterOrder> find_better_order(const std::vector<std::uint8_t>& written,
                                             const PinOrder& fitted);

}  // namespace dispsim::hd44780::backpack
