#include "golden/w33d0160/calendar.h"

#include <algorithm>
#include <array>

namespace dispsim::golden::w33d0160 {
namespace {

constexpr unsigned kSecondsPerMinute = 60;
constexpr unsigned kMinutesPerHour = 60;
constexpr unsigned kHoursPerHalfDay = 12;
constexpr unsigned kHoursPerDay = 24;
constexpr unsigned kMonthsPerYear = 12;
constexpr unsigned kYearsPerCycle = 4;
constexpr unsigned kDaysPerCycle = kYearsPerCycle * 365 + 1;
constexpr unsigned kFebruary = 2;
constexpr std::array<unsigned, kMonthsPerYear> kMonthDays = {31, 28, 31, 30, 31, 30,
                                                             31, 31, 30, 31, 30, 31};

unsigned last_day(const Calendar& calendar) {
  const bool leap_day = calendar.month == kFebruary && calendar.leap == 0;
  return kMonthDays[calendar.month - 1] + (leap_day ? 1 : 0);
}

// Adds to a counter that takes `range` values from `first` up, and returns the carry.
std::uint64_t count_up(unsigned& counter, unsigned first, unsigned range, std::uint64_t amount) {
  const std::uint64_t sum = counter - first + amount;
  counter = first + static_cast<unsigned>(sum % range);
  return sum / range;
}

// The same for a counter that changes the month's length, and so must visit each value. One lap
// has limited the day as far as any number will, so further laps are dropped.
void visit_values(Calendar& calendar, unsigned& counter, unsigned first, unsigned range,
                  std::uint64_t amount) {
  for (std::uint64_t left = std::min(amount, range + amount % range); left > 0; --left) {
    calendar.limit_day();
    count_up(counter, first, range, 1);
  }
}

}  // namespace

void Calendar::limit_day() { day = std::min(day, last_day(*this)); }

void Calendar::add_seconds(std::uint64_t seconds) {
  const std::uint64_t minutes = count_up(second, 0, kSecondsPerMinute, seconds);
  const std::uint64_t hours = count_up(minute, 0, kMinutesPerHour, minutes);
  const std::uint64_t days = count_up(hour, 0, kHoursPerDay, hours);
  day += static_cast<unsigned>(days % kDaysPerCycle);
  while (day > last_day(*this)) {
    day -= last_day(*this);
    const std::uint64_t years = count_up(month, 1, kMonthsPerYear, 1);
    count_up(leap, 0, kYearsPerCycle, years);
  }
}

void Calendar::adjust(Field field, std::uint64_t times) {
  if (times == 0) return;
  second = 0;
  switch (field) {
    case Field::none:
      break;
    case Field::month:
      visit_values(*this, month, 1, kMonthsPerYear, times);
      break;
    case Field::day:
      count_up(day, 1, last_day(*this), times);
      break;
    case Field::hour:
      count_up(hour, 0, kHoursPerDay, times);
      break;
    case Field::minute:
      count_up(minute, 0, kMinutesPerHour, times);
      break;
    case Field::leap:
      visit_values(*this, leap, 0, kYearsPerCycle, times);
      break;
  }
}

unsigned Calendar::shown_hour(bool h12) const {
  if (!h12) return hour;
  return hour % kHoursPerHalfDay == 0 ? kHoursPerHalfDay : hour % kHoursPerHalfDay;
}

std::uint64_t Calendar::read_out(bool h12) const {
  std::uint64_t bits = 0;
  unsigned address = 0;
  for (const unsigned value : {month, day, shown_hour(h12), minute, second, leap}) {
    const std::uint64_t bcd = ((value / 10) << 4) | (value % 10);
    bits |= bcd << address;
    address += 8;
  }
  return bits;
}

}  // namespace dispsim::golden::w33d0160
