// The real-time clock's memory. It has no year, only a count of four.
#pragma once

#include <cstdint>

namespace dispsim::golden::w33d0160 {

// What can be set, in the order in which MODE selects it.
enum class Field { none, month, day, hour, minute, leap };

struct Calendar {
  unsigned month = 1;
  unsigned day = 1;
  unsigned hour = 0;
  unsigned minute = 0;
  unsigned second = 0;
  unsigned leap = 0;  // 0 is a leap year

  // Setting the month or the leap count can leave the day past the month's end.
  void limit_day();

  // Needs a day that is within its month.
  void add_seconds(std::uint64_t seconds);

  // What SET does, `times` over. The day is limited between them, but not after the last.
  void adjust(Field field, std::uint64_t times);

  unsigned shown_hour(bool h12) const;

  // The 48 bits that the host reads; bit 0 is address 0.
  std::uint64_t read_out(bool h12) const;

  bool operator==(const Calendar&) const = default;
};

}  // namespace dispsim::golden::w33d0160
