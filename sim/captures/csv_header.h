// What stands above a CSV capture's first row: titles, sigrok's comments and the columns' names.
#pragma once

#include <optional>

#include "sim/base/text.h"
#include "sim/captures/table.h"

namespace dispsim {

struct CsvHeader {
  char delimiter = ',';
  Strings columns = {};  // a column with no name is no signal
  int line = 0;
  std::optional<std::size_t> time_column = {};
  std::optional<int> time_power = {};  // its unit is ten to this power of 1 ns; none for sigrok's
  bool by_later_sigrok = false;        // than release 0.5
  bool counts_samples = false;         // the time column does
  std::optional<std::uint64_t> hertz = {};  // from the comments
};

// Leaves `lines` at the first row of levels.
CsvHeader read_csv_header(Lines& lines);

}  // namespace dispsim
