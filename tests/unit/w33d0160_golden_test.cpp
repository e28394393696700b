// How the W33D0160's golden model crosses time, and its leading zeros. The vectors cover the rest.
#include <gtest/gtest.h>

#include <array>
#include <bitset>
#include <chrono>
#include <cstdint>
#include <map>
#include <random>
#include <string>

#include "golden/w33d0160/chip.h"

namespace dispsim::golden::w33d0160 {
namespace {

constexpr std::uint64_t kSecond = 32'768;
constexpr std::uint64_t kDay = 86'400 * kSecond;
constexpr std::uint64_t kDebounce = 1'146;
constexpr std::uint64_t kRepeat = 4'096;

using Time = std::array<unsigned, 6>;  // month, day, hour, minute, second, leap count

Time read_time(Chip& chip, Inputs inputs = {}) {
  Time time = {};
  for (unsigned& value : time) {
    for (const unsigned weight : {1U, 2U, 4U, 8U, 10U, 20U, 40U, 80U}) {
      inputs.rclk = false;
      chip.set_inputs(inputs);
      if (chip.outputs().rdata) value += weight;
      inputs.rclk = true;
      chip.set_inputs(inputs);
    }
  }
  return time;
}

// A chip that shows the clock at the start of 31 January, with the nth field selected.
Chip setting_field(int n) {
  Chip chip({}, {.ms = false});
  chip.advance(30 * kDay);
  for (int i = 0; i < n; ++i) {
    for (const bool mode : {true, false}) {
      chip.set_inputs({.ms = false, .mode = mode});
      chip.advance(kDebounce);
    }
  }
  return chip;
}

bool advances_like_single_ticks(Chip& chip, std::uint64_t ticks) {
  Chip stepped = chip;
  for (std::uint64_t i = 0; i < ticks; ++i) stepped.advance(1);
  chip.advance(ticks);
  return chip.state() == stepped.state() && chip.outputs() == stepped.outputs();
}

TEST(W33d0160Golden, AdvanceEqualsSingleTicks) {
  std::mt19937_64 random(160);
  const auto one_in = [&](unsigned n) { return random() % n == 0; };
  for (const unsigned frame_hertz : {16U, 32U, 64U}) {
    Chip chip({.frame_hertz = frame_hertz});
    Inputs inputs;
    for (int round = 0; round < 600; ++round) {
      inputs.mode ^= one_in(2);
      inputs.set ^= one_in(3);
      inputs.ms = one_in(25);
      inputs.rst = !one_in(100);
      inputs.h12 = one_in(2);
      inputs.wclk = one_in(2);
      inputs.wdata = one_in(2);
      inputs.rclk = !one_in(20);
      chip.set_inputs(inputs);
      const std::uint64_t limit = one_in(40) ? 20 * kSecond : std::uint64_t{1} << random() % 17;
      ASSERT_TRUE(advances_like_single_ticks(chip, random() % limit))
          << frame_hertz << " Hz, round " << round;
    }
  }
}

TEST(W33d0160Golden, AdvanceEqualsSingleTicksThroughRepeatsAndTimeout) {
  for (int field = 1; field <= 5; ++field) {
    Chip chip = setting_field(field);
    chip.set_inputs({.ms = false, .set = true});
    ASSERT_TRUE(advances_like_single_ticks(chip, kDebounce + 11 * kSecond)) << "field " << field;
    ASSERT_TRUE(advances_like_single_ticks(chip, 3 * kSecond + 1)) << "field " << field;
    chip.set_inputs({.ms = false});
    ASSERT_TRUE(advances_like_single_ticks(chip, 16 * kSecond)) << "field " << field;
  }
}

TEST(W33d0160Golden, SetRepeatsForYears) {
  constexpr std::uint64_t kLaps = 2'000'000'000;  // of the months; about 95 years
  constexpr Inputs kHeld = {.ms = false, .set = true};
  Chip chip = setting_field(1);
  chip.set_inputs(kHeld);
  chip.advance(kDebounce + 2 * kSecond + 12 * kLaps * kRepeat);
  // The press and the first repeat reach March, and February has cut the day short.
  EXPECT_EQ(read_time(chip, kHeld), (Time{3, 29, 0, 0, 0, 0}));
}

Time time_after(std::uint64_t ticks) {
  namespace chrono = std::chrono;
  constexpr chrono::sys_days kPowerOn = chrono::year{2000} / 1 / 1;
  const auto now = kPowerOn + chrono::seconds(static_cast<std::int64_t>(ticks / kSecond));
  const auto midnight = chrono::floor<chrono::days>(now);
  const chrono::year_month_day date(midnight);
  const chrono::hh_mm_ss time(now - midnight);
  return {static_cast<unsigned>(date.month()),
          static_cast<unsigned>(date.day()),
          static_cast<unsigned>(time.hours().count()),
          static_cast<unsigned>(time.minutes().count()),
          static_cast<unsigned>(time.seconds().count()),
          static_cast<unsigned>(static_cast<int>(date.year()) % 4)};
}

TEST(W33d0160Golden, LongWaitsAgreeWithChrono) {
  std::mt19937_64 random(2000);
  for (int round = 0; round < 2'000; ++round) {
    const std::uint64_t ticks = random() % (kDay * 365 * 90);
    const std::uint64_t part = random() % (ticks + 1);
    Chip chip;
    chip.advance(part);
    chip.advance(ticks - part);
    ASSERT_EQ(read_time(chip), time_after(ticks)) << ticks << " ticks";
  }
}

TEST(W33d0160Golden, EveryMidnightAgreesWithChrono) {
  for (std::uint64_t day = 1; day <= 1'462; ++day) {
    Chip chip;
    chip.advance(day * kDay - 1);
    ASSERT_EQ(read_time(chip), time_after(day * kDay - 1)) << "day " << day;
    chip.advance(1);
    ASSERT_EQ(read_time(chip), time_after(day * kDay)) << "day " << day;
  }
}

// What the clock shows on digits 3-18 in this second, read from the pins through one frame. Only
// the decimal glyphs are known.
std::string clock_text(Config config, std::uint64_t ticks) {
  constexpr std::uint64_t kRow = 256;
  constexpr std::array<unsigned, 4> kEvenPinBits = {5, 6, 4, 3};  // F, G, E, D
  constexpr std::array<unsigned, 4> kOddPinBits = {0, 1, 2, 7};   // A, B, C, H
  const std::map<unsigned, char> glyphs = {{0, ' '},    {0x3F, '0'}, {0x06, '1'}, {0x5B, '2'},
                                           {0x4F, '3'}, {0x66, '4'}, {0x6D, '5'}, {0x7D, '6'},
                                           {0x07, '7'}, {0x7F, '8'}, {0x6F, '9'}};
  Chip chip(config, {.ms = false});
  chip.advance(ticks);
  std::array<std::bitset<40>, 4> rows;
  for (auto& row : rows) {
    row = chip.outputs().seg;
    chip.advance(kRow);
  }

  std::string text;
  for (unsigned digit = 3; digit <= 18; ++digit) {
    unsigned dots = 0;
    for (unsigned common = 0; common < rows.size(); ++common) {
      if (rows[common][41 - 2 * digit]) dots |= 1U << kEvenPinBits[common];
      if (rows[common][40 - 2 * digit]) dots |= 1U << kOddPinBits[common];
    }
    text += glyphs.at(dots);
  }
  return text;
}

TEST(W33d0160Golden, OnlyTheTimeHasLeadingZerosAndOnlyByOption) {
  constexpr std::uint64_t kOneDigit = kDay + (9 * 60 + 5) * kSecond;
  EXPECT_EQ(clock_text({.leading_zero = true}, kOneDigit), " 1  2   00 09 05");
  EXPECT_EQ(clock_text({.leading_zero = false}, kOneDigit), " 1  2    0  9  5");

  // 10 October is 283 days into a leap year.
  constexpr std::uint64_t kTwoDigits = 283 * kDay + (10 * 3600 + 10 * 60 + 10) * kSecond;
  EXPECT_EQ(clock_text({.leading_zero = true}, kTwoDigits), "10 10   10 10 10");
  EXPECT_EQ(clock_text({.leading_zero = false}, kTwoDigits), "10 10   10 10 10");
}

}  // namespace
}  // namespace dispsim::golden::w33d0160
