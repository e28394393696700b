#include "sim/chips/hd44780/geometry.h"

#include <fmt/core.h>

#include "golden/hd44780/controller.h"

namespace dispsim::hd44780 {

Geometry Geometry::parse(const Value& name) {
  constexpr std::string_view kSplit = "-split";
  constexpr int kCells = golden::hd44780::kDdramCells;
  std::string size = lower(name.text());
  const bool split = size.ends_with(kSplit);
  if (split) size.resize(size.size() - kSplit.size());

  const std::size_t cross = size.find('x');
  const auto columns = parse_decimal<int>(size.substr(0, cross));
  const auto rows = parse_decimal<int>(size.substr(cross + 1));
  if (cross == std::string::npos || !columns || !rows || *columns < 1 || *rows < 1)
    name.fail(fmt::format("unknown panel {}; expected COLUMNSxROWS, such as 16x2 or 16x1-split",
                          excerpt(name.text())));

  const Geometry geometry{*columns, *rows, split};
  if (*rows != 1 && *rows != 2 && *rows != 4) {
    const bool swapped = *columns == 1 || *columns == 2 || *columns == 4;
    name.fail("a panel has 1, 2 or 4 rows" +
              (swapped ? fmt::format("; did you mean '{}x{}'?", *rows, *columns) : ""));
  }
  if (*columns > kCells / *rows && !geometry.two_chips())
    name.fail(fmt::format("one chip drives at most {}x{}; the only panel with two is 40x4",
                          kCells / *rows, *rows));
  if (split && (*rows != 1 || *columns % 2 != 0))
    name.fail("a split panel has one row, and an even number of columns");
  return geometry;
}

}  // namespace dispsim::hd44780
