// Four common-cathode LED digits. The eye holds each for one scan.
#include <array>
#include <bit>

#include "sim/bench/seven_segment.h"
#include "sim/chips/bc7278/board.h"

namespace dispsim::bc7278 {
namespace {

class LedPanel final : public Panel {
 public:
  void watch(const Outputs& pins, std::uint64_t beat) override {
    beat_ = beat;
    const std::uint64_t on = ~pins[kDig] & low_bits(kDigits);
    if (on == 0) return;
    if ((on & (on - 1)) != 0) throw PanelFault("two digits are on at once");
    digits_[static_cast<std::size_t>(std::countr_zero(on))] = {
        static_cast<std::uint8_t>(pins[kSeg]), beat};
  }

  void forget() override { digits_ = {}; }

  Screen screen() const override {
    Digits seen;
    for (const Digit& digit : digits_)
      seen.push_back(beat_ - digit.lit_at < 2 * kScanTicks ? digit.segments : 0);
    return screen_of(seen);
  }

  std::string draw(const Screen& screen) const override { return draw_digits(screen.segments); }
  Image picture(const Screen& screen) const override {
    return draw_digit_module(screen.segments, DigitLook::led);
  }

 private:
  struct Digit {
    std::uint8_t segments;
    std::uint64_t lit_at;
  };

  std::array<Digit, kDigits> digits_{};
  std::uint64_t beat_ = 0;
};

}  // namespace

std::unique_ptr<Panel> Module::make_panel(Findings& /*findings*/) const {
  return std::make_unique<LedPanel>();
}

}  // namespace dispsim::bc7278
