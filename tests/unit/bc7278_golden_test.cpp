// How the BC7278's golden model crosses time and averages MOSI. The vectors cover the rest.
#include <gtest/gtest.h>

#include <cstdint>
#include <initializer_list>
#include <random>

#include "golden/bc7278/chip.h"

namespace dispsim::golden::bc7278 {
namespace {

void send_bits(Chip& chip, std::uint16_t switches, std::uint64_t bits, unsigned count) {
  while (count-- > 0) {
    const bool mosi = ((bits >> count) & 1) != 0;
    chip.set_inputs({.clk = false, .mosi = mosi, .switches = switches});
    chip.set_inputs({.clk = true, .mosi = mosi, .switches = switches});
  }
}

TEST(Bc7278Golden, AdvanceEqualsSingleTicks) {
  std::mt19937_64 random(7278);
  Chip jumped;
  Chip stepped;
  for (int round = 0; round < 10'000; ++round) {
    const auto switches = static_cast<std::uint16_t>(random());
    const std::uint64_t command = random() % 0x2000 & (random() % 2 == 0 ? 0xFFFF : 0xFF07);
    const unsigned bits = random() % 8 == 0 ? static_cast<unsigned>(random() % 16) : 16;
    send_bits(jumped, switches, command, bits);
    send_bits(stepped, switches, command, bits);

    const std::uint64_t ticks = random() % (std::uint64_t{1} << random() % 15);
    jumped.advance(ticks);
    for (std::uint64_t i = 0; i < ticks; ++i) stepped.advance(1);
    ASSERT_TRUE(jumped.state() == stepped.state()) << "round " << round;
    ASSERT_TRUE(jumped.outputs() == stepped.outputs()) << "round " << round;
  }
}

TEST(Bc7278Golden, KeepsBlinkingThroughYearsWithAKeyHeld) {
  constexpr std::uint64_t kPhaseTicks = std::uint64_t{16} * 56;
  constexpr std::uint64_t kBlinks = 7'000'000'000;  // about a century
  constexpr std::uint16_t kS5 = 1 << 5;
  Chip chip;
  send_bits(chip, kS5, 0x1B07'1801, 32);  // a blinking 7 on digit 0

  chip.advance(2 * kBlinks * kPhaseTicks + 9);
  EXPECT_EQ(chip.outputs().dig, 0b1110);
  EXPECT_EQ(chip.outputs().seg, 0x07);
  EXPECT_FALSE(chip.outputs().key);
  chip.advance(kPhaseTicks);
  EXPECT_EQ(chip.outputs().seg, 0);
}

struct MosiSamples {
  bool level;
  std::uint64_t clocks;
};

// Sends one bit, with MOSI taking these levels while CLK is low, and gives what the chip took.
bool bit_taken(Chip& chip, std::initializer_list<MosiSamples> low_half) {
  bool mosi = false;
  for (const auto& [level, clocks] : low_half) {
    mosi = level;
    chip.set_inputs({.clk = false, .mosi = mosi});
    chip.sample(clocks);
  }
  chip.set_inputs({.clk = true, .mosi = !mosi});  // too late to count
  return (chip.state().spi.received & 1) != 0;
}

TEST(Bc7278GoldenAverage, TheMajorityWinsAndTheLastLevelSettlesATie) {
  Chip chip;
  for (const bool first : {false, true}) {
    EXPECT_EQ(bit_taken(chip, {{first, 50}, {!first, 49}}), first);
    EXPECT_EQ(bit_taken(chip, {{first, 50}, {!first, 50}}), !first);
    EXPECT_EQ(bit_taken(chip, {{first, 50}, {!first, 51}, {first, 0}}), !first);
    EXPECT_EQ(bit_taken(chip, {{first, 0}, {!first, 0}}), !first);
  }
}

TEST(Bc7278GoldenAverage, TheBalanceHasNoLimit) {
  Chip chip;
  for (const bool first : {false, true}) {
    for (const std::uint64_t clocks : {std::uint64_t{128}, std::uint64_t{1} << 32}) {
      EXPECT_EQ(bit_taken(chip, {{first, clocks}, {!first, clocks - 1}}), first);
      EXPECT_EQ(bit_taken(chip, {{first, clocks}, {!first, clocks}}), !first);
    }
  }
}

TEST(Bc7278GoldenAverage, EachFallOfClkStartsAfresh) {
  Chip chip;
  EXPECT_TRUE(bit_taken(chip, {{true, 500}}));
  chip.set_inputs({.clk = true, .mosi = true});
  chip.sample(500);
  EXPECT_FALSE(bit_taken(chip, {{false, 1}, {true, 0}}));
}

TEST(Bc7278GoldenAverage, TakesTheLastLevelIfClkHasBeenLowFromPowerOn) {
  Chip chip({.clk = false, .mosi = true});
  chip.sample(2);
  EXPECT_FALSE(bit_taken(chip, {{false, 1}}));
}

}  // namespace
}  // namespace dispsim::golden::bc7278
