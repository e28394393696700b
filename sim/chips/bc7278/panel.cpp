// Four common-cathode LED digits. The eye holds each for one scan.
#include <fmt/core.h>

#include <array>
#include <bit>
#include <utility>

#include "sim/chips/bc7278/board.h"
#include "sim/parts/seven_segment.h"

namespace dispsim::bc7278 {
namespace {

class LedPanel final : public Panel {
 public:
  void watch(const Outputs& pins, std::uint64_t beat) override {
    beat_ = beat;
    const std::uint64_t on = ~pins[kDig] & low_bits(kDigits);
    if ((on & ~std::exchange(last_on_, on) & 1) != 0) frame_begins();
    if (on == 0) return;
    if ((on & (on - 1)) != 0) throw PanelFault("two digits are on at once");
    digits_[static_cast<std::size_t>(std::countr_zero(on))] = {
        static_cast<std::uint8_t>(pins[kSeg]), beat};
  }

  void clear() override { digits_ = {}; }

  std::function<Screen()> snapshot() const override {
    return [digits = digits_, beat = beat_] {
      Digits seen;
      for (const Digit& digit : digits)
        seen.push_back(beat - digit.lit_at < 2 * kScanTicks ? digit.segments : 0);
      return screen_of(seen);
    };
  }

  std::string draw(const Screen& screen) const override { return draw_digits(screen.segments); }
  Image picture(const Screen& screen) const override {
    return draw_digit_module(screen.segments, DigitLook::led);
  }

  std::string what_it_draws(std::size_t output, int bit, const Outputs& pins) const override {
    if (output == kDig) return fmt::format("digit {}", bit + 1);
    const std::uint64_t on = ~pins[kDig] & low_bits(kDigits);
    if ((output != kSeg && output != kSegOe) || on == 0) return {};
    return name_segment(bit, std::countr_zero(on));
  }

 private:
  struct Digit {
    std::uint8_t segments;
    std::uint64_t lit_at;
  };

  std::array<Digit, kDigits> digits_{};
  std::uint64_t beat_ = 0;
  std::uint64_t last_on_ = 0;
};

}  // namespace

std::unique_ptr<Panel> make_panel(const Settings& /*settings*/) {
  return std::make_unique<LedPanel>();
}

}  // namespace dispsim::bc7278
