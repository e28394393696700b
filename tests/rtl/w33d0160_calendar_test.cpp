// The RTL calendar alone, at every second of its four-year cycle, against std::chrono.
#include <Vw33d0160_calendar.h>
#include <gtest/gtest.h>
#include <verilated.h>

#include <array>
#include <chrono>

namespace {

using namespace std::chrono;

template <typename Number>
unsigned bcd(Number number) {
  const auto value = static_cast<unsigned>(number);
  return value / 10 * 16 + value % 10;
}

TEST(W33d0160Calendar, EverySecondOfFourYears) {
  VerilatedContext context;
  context.threads(1);
  Vw33d0160_calendar calendar(&context);
  const auto clock = [&] {
    calendar.clk = 0;
    calendar.eval();
    calendar.clk = 1;
    calendar.eval();
  };
  calendar.rst = 1;
  clock();
  calendar.rst = 0;
  calendar.second_ends = 1;

  // One day more, to see the cycle start again.
  for (sys_days day = 2000y / January / 1; day <= sys_days{2004y / January / 1}; ++day) {
    const year_month_day date{day};
    for (seconds second{0}; second < days{1}; ++second) {
      const hh_mm_ss time{second};
      const std::array wanted{bcd(static_cast<int>(date.year()) % 4),
                              bcd(date.month()),
                              bcd(date.day()),
                              bcd(time.hours().count()),
                              bcd(make12(time.hours()).count()),
                              bcd(time.minutes().count()),
                              bcd(time.seconds().count())};
      const std::array<unsigned, 7> got{calendar.leap,    calendar.month,   calendar.day,
                                        calendar.hour_24, calendar.hour_12, calendar.minute,
                                        calendar.second};
      ASSERT_EQ(got, wanted);
      for (const bool tick : {false, true}) {
        calendar.ce = tick;
        clock();
      }
    }
  }
}

}  // namespace
