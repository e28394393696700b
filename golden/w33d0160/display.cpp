#include "golden/w33d0160/display.h"

#include <array>

#include "golden/common/seven_segment.h"

namespace dispsim::golden::w33d0160 {
namespace {

constexpr unsigned kDigits = 20;
constexpr unsigned kDotsPerDigit = 8;

enum Dot : unsigned { kA, kB, kC, kD, kE, kF, kG, kH };

// The datasheet's figure 11: the dots on a digit's two pins, COM1 first.
constexpr std::array<Dot, kCommons> kEvenPinDots = {kF, kG, kE, kD};
constexpr std::array<Dot, kCommons> kOddPinDots = {kA, kB, kC, kH};

// Where each field starts. As in the datasheet, the leftmost digit is 1.
constexpr unsigned kMonthDigit = 3;
constexpr unsigned kDayDigit = 6;
constexpr unsigned kHourDigit = 11;
constexpr unsigned kMinuteDigit = 14;
constexpr unsigned kSecondDigit = 17;
constexpr unsigned kLeapDigit = 20;

using Digits = std::array<unsigned, kDigits>;  // bit 0 is A, and 1 is lit

Digits normal_dots(const Port& port) {
  Digits digits = {};
  if (port.memory[Port::kBlankBit]) return digits;
  for (unsigned address = 0; address < kDigits * kDotsPerDigit; ++address) {
    digits[address / kDotsPerDigit] |= (port.memory[address] ? 1U : 0U) << address % kDotsPerDigit;
  }
  return digits;
}

void draw_clock(const Controller& controller, Digits& digits) {
  const State& state = controller.state();
  const Calendar& calendar = state.calendar;
  const auto lit = [&](Field field) { return state.field != field || !state.wfg(); };
  const auto draw = [&](unsigned digit, unsigned value, bool is_lit, bool leading_zero) {
    digits[digit - 1] = is_lit && (leading_zero || value >= 10) ? kHexGlyphs[value / 10] : 0;
    digits[digit] = is_lit ? kHexGlyphs[value % 10] : 0;
  };
  // The datasheet's table 2 has "none" for a 0 in the tens of the month and the day.
  constexpr bool kDateZero = false;
  const bool time_zero = controller.config().leading_zero;
  draw(kMonthDigit, calendar.month, lit(Field::month), kDateZero);
  draw(kDayDigit, calendar.day, lit(Field::day), kDateZero);
  draw(kHourDigit, calendar.shown_hour(controller.inputs().h12), lit(Field::hour), time_zero);
  draw(kMinuteDigit, calendar.minute, lit(Field::minute), time_zero);
  draw(kSecondDigit, calendar.second, true, time_zero);
  digits[kLeapDigit - 1] = calendar.leap == 0 && lit(Field::leap) ? 1U << kH : 0;
}

}  // namespace

std::uint64_t segments_for(const Controller& controller, unsigned common) {
  if (controller.state().reset_flash > 0) return kAllSegmentsOn;
  Digits digits = normal_dots(controller.state().port);
  if (controller.clock_shows()) draw_clock(controller, digits);

  // The leftmost digit goes in first, and so ends on SEG40 and SEG39.
  std::uint64_t seg = 0;
  for (const unsigned dots : digits) {
    seg = (seg << 1) | ((dots >> kEvenPinDots[common]) & 1);
    seg = (seg << 1) | ((dots >> kOddPinDots[common]) & 1);
  }
  return seg;
}

}  // namespace dispsim::golden::w33d0160
