// Which line the HX8218's golden model takes as a field's first picture line.
#include <gtest/gtest.h>

#include <array>
#include <cstdint>
#include <vector>

#include "golden/hx8218/chip.h"

namespace dispsim::golden::hx8218 {
namespace {

constexpr unsigned kShortLineBytes = 1716;
constexpr unsigned kLongLineBytes = 1728;
constexpr unsigned kActiveBytes = 1440;

using LineNumbers = std::vector<unsigned>;

// Sends CCIR656 lines, and notes by their numbers what the chip does with them.
class Hx8218GoldenFirstLine : public testing::Test {
 protected:
  void send_lines(unsigned count, unsigned bytes, bool f) {
    constexpr std::array<std::uint8_t, 2> kEav = {0x9D, 0xDA};  // by F
    constexpr std::array<std::uint8_t, 2> kSav = {0x80, 0xC7};
    constexpr unsigned kCodeBytes = 4;
    for (unsigned line = 0; line < count; ++line) {
      send_code(kEav[f]);
      send_grey(bytes - kActiveBytes - 2 * kCodeBytes);
      send_code(kSav[f]);
      send_grey(kActiveBytes);
    }
  }

  void pulse_reset() {
    for (const bool level : {false, true}) {
      pins_.reset = level;
      chip_.set_inputs(pins_);
    }
    send_grey(1);
  }

  LineNumbers stv_lines_;  // on which STV rose
  LineNumbers dropped_lines_;

 private:
  void send_code(std::uint8_t xy) {
    for (const std::uint8_t byte : std::array<std::uint8_t, 4>{0xFF, 0, 0, xy}) send(byte);
  }

  void send_grey(unsigned bytes) {
    for (unsigned i = 0; i < bytes; ++i) send(0x80);
  }

  void send(std::uint8_t byte) {
    const bool stv_before = chip_.outputs().stv;
    pins_.r = byte;
    pins_.dclk = false;
    chip_.set_inputs(pins_);
    pins_.dclk = true;
    const Events events = chip_.set_inputs(pins_);

    if (chip_.outputs().stv && !stv_before) stv_lines_.push_back(chip_.status().line);
    if (events.line_end && !events.line_end->picture_line && !stv_lines_.empty()) {
      dropped_lines_.push_back(events.line_end->number);
    }
  }

  Inputs pins_{.if1 = true, .if2 = true};
  Chip chip_{pins_};
};

TEST_F(Hx8218GoldenFirstLine, ComesOnceThoughTheLinesGrow) {
  send_lines(20, kShortLineBytes, false);
  send_lines(17, kLongLineBytes, false);
  EXPECT_EQ(stv_lines_, LineNumbers{19});
  EXPECT_EQ(dropped_lines_, (LineNumbers{18 + 5, 18 + 11, 18 + 17}));
}

TEST_F(Hx8218GoldenFirstLine, ComesAgainInTheNextField) {
  send_lines(20, kShortLineBytes, false);
  send_lines(10, kLongLineBytes, false);
  send_lines(30, kLongLineBytes, true);
  EXPECT_EQ(stv_lines_, (LineNumbers{19, 24}));
}

TEST_F(Hx8218GoldenFirstLine, ComesAgainAfterAReset) {
  send_lines(21, kShortLineBytes, false);
  pulse_reset();
  send_lines(30, kLongLineBytes, false);
  EXPECT_EQ(stv_lines_, (LineNumbers{19, 23}));
}

}  // namespace
}  // namespace dispsim::golden::hx8218
