// The glass with its 960-output source stage and its HX8615 gate driver.
#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <deque>
#include <optional>
#include <utility>

#include "sim/chips/hx8218/board.h"
#include "sim/parts/drawing.h"

namespace dispsim::hx8218 {
namespace {

struct OutputEdges {
  const Outputs& before;
  const Outputs& after;

  bool high(Output pin) const { return after[pin] != 0; }
  bool rose(Output pin) const { return after[pin] > before[pin]; }
  bool fell(Output pin) const { return after[pin] < before[pin]; }
};

class TftPanel final : public Panel {
 public:
  void watch(const Outputs& outputs, std::uint64_t /*clock*/) override {
    if (differ_in<kOeh, kStv, kCkv, kOev>(outputs, last_)) {
      drive({last_, outputs});
      last_ = outputs;
    }
    if (outputs[kPe] != 0) sample(outputs);
  }

  void clear() override {}

  std::function<Screen()> snapshot() const override {
    return [shown = shown_] {
      return Screen{.picture = shown ? *shown : Image(kWidth, kHeight),
                    .painted = shown != nullptr};
    };
  }

  // In shades, a character for each 5x10 pixels.
  std::string draw(const Screen& screen) const override {
    constexpr std::array kShades{" ", "░", "▒", "▓", "█"};
    Strings rows;
    for (int top = 0; top < kHeight; top += 10) {
      std::string& row = rows.emplace_back();
      for (int left = 0; left < kWidth; left += 5) {
        int sum = 0;
        for (int i = 0; i < 50; ++i) sum += screen.picture.at(left + i % 5, top + i / 5).luma();
        row += kShades[static_cast<std::size_t>((sum / 50 + 48) / 64)];
      }
    }
    return boxed(rows);
  }

  Image picture(const Screen& screen) const override { return screen.picture; }

  // One line is sampled while the one before it is driven.
  std::string what_it_draws(std::size_t output, int bit, const Outputs& pins) const override {
    if (output != kPixel) return {};
    constexpr std::array kColours{"blue", "green", "red"};
    const bool first = pins[kSth] != 0 || column_ < 0 || column_ >= kWidth;
    const int x = !first ? column_ : pins[kMirror] != 0 ? kWidth - 1 : 0;
    const int line = pulses_.empty() ? 0 : (pulses_.back().stage + 1) % kHeight;
    return fmt::format("the {} of the pixel at x={}, y={}",
                       kColours[static_cast<std::size_t>(bit / 8)], x,
                       pins[kUp] != 0 ? kHeight - 1 - line : line);
  }

 private:
  // A start pulse on its way through the gate driver's shift register. Its row is on.
  struct Pulse {
    int stage;
    bool up;
  };

  void sample(const Outputs& pins) {
    if (pins[kSth] != 0) {
      step_ = pins[kMirror] != 0 ? -1 : 1;
      column_ = step_ < 0 ? kWidth - 1 : 0;
    }
    if (column_ < 0 || column_ >= kWidth) return;
    sampled_[static_cast<std::size_t>(column_)] = Rgb::from_number(pins[kPixel]);
    column_ += step_;
  }

  void drive(const OutputEdges& pins) {
    if (pins.rose(kOeh)) latched_ = sampled_;
    if (pins.rose(kCkv)) {
      for (Pulse& pulse : pulses_) ++pulse.stage;
      if (!pulses_.empty() && pulses_.front().stage == kHeight) pulses_.pop_front();
      if (pins.high(kStv)) pulses_.push_back({0, pins.high(kUp)});
    }
    if (pins.high(kOev) || !(pins.fell(kOev) || pins.rose(kOeh)) || pulses_.empty()) return;

    if (pins.fell(kOev)) check_polarity(pulses_.back().stage, pins.high(kPol));
    for (const Pulse& pulse : pulses_) {
      std::ranges::copy(latched_,
                        &glass_.at(0, pulse.up ? kHeight - 1 - pulse.stage : pulse.stage));
    }
    if (pulses_.front().stage != kHeight - 1) return;
    shown_ = std::make_shared<const Image>(glass_);
    frame_finished();
  }

  // Rows that alternate from a first row that alternates each get the opposite sign every field.
  void check_polarity(int stage, bool polarity) {
    if (stage == 0 && std::exchange(first_row_polarity_, polarity) == polarity) {
      throw PanelFault(
          "net DC on the glass: the first row has the same polarity as in the last field");
    }
    if (std::exchange(last_polarity_, polarity) == polarity && stage > 0) {
      throw PanelFault(
          fmt::format("rows {} and {} of the scan have the same polarity", stage, stage + 1));
    }
  }

  Outputs last_{};

  std::array<Rgb, kWidth> sampled_{};
  std::array<Rgb, kWidth> latched_{};
  int column_ = -1;
  int step_ = 1;

  std::deque<Pulse> pulses_;  // the oldest first
  std::optional<bool> first_row_polarity_;
  bool last_polarity_ = false;
  Image glass_{kWidth, kHeight};
  std::shared_ptr<const Image> shown_;
};

}  // namespace

std::unique_ptr<Panel> make_panel(const Settings& /*settings*/) {
  return std::make_unique<TftPanel>();
}

}  // namespace dispsim::hx8218
