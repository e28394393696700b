// What vectors cannot check in the HD44780's golden model: its shortcut through long waits, its
// ROM drawings, and what it reports of a strobe while busy.
#include <gtest/gtest.h>
#include <zlib.h>

#include <algorithm>
#include <array>
#include <cstdint>
#include <optional>
#include <random>
#include <set>
#include <stdexcept>
#include <string>
#include <tuple>

#include "golden/hd44780/chip.h"

namespace dispsim::golden::hd44780 {
namespace {

constexpr std::uint8_t kDuty8 = 0x30;
constexpr std::uint8_t kDuty11 = 0x34;
constexpr std::uint8_t kDuty16 = 0x38;
constexpr std::uint8_t kDisplayAndBlinkOn = 0x0D;

void strobe(Chip& chip, Inputs pins) {
  pins.e = true;
  chip.set_inputs(pins);
  pins.e = false;
  chip.set_inputs(pins);
}

// Takes one chip across each wait in a single call, and another tick by tick.
class Hd44780GoldenWait : public testing::TestWithParam<std::tuple<Variant, std::uint8_t>> {
 protected:
  void send(Inputs pins) {
    strobe(leaping_, pins);
    strobe(stepping_, pins);
  }

  void wait(std::uint64_t ticks) {
    leaping_.advance(ticks);
    for (std::uint64_t i = 0; i < ticks; ++i) stepping_.advance(1);
  }

  // Goes on for over a row, which brings the dots inside the chips out to the pins.
  bool agree() {
    for (int i = 0; i < 450; ++i) {
      if (leaping_.outputs() != stepping_.outputs()) return false;
      if (leaping_.state() != stepping_.state()) return false;
      wait(1);
    }
    return true;
  }

 private:
  Chip leaping_{{.variant = std::get<Variant>(GetParam())}};
  Chip stepping_{{.variant = std::get<Variant>(GetParam())}};
};

TEST_P(Hd44780GoldenWait, EqualsSingleTicks) {
  const auto function_set = std::get<std::uint8_t>(GetParam());
  std::mt19937 random(function_set);
  wait(50'000);
  ASSERT_TRUE(agree());

  for (int round = 0; round < 40; ++round) {
    for (int i = 0; i < 30; ++i) {
      send({.rs = random() % 2 == 0,
            .rw = random() % 4 == 0,
            .db = static_cast<std::uint8_t>(random())});
      wait(random() % 20);
    }
    wait(random() % 20'000);
    ASSERT_TRUE(agree()) << "after the traffic of round " << round;

    // The first three restore the 8-bit bus. The wait begins with the last still pending.
    for (const std::uint8_t byte : {kDuty8, kDuty8, kDuty8, kDisplayAndBlinkOn, function_set}) {
      wait(kClearTicks);
      send({.db = byte});
    }
    wait(random() % 250'000);
    ASSERT_TRUE(agree()) << "after the long wait of round " << round;
  }
}

INSTANTIATE_TEST_SUITE_P(EveryDuty, Hd44780GoldenWait,
                         testing::Combine(testing::Values(Variant::splc780d1, Variant::hd44780u),
                                          testing::Values(kDuty8, kDuty11, kDuty16)));

TEST(Hd44780Golden, AWaitOfYearsKeepsFrameAndBlinkInPhase) {
  constexpr std::uint64_t kRowTicks = 400;
  constexpr std::uint64_t kFrameTicks = 8 * kRowTicks;
  constexpr std::uint64_t kHalfBlinkTicks = 102'400;  // 32 frames
  constexpr std::uint64_t kFirstLatchTick = 406;
  constexpr std::uint64_t kTwelveYears = 1'000'000'000 * kHalfBlinkTicks;

  Chip chip;
  chip.advance(kPowerOnTicks);
  strobe(chip, {.db = kDisplayAndBlinkOn});

  // One tick short of COM1, after an even number of frames and of half blinks.
  chip.advance(kTwelveYears + kFirstLatchTick - 1 - kPowerOnTicks);
  EXPECT_EQ(chip.outputs(), (Outputs{.com = 0x80, .seg = 0x1F, .cl1 = true, .cl2 = true}));
  chip.advance(1);
  EXPECT_EQ(chip.outputs(), (Outputs{.com = 0x01, .seg = 0x00, .cl2 = true, .m = true}));

  chip.advance(kTwelveYears + kHalfBlinkTicks + kFrameTicks + 2 * kRowTicks);
  EXPECT_EQ(chip.outputs(), (Outputs{.com = 0x04, .seg = 0x1F, .cl2 = true, .m = false}));
}

TEST(Hd44780GoldenRom, HoldsTheDatasheetPatterns) {
  using Rows = decltype(Glyph::rows);
  const Font& a00 = font(Rom::a00);
  EXPECT_EQ(a00['F'].rows, (Rows{0x1F, 0x10, 0x10, 0x1E, 0x10, 0x10, 0x10}));
  EXPECT_EQ(a00[0xDF].rows, (Rows{0x1C, 0x14, 0x1C}));
  EXPECT_EQ(a00[0xFF].rows, (Rows{0x1F, 0x1F, 0x1F, 0x1F, 0x1F, 0x1F, 0x1F, 0x1F, 0x1F, 0x1F}));
  EXPECT_EQ(a00[0x5C].character, U'¥');
  EXPECT_EQ(a00[0xB1].character, U'ｱ');
  EXPECT_EQ(a00[0xDF].character, U'°');

  const Font& a02 = font(Rom::a02);
  EXPECT_EQ(a02['F'].rows, (Rows{0x00, 0x1F, 0x10, 0x10, 0x1E, 0x10, 0x10, 0x10}));
  EXPECT_EQ(a02[0x5C].character, U'\\');
  EXPECT_EQ(a02[0xE9].character, U'é');
}

// The Verilog ROMs are made from these drawings, so lockstep cannot catch a wrong glyph. The sums
// are those that MAME lists for the chips' ROMs, over 16 bytes for each code.
TEST(Hd44780GoldenRom, HasThePublishedChecksums) {
  const auto sum = [](const Font& glyphs) {
    uLong crc = 0;
    for (const Glyph& glyph : glyphs) {
      std::array<Bytef, 16> bytes{};
      std::ranges::copy(glyph.rows, bytes.begin());
      crc = crc32(crc, bytes.data(), bytes.size());
    }
    return crc;
  };
  EXPECT_EQ(sum(font(Variant::hd44780u, Rom::a00)), 0x8494CB6B);
  EXPECT_EQ(sum(font(Variant::hd44780u, Rom::a02)), 0x6D522B42);
  EXPECT_EQ(sum(font(Variant::splc780d1, Rom::a00)), 0xE459877C);
}

TEST(Hd44780GoldenRom, GivesEachVisibleGlyphItsOwnCharacter) {
  for (const Rom rom : {Rom::a00, Rom::a02}) {
    std::set<char32_t> seen;
    for (unsigned code = 0; code < 256; ++code) {
      const Glyph& glyph = font(rom)[code];
      const bool named = std::ranges::max(glyph.rows) != 0 || code == ' ';
      EXPECT_EQ(glyph.character != 0, named) << "code " << code;
      EXPECT_TRUE(!named || seen.insert(glyph.character).second) << "code " << code;
    }
  }
}

std::string complaint_about(const std::string& art) {
  try {
    parse_font("ROM", art);
  } catch (const std::invalid_argument& error) {
    return error.what();
  }
  return "none";
}

TEST(Hd44780GoldenRom, NamesTheRowAndCauseOfABadDrawing) {
  const auto at_row = [](int row, const std::string& cause) {
    return "ROM, row " + std::to_string(row) + " of the drawing: " + cause;
  };
  EXPECT_EQ(complaint_about("41"),
            at_row(1, "a heading needs a code and a character for each glyph"));
  EXPECT_EQ(complaint_about("100 A"), at_row(1, "'100' is not a code from 00 to FF"));
  EXPECT_EQ(complaint_about("41 AB"), at_row(1, "'AB' is not one character, SP or --"));
  EXPECT_EQ(complaint_about("41 A 41 B"), at_row(1, "code 41 is drawn twice"));
  EXPECT_EQ(complaint_about("41 A 42 A"), at_row(1, "'A' names two glyphs"));
  EXPECT_EQ(complaint_about("41 A\n..o.."), at_row(2, "'..o..' is not five of '#' and '.'"));
  EXPECT_EQ(complaint_about("41 A 42 B\n..#.. ####.\n"),
            at_row(3, "expected the dots of 2 glyphs, found 0"));
}

std::optional<Transfer> transfer_of(Controller& controller, Inputs pins) {
  pins.e = true;
  controller.set_inputs(pins);
  pins.e = false;
  return controller.set_inputs(pins);
}

// Has just taken the Function Set that selects the 4-bit bus, and so is busy for 10 ticks.
Controller busy_on_four_bits() {
  Controller controller(Variant::splc780d1);
  controller.advance(2700);
  transfer_of(controller, {.db = 0x20});
  return controller;
}

TEST(Hd44780GoldenBusy, IgnoresAByte) {
  Controller controller(Variant::splc780d1);
  controller.advance(2699);
  const State before = controller.state();
  EXPECT_EQ(transfer_of(controller, {.rs = true, .db = 'A'}),
            (Transfer{.rs = true, .byte = 'A', .dropped = true}));
  controller.advance(1);
  EXPECT_EQ(controller.busy_ticks(), 0U);
  EXPECT_EQ(controller.state(), before);
}

TEST(Hd44780GoldenBusy, IgnoresAFirstNibble) {
  Controller controller = busy_on_four_bits();
  controller.advance(9);
  EXPECT_EQ(transfer_of(controller, {.db = 0x8F}), (Transfer{.byte = 0x8F, .dropped = true}));
  EXPECT_EQ(controller.state().held_nibble, 0);

  controller.advance(1);
  EXPECT_EQ(transfer_of(controller, {.rs = true, .db = 0x4F}), std::nullopt);
  EXPECT_EQ(transfer_of(controller, {.rs = true, .db = 0x1F}),
            (Transfer{.rs = true, .byte = 0x41}));
}

TEST(Hd44780GoldenBusy, IgnoresASecondNibble) {
  Controller controller = busy_on_four_bits();
  controller.advance(10);
  transfer_of(controller, {.rs = true, .db = 0x4F});
  transfer_of(controller, {.rs = true, .db = 0x1F});

  // Only a read can be a first nibble while BF is set. It leaves the 4 held.
  EXPECT_EQ(transfer_of(controller, {.rw = true}), std::nullopt);
  EXPECT_EQ(transfer_of(controller, {.rs = true, .db = 0x7F}),
            (Transfer{.rs = true, .byte = 0x7F, .dropped = true}));
  controller.advance(10);
  EXPECT_EQ(transfer_of(controller, {.rs = true, .db = 0x2F}),
            (Transfer{.rs = true, .byte = 0x42}));
}

TEST(Hd44780GoldenBusy, ReadsStillComeInPairs) {
  Controller controller = busy_on_four_bits();
  EXPECT_EQ(transfer_of(controller, {.rw = true}), std::nullopt);
  EXPECT_EQ(transfer_of(controller, {.rw = true}), (Transfer{.read = true, .byte = 0x80}));
  EXPECT_EQ(transfer_of(controller, {.rs = true, .rw = true}), std::nullopt);
  EXPECT_EQ(transfer_of(controller, {.rs = true, .rw = true}),
            (Transfer{.rs = true, .read = true, .byte = 0, .dropped = true}));
}

}  // namespace
}  // namespace dispsim::golden::hd44780
