// The golden model of the PCF8574, against values taken from docs/reference/pcf8574.md.
#include <gtest/gtest.h>

#include <cstdint>
#include <limits>

#include "golden/pcf8574/chip.h"

namespace dispsim::golden::pcf8574 {
namespace {

using Kind = Event::Kind;

constexpr std::uint8_t kAddress = 0x27;
constexpr std::uint8_t kToWrite = 0x4E;
constexpr std::uint8_t kToRead = 0x4F;

// A host on the bus. Each bit leaves SCL high, so that a test can look at the rise.
struct Host {
  Chip chip{kAddress};
  Inputs pins{};
  Event event{};  // of the latest change

  void set(bool scl, bool sda, std::uint64_t samples = 1000) {
    pins.scl = scl;
    pins.sda = sda;
    event = chip.set_inputs(pins, samples);
  }

  // Returns the level on the wire.
  bool bit(bool sda) {
    set(false, pins.sda);
    set(false, sda);
    set(true, sda);
    return sda && !chip.outputs().pulls_sda;
  }

  int bits(std::uint8_t byte) {
    int seen = 0;
    for (int i = 7; i >= 0; --i) seen = seen << 1 | (bit((byte >> i & 1) != 0) ? 1 : 0);
    return seen;
  }

  // Returns whether the byte was acknowledged.
  bool write(std::uint8_t byte) {
    bits(byte);
    return !bit(true);
  }

  void start() {
    bit(true);
    set(true, false);
  }

  void stop() {
    bit(false);
    set(true, true);
  }
};

TEST(Pcf8574Golden, PowersOnIdleAndTakesTheFirstLevelsForNoEdges) {
  Host host{Chip(kAddress, {.sda = false})};
  EXPECT_EQ(host.chip.outputs(), (Outputs{false, 0xFF}));
  host.set(true, false);
  EXPECT_FALSE(host.write(kToWrite));
}

TEST(Pcf8574Golden, ReportsEveryAddressAndAnswersOnlyItsOwn) {
  for (unsigned value = 0; value < 256; ++value) {
    const auto byte = static_cast<std::uint8_t>(value);
    Host host;
    host.start();
    host.bits(byte);
    EXPECT_EQ(host.event, (Event{Kind::address, byte}));
    EXPECT_EQ(!host.bit(true), byte == kToWrite || byte == kToRead) << value;
    EXPECT_EQ(host.write(kToWrite), byte == kToWrite) << value;
  }
}

TEST(Pcf8574Golden, LatchesAByteAsSclRisesInItsAcknowledge) {
  Host host;
  host.start();
  ASSERT_TRUE(host.write(kToWrite));
  host.bits(0x35);
  EXPECT_EQ(host.event, Event{});
  EXPECT_EQ(host.chip.outputs(), (Outputs{false, 0xFF}));
  host.set(false, true);
  EXPECT_EQ(host.chip.outputs(), (Outputs{true, 0xFF}));
  host.set(true, true);
  EXPECT_EQ(host.event, (Event{Kind::written, 0x35}));
  EXPECT_EQ(host.chip.outputs(), (Outputs{true, 0x35}));
  host.set(false, true);
  EXPECT_EQ(host.chip.outputs(), (Outputs{false, 0x35}));
}

TEST(Pcf8574Golden, DropsAPartOfAByteAtAStop) {
  Host host;
  host.start();
  host.write(kToWrite);
  for (int i = 0; i < 7; ++i) host.bit(false);
  host.stop();
  EXPECT_FALSE(host.write(0x00));
  EXPECT_EQ(host.chip.outputs().latch, 0xFF);
}

TEST(Pcf8574Golden, ReadsThePortsAsTheyWereInTheAcknowledgeBefore) {
  Host host;
  host.start();
  host.write(kToWrite);
  host.write(0xF3);
  host.start();
  host.pins.p = 0x5E;
  ASSERT_TRUE(host.write(kToRead));
  host.pins.p = 0xAD;
  EXPECT_EQ(host.bits(0xFF), 0x52);
  EXPECT_EQ(host.event, (Event{Kind::read, 0x52}));
  host.bit(false);
  EXPECT_EQ(host.bits(0xFF), 0xA1);
  EXPECT_TRUE(host.bit(true));
  EXPECT_EQ(host.bits(0xFF), 0xFF);
  EXPECT_EQ(host.event, Event{});
}

TEST(Pcf8574Golden, SeesNoConditionWhileItPullsSda) {
  Host host;
  host.start();
  ASSERT_TRUE(host.write(kToWrite));
  host.set(true, false);
  host.set(true, true);
  EXPECT_TRUE(host.write(0x12));
  EXPECT_EQ(host.chip.outputs().latch, 0x12);
}

TEST(Pcf8574Golden, TakesAConditionOnlyIfItOutlastsTheBridge) {
  for (std::uint64_t fall = 1; fall <= 20; ++fall) {
    Host at_once;
    at_once.set(true, false);
    Host stepped = at_once;

    at_once.set(false, false, fall);
    EXPECT_EQ(at_once.write(kToWrite), fall > 18) << fall;

    for (std::uint64_t i = 1; i <= fall; ++i) stepped.set(i < fall, false, 1);
    EXPECT_EQ(stepped.write(kToWrite), fall > 18) << fall;
  }
}

TEST(Pcf8574Golden, TakesAConditionAfterTheLongestWait) {
  Host host;
  host.set(true, false);
  host.set(true, false, 2);
  host.set(false, false, std::numeric_limits<std::uint64_t>::max());
  EXPECT_TRUE(host.write(kToWrite));
}

}  // namespace
}  // namespace dispsim::golden::pcf8574
