// A graphic module's glass, with the chips' segments side by side and their commons shared.
#include "sim/bench/lcd_glass.h"
#include "sim/chips/sed1520/board.h"

namespace dispsim::sed1520 {
namespace {

class GraphicPanel final : public Panel {
 public:
  explicit GraphicPanel(const Settings& settings)
      : settings_(settings), glass_(settings.height, 2 * settings.frame_ticks) {}

  void watch(const Outputs& pins, std::uint64_t beat) override {
    beat_ = beat;
    if (same_words<kFr, kFirstDrive + 2 * model::kMaxChips>(pins, last_)) return;
    // While one chip is stopped and another is not, any DC is the host's doing.
    const bool stopped = (pins[kSave] | last_[kSave]) != 0;
    if (stopped) glass_.discharge(beat);
    last_ = pins;

    LcdGlass::Segments segments;
    std::uint32_t rows = 0;
    for (const Site& site : settings_.sites) {
      const auto left = static_cast<std::size_t>(site.left);
      const std::uint64_t second_word = pins[site.seg + 1];
      segments |= LcdGlass::Segments(pins[site.seg]) << left;
      if (site.role == model::Role::sed1521)
        segments |= LcdGlass::Segments(second_word) << (left + 64);
      if (site.role == model::Role::master) rows |= static_cast<std::uint32_t>(second_word);
      for (int com = 0; site.role == model::Role::slave && com < kCommons; ++com) {
        rows |= static_cast<std::uint32_t>(second_word >> com & 1) << (2 * kCommons - 1 - com);
      }
    }
    glass_.drive(beat, rows, segments, pins[kFr] != 0);
  }

  void forget() override {
    glass_.forget();
    last_ = {};
  }

  Screen screen() const override {
    Screen screen;
    for (int y = 0; y < settings_.height; ++y) {
      std::string& dots = screen.dots.emplace_back();
      for (int x = 0; x < settings_.width; ++x) dots += glass_.lit(y, x, beat_) ? '#' : '.';
    }
    return screen;
  }

  std::string draw(const Screen& screen) const override { return boxed(half_blocks(screen.dots)); }

  Image picture(const Screen& screen) const override {
    return draw_lcd_module(screen.dots,
                           {.cell_width = 0, .cell_height = 0, .dot_pitch = 5, .header_pins = 18});
  }

 private:
  const Settings& settings_;
  LcdGlass glass_;
  Outputs last_{};
  std::uint64_t beat_ = 0;
};

}  // namespace

std::unique_ptr<Panel> Module::make_panel(Findings& /*findings*/) const {
  return std::make_unique<GraphicPanel>(settings_);
}

}  // namespace dispsim::sed1520
