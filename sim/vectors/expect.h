// The expect step: what it takes, and how it shows wanted against got.
#pragma once

#include <cstdint>
#include <optional>

#include "sim/base/value.h"
#include "sim/bench/chip_type.h"

namespace dispsim {

// A pin of the display, or of the stage in front of it.
PinBits need_pin(const Value& name, const Board& board);

Action compile_expect(const Value& argument, const ChipType& chip, const Board& board);

// A value for these bits, or nothing for z.
std::optional<std::uint64_t> parse_level(const Value& value, const PinBits& bits);

}  // namespace dispsim
