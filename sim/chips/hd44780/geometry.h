// How a panel's character cells are wired to the two lines that a chip scans.
#pragma once

#include <cstddef>

#include "sim/base/value.h"

namespace dispsim::hd44780 {

struct Geometry {
  struct Source {
    int line;      // 0 for COM1-8, 1 for COM9-16
    int position;  // along that line
  };

  int columns;
  int rows;
  bool split = false;  // its right half is line 2

  // "20x4" or "16x1-split".
  static Geometry parse(const Value& name);

  bool two_lines() const { return rows > 1 || split; }
  // A 40x4 panel is two of 40x2, one above the other.
  bool two_chips() const { return rows == 4 && columns == 40; }
  std::size_t chips() const { return two_chips() ? 2 : 1; }
  Geometry of_each_chip() const { return {columns, two_chips() ? 2 : rows, split}; }

  // For a panel with one chip.
  Source source(int row, int column) const {
    if (split) return {column / (columns / 2), column % (columns / 2)};
    return {row % 2, row / 2 * columns + column};
  }
};

}  // namespace dispsim::hd44780
