// Explains a host's first pin changes by wires that go to the wrong pins.
#pragma once

#include <array>
#include <span>
#include <vector>

#include "sim/chips/hd44780/causes/trial.h"

namespace dispsim::hd44780 {

// The levels of the host's wires, after each change.
using WireLevels = std::span<const std::uint16_t>;

// For RS, RW, E and DB0 to DB7, in the order of their bits in Levels: the wire that goes there.
using Rewiring = std::array<std::uint8_t, 11>;

// Which of `others` gives text, unless the wires do as they are.
std::optional<Best<std::size_t>::Found> try_rewirings(WireLevels levels, const Rewiring& as_it_is,
                                                      std::span<const Rewiring> others);

// For a host on the display's own pins, whose strobe has this name.
std::optional<Guess> guess_wiring(WireLevels levels, const std::string& strobe,
                                  const Spot& first_change, const Context& context);

}  // namespace dispsim::hd44780
