// The two chips of a 40x4 panel, which share every pin but E1 and E2.
#pragma once

#include <memory>

#include "sim/chips/hd44780/board.h"

namespace dispsim::hd44780 {

// The pins as one chip has them, with its own strobe as E.
constexpr Levels pins_of_chip(std::size_t chip, Levels levels) {
  return (levels & kBus) | kE.with((chip == 0 ? kE : kE2).byte(levels));
}

// Two golden models or two cores. The waves show the inner signals of the first.
std::unique_ptr<Model> pair_of(std::unique_ptr<Model> upper, std::unique_ptr<Model> lower);

std::unique_ptr<Checker> make_rules_of_pair(const Settings& settings, Levels at_power_on);

}  // namespace dispsim::hd44780
