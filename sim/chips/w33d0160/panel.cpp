// The glass: for each chip, 20 digits on four commons and two segment pins each.
#include <bit>

#include "sim/chips/w33d0160/board.h"
#include "sim/parts/lcd_glass.h"
#include "sim/parts/seven_segment.h"

namespace dispsim::w33d0160 {
namespace {

constexpr int kCommons = 4;
constexpr std::string_view kOnEvenPin = "FGED";  // for COM1 to COM4
constexpr std::string_view kOnOddPin = "ABCH";

Screen read_digits(const std::vector<LcdGlass>& glasses, std::uint64_t beat) {
  Digits digits;
  for (const LcdGlass& glass : glasses) {
    // Digit 1 is on SEG40 and SEG39.
    for (int even_pin = 2 * kDigitsPerChip; even_pin > 0; even_pin -= 2) {
      unsigned segments = 0;
      for (int com = 0; com < kCommons; ++com) {
        const auto index = static_cast<std::size_t>(com);
        if (glass.lit(com, even_pin - 1, beat)) segments |= 1U << (kOnEvenPin[index] - 'A');
        if (glass.lit(com, even_pin - 2, beat)) segments |= 1U << (kOnOddPin[index] - 'A');
      }
      digits.push_back(static_cast<std::uint8_t>(segments));
    }
  }
  return screen_of(digits);
}

class DigitPanel final : public Panel {
 public:
  explicit DigitPanel(const Settings& settings)
      : glasses_(settings.chips, LcdGlass(kCommons, 2 * settings.frame_ticks())) {}

  void watch(const Outputs& pins, std::uint64_t beat) override {
    beat_ = beat;
    if (!differ_in<kCom, kSeg, kPol, kSlaveCom, kSlaveSeg, kSlavePol>(pins, last_)) return;
    if ((pins[kCom] & ~last_[kCom] & 1) != 0) frame_begins();
    last_ = pins;
    for (std::size_t i = 0; i < glasses_.size(); ++i) {
      const std::size_t at = i * kDrivePins;
      glasses_[i].drive(beat, static_cast<std::uint32_t>(pins[kCom + at]), pins[kSeg + at],
                        pins[kPol + at] != 0);
    }
  }

  void clear() override {
    for (LcdGlass& glass : glasses_) glass.forget();
    last_ = {};
  }

  std::function<Screen()> snapshot() const override {
    return [glasses = glasses_, beat = beat_] { return read_digits(glasses, beat); };
  }

  std::string draw(const Screen& screen) const override { return draw_digits(screen.segments); }
  Image picture(const Screen& screen) const override {
    return draw_digit_module(screen.segments, DigitLook::lcd);
  }

  std::string what_it_draws(std::size_t output, int bit, const Outputs& pins) const override {
    if (output != kSeg && output != kSlaveSeg) return {};
    const bool slave = output == kSlaveSeg;
    const auto common = static_cast<std::size_t>(std::countr_zero(pins[slave ? kSlaveCom : kCom]));
    if (common >= kCommons) return {};
    const int digits = kDigitsPerChip;
    return name_segment((bit % 2 == 1 ? kOnEvenPin : kOnOddPin)[common] - 'A',
                        (slave ? 2 * digits : digits) - 1 - bit / 2);
  }

 private:
  std::vector<LcdGlass> glasses_;
  Outputs last_{};
  std::uint64_t beat_ = 0;
};

}  // namespace

std::unique_ptr<Panel> make_panel(const Settings& settings) {
  return std::make_unique<DigitPanel>(settings);
}

}  // namespace dispsim::w33d0160
