// The time in a row of a table: a number, or a date and time as Saleae's Logic 2 can export.
#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

namespace dispsim {

class RowTimes {
 public:
  // In nanoseconds. A number counts units of 10 to the `power` of those, and dates count from the
  // first.
  std::optional<std::int64_t> read(std::string_view cell, int power);

 private:
  std::optional<std::int64_t> first_date_;
};

}  // namespace dispsim
