// A graphic module's glass, with the chips' segments side by side and their commons shared.
#include <fmt/core.h>

#include <bit>

#include "sim/chips/sed1520/board.h"
#include "sim/parts/drawing.h"
#include "sim/parts/lcd_glass.h"

namespace dispsim::sed1520 {
namespace {

// The glass has room for all of each chip's segments, whether or not they draw anything.
std::size_t first_segment(const Site& site) { return (site.seg - kFirstDrive) / 2 * kColumns; }

class GraphicPanel final : public Panel {
 public:
  explicit GraphicPanel(const Settings& settings)
      : settings_(settings), glass_(settings.height, 2 * settings.frame_ticks) {}

  void watch(const Outputs& pins, std::uint64_t beat) override {
    beat_ = beat;
    // In power save and static drive the scan has no frames, but the glass has a new picture.
    const std::size_t first_com = settings_.sites.front().seg + 1;
    if ((pins[first_com] & ~last_[first_com] & 1) != 0 ||
        beat - frame_beat_ > 2 * settings_.frame_ticks) {
      frame_begins();
      frame_beat_ = beat;
    }
    if (!drive_changed(pins)) return;
    // While one chip is stopped and another is not, any DC is the host's doing.
    const bool stopped = (pins[kSave] | last_[kSave]) != 0;
    if (stopped) glass_.discharge(beat);
    last_ = pins;

    LcdGlass::Segments segments;
    for (const Site& site : settings_.sites) {
      const std::size_t left = first_segment(site);
      const std::uint64_t second_word = pins[site.seg + 1];
      segments |= LcdGlass::Segments(pins[site.seg]) << left;
      if (site.role == model::Role::sed1521)
        segments |= LcdGlass::Segments(second_word) << (left + 64);
    }
    glass_.drive(beat, selected_rows(pins), segments, pins[kFr] != 0);
  }

  void clear() override {
    glass_.forget();
    last_ = {};
  }

  std::function<Screen()> snapshot() const override {
    return [&settings = settings_, glass = glass_, beat = beat_] {
      Screen screen;
      for (int y = 0; y < settings.height; ++y) {
        std::string& dots = screen.dots.emplace_back(settings.width, '.');
        for (const Site& site : settings.sites) {
          for (int i = 0; i < site.shown; ++i) {
            if (glass.lit(y, static_cast<int>(first_segment(site)) + i, beat))
              dots[static_cast<std::size_t>(site.x_of(i))] = '#';
          }
        }
      }
      return screen;
    };
  }

  std::string draw(const Screen& screen) const override { return boxed(half_blocks(screen.dots)); }

  Image picture(const Screen& screen) const override {
    return draw_lcd_module(screen.dots,
                           {.cell_width = 0, .cell_height = 0, .dot_pitch = 5, .header_pins = 18});
  }

  std::string what_it_draws(std::size_t output, int bit, const Outputs& pins) const override {
    for (const Site& site : settings_.sites) {
      if (output != site.seg && output != site.seg + 1) continue;
      if (output != site.seg && site.role != model::Role::sed1521)
        return fmt::format("the dots at y={}", row_of(site, bit));
      const int segment = output == site.seg ? bit : bit + 64;
      const std::uint32_t rows = selected_rows(pins);
      if (segment >= site.shown) return "nothing on this panel";
      if (!std::has_single_bit(rows)) return fmt::format("the dots at x={}", site.x_of(segment));
      return fmt::format("the dot at x={}, y={}", site.x_of(segment), std::countr_zero(rows));
    }
    return {};
  }

 private:
  static int row_of(const Site& site, int common) {
    return site.role == model::Role::slave ? 2 * kCommons - 1 - common : common;
  }

  std::uint32_t selected_rows(const Outputs& pins) const {
    std::uint32_t rows = 0;
    for (const Site& site : settings_.sites) {
      if (site.role == model::Role::sed1521) continue;
      for (std::uint64_t rest = pins[site.seg + 1]; rest != 0; rest &= rest - 1)
        rows |= 1U << row_of(site, std::countr_zero(rest));
    }
    return rows;
  }

  bool drive_changed(const Outputs& pins) const {
    bool changed = differ_in<kFr, kSave>(pins, last_);
    for (const Site& site : settings_.sites)
      changed =
          changed || pins[site.seg] != last_[site.seg] || pins[site.seg + 1] != last_[site.seg + 1];
    return changed;
  }

  const Settings& settings_;
  LcdGlass glass_;
  Outputs last_{};
  std::uint64_t beat_ = 0;
  std::uint64_t frame_beat_ = 0;  // when the frame began
};

}  // namespace

std::unique_ptr<Panel> make_panel(const Settings& settings) {
  return std::make_unique<GraphicPanel>(settings);
}

}  // namespace dispsim::sed1520
