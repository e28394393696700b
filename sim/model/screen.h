// What a display shows.
#pragma once

#include <algorithm>
#include <cstdint>
#include <optional>
#include <vector>

#include "sim/base/image.h"
#include "sim/base/text.h"

namespace dispsim {

// Where the dots show a cursor. Both count from 0.
struct Cursor {
  int row;
  int column;
  bool block;  // it fills its cell, as in one half of a blink

  bool operator==(const Cursor&) const = default;
};

// A chip fills in the members that it has.
struct Screen {
  Strings text = {};                        // one UTF-8 string a row
  Strings dots = {};                        // one string a dot row, # lit and . dark
  std::vector<std::uint8_t> segments = {};  // one byte a digit; bit 0 is A, and 1 is lit
  Image picture = {};                       // of a colour panel
  bool painted = true;                      // false while a colour panel has shown no whole field
  std::optional<bool> backlight = {};       // whether it is lit, on a board that can switch it
  std::vector<Cursor> cursors = {};

  bool is_blank() const {
    if (picture.width() > 0) return !painted;
    return join(dots).find('#') == std::string::npos &&
           std::ranges::all_of(segments, [](unsigned digit) { return digit == 0; });
  }

  bool operator==(const Screen&) const = default;
};

}  // namespace dispsim
