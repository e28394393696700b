// The iCEBreaker designs less their PLL and pads, from a recorded capture to a monitor's picture.
#include <Vbackpack16x2.h>
#include <Vlcd122x32.h>
#include <Vlcd16x2.h>
#include <Vlcd20x4.h>
#include <gtest/gtest.h>
#include <verilated.h>

#include <fstream>

#include "golden/hd44780/rom.h"
#include "sim/base/png.h"
#include "sim/captures/plan.h"
#include "sim/chips/registry.h"

namespace dispsim {
namespace {

using namespace std::chrono_literals;

// VESA's 800x600 at 75 Hz, in pixels and lines from the rise of each sync.
constexpr int kLine = 1056, kHsync = 80, kLeft = 240, kWidth = 800;
constexpr int kFrame = 625, kVsync = 3, kTop = 24, kHeight = 600;
constexpr Rgb kBacklight{0, 0, 170}, kDarkDot{0, 85, 255}, kLitDot{255, 255, 255};

std::string example(const std::string& name) {
  return DISPSIM_SOURCE_DIR "/examples/captures/" + name;
}

// `pin` gives the level of a host pin by its name.
void drive(Vbackpack16x2& top, const auto& pin) {
  top.scl = pin("SCL");
  top.sda_i = pin("SDA");
}

void drive(Vlcd122x32& top, const auto& pin) {
  top.a0 = pin("A0");
  top.rw = pin("RW");
  top.e = static_cast<std::uint8_t>(pin("E2") << 1 | pin("E1"));
  top.res = pin("RES");
  top.db_i = pin("DB");
}

void drive(auto& top, const auto& pin) {
  top.rs = pin("RS");
  top.rw = pin("RW");
  top.e = pin("E");
  top.db_i = pin("DB");
}

template <typename Top>
class Rig {
 public:
  // Plays a capture from power-on.
  Rig(const std::string& chip, const std::string& name) {
    const CaptureFile file{example(name)};
    const ReplayPlan plan =
        plan_replay(file, Config(find_chip(all_chips(), {Value::Kind::plain, {}, chip})), {});
    const Pinout& pins = plan.board->host_pins();
    Levels levels = pins.idle();
    const auto pin = [&](const std::string& of) { return pins.need(of, {}).input().byte(levels); };

    top_.rst = 1;
    drive(top_, pin);
    for (int i = 0; i < 6; ++i) clock();
    top_.rst = 0;

    const auto capture = file.open();
    while (const auto sample = capture->next()) {
      run_until(sample->time);
      levels = pins.apply(plan.wiring.apply(*sample), levels);
      drive(top_, pin);
    }
    run_until(now() + 35ms);  // two frames of the LCD
  }

  // As a monitor takes it: by the syncs alone, which must be exact, with black round the picture.
  Image frame() {
    while (top_.vsync != 0) clock();
    while (top_.vsync == 0) clock();
    while (top_.hsync == 0) clock();
    Image image(kWidth, kHeight);
    int faults = 0;
    for (int line = 0; line < kFrame; ++line) {
      for (int pixel = 0; pixel < kLine; ++pixel, clock()) {
        // A line is numbered by its picture, which follows its sync; VSYNC changes as that starts.
        const int x = pixel - kLeft;
        const int y = line + 1 - kTop;
        const bool vsync = (line + (x >= 0 ? 1 : 0)) % kFrame < kVsync;
        if (top_.hsync != (pixel < kHsync) || top_.vsync != vsync) ++faults;
        if (x >= 0 && x < kWidth && y >= 0 && y < kHeight) {
          image.at(x, y) = {level(4), level(2), level(0)};
        } else if (top_.rgb != 0) {
          ++faults;
        }
      }
    }
    EXPECT_EQ(faults, 0);
    return image;
  }

 private:
  std::uint8_t level(int shift) const {
    return static_cast<std::uint8_t>(85 * (top_.rgb >> shift & 3));
  }
  Time now() const { return Time{clocks_ * 2000 / 99}; }
  void run_until(Time time) {
    while (now() < time) clock();
  }
  void clock() {
    top_.clk = 0;
    top_.eval();
    top_.clk = 1;
    top_.eval();
    ++clocks_;
  }

  VerilatedContext context_;
  Top top_{&context_};
  std::int64_t clocks_ = 0;
};

void expect_same(const Image& image, const Image& wanted) {
  for (int i = 0; i < kWidth * kHeight; ++i) {
    ASSERT_EQ(image.data()[i].number(), wanted.data()[i].number())
        << "at " << i % kWidth << ", " << i / kWidth;
  }
}

// `rows` are character codes; code 1 is the heart that the 16x2 captures define.
void expect_screen(const Image& image, const Strings& rows, int pitch) {
  golden::hd44780::Font font =
      golden::hd44780::font(golden::hd44780::Variant::splc780d1, golden::hd44780::Rom::a00);
  font[1].rows = {0x00, 0x0A, 0x1F, 0x1F, 0x0E, 0x04};
  const auto pixels = [&](std::size_t cells, int dots) {
    return (static_cast<int>(cells) * (dots + 1) - 1) * pitch;
  };
  const int left = (kWidth - pixels(rows[0].size(), 5)) / 2;
  const int top = (kHeight - pixels(rows.size(), 8)) / 2;

  Image wanted(kWidth, kHeight, kBacklight);
  for (std::size_t row = 0; row < rows.size(); ++row) {
    for (std::size_t column = 0; column < rows[row].size(); ++column) {
      const auto& glyph = font[static_cast<unsigned char>(rows[row][column])];
      for (int dot = 0; dot < 40; ++dot) {
        const bool lit = (glyph.rows[static_cast<std::size_t>(dot / 5)] >> (4 - dot % 5) & 1) != 0;
        wanted.fill({left + pixels(column, 5) + (1 + dot % 5) * pitch,
                     top + pixels(row, 8) + (1 + dot / 5) * pitch, pitch - 1, pitch - 1},
                    lit ? kLitDot : kDarkDot);
      }
    }
  }
  expect_same(image, wanted);
}

TEST(LcdToVga, ShowsA16x2CaptureOnA4BitBus) {
  Rig<Vlcd16x2> rig("hd44780", "hd44780-16x2-4bit.vcd");
  const Image image = rig.frame();
  write_png(image, "icebreaker.png");
  expect_screen(image, {"hello, world!   ", std::string("21.5\xDF") + "C \x01        "}, 8);
}

TEST(LcdToVga, ShowsA20x4CaptureOnAn8BitBus) {
  Rig<Vlcd20x4> rig("hd44780", "hd44780-20x4-8bit.vcd");
  expect_screen(rig.frame(),
                {"first row overflows ", "then into the second", "into the third, and ",
                 "    row four        "},
                6);
}

TEST(LcdToVga, ShowsABackpacksCaptureOnTwoWires) {
  Rig<Vbackpack16x2> rig("hd44780", "hd44780-backpack.csv");
  expect_screen(rig.frame(), {"Hello from RPLCD", std::string("21.5\xDF") + "C \x01        "}, 8);
}

TEST(LcdToVga, ShowsA122x32CaptureAsItsDriversFrameBuffer) {
  constexpr int kPitch = 6;
  Image wanted(kWidth, kHeight, kBacklight);
  std::ifstream dots(example("sed1520-122x32.dots"));
  int top = (kHeight - 32 * kPitch) / 2;
  for (std::string row; std::getline(dots, row); top += kPitch) {
    int left = (kWidth - 122 * kPitch) / 2;
    for (const char dot : row) {
      wanted.fill({left, top, kPitch - 1, kPitch - 1}, dot == '#' ? kLitDot : kDarkDot);
      left += kPitch;
    }
  }
  expect_same(Rig<Vlcd122x32>("sed1520", "sed1520-122x32.vcd").frame(), wanted);
}

}  // namespace
}  // namespace dispsim
