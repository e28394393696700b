// The rule checker, which follows the bits on the SPI port.
#include <fmt/core.h>

#include "golden/bc7278/average.h"
#include "sim/chips/bc7278/board.h"
#include "sim/parts/unknown_levels.h"

namespace dispsim::bc7278 {
namespace {

constexpr Time kLongestSkew{100};  // a later change of MOSI was meant for the rise
constexpr std::uint64_t kResetTicks = 113;
constexpr int kCommandBits = 16;
constexpr unsigned kDummyAddress = 0xFF;

bool is_ignored(unsigned address, unsigned data) {
  if (address == 0x1B) return data >> 4 >= kDigits;
  if (address == 0x1C) return (data & 0x7F) >= 8 * kDigits;
  const bool of_one_digit = (address & ~0x10U) < kDigits;
  return !of_one_digit && address != 0x18 && address != 0x1A && address != 0x1D &&
         address != kDummyAddress;
}

std::string describe(unsigned address, unsigned data) {
  if (is_ignored(address, data)) return fmt::format("{:02X}H {:02X}H (ignored)", address, data);
  if (address < kDigits) return fmt::format("Digit {} = {:02X}H", address, data);
  if (address < 0x18) return fmt::format("Digit {} blinks {:02X}H", address - 0x10, data);
  if (address == 0x18) return fmt::format("Blinking digits {:X}H", data & 0xF);
  if (address == 0x1A) return fmt::format("Blink rate {:02X}H", data);
  if (address == 0x1B) return fmt::format("Digit {} shows {:X}", data >> 4, data & 0xF);
  if (address == 0x1C)
    return fmt::format("Segment {:02X}H {}", data & 0x7F, data >> 7 == 0 ? "on" : "off");
  if (address == 0x1D) return fmt::format("All digits = {:02X}H", data);
  return "Dummy command";
}

class Rules final : public Checker {
 public:
  Rules(const Clocking& clocking, Findings& findings) : clocking_(clocking), findings_(findings) {}

  // Only falls of CLK are timed, each by the number of bits that the chip has before it.
  void watch(const PinChange& change) override {
    unknown_.watch(change, change.rose(kClk) ? kMosi.mask() : 0);
    if (change.changed(kMosi) && !kClk.high(change.after)) mosi_at_ = change.time;
    if (change.rose(kClk)) rose_at_ = change.time;
    if (!change.fell(kClk)) return;
    check_fall(change.time);
    fell_at_ = change.time;
  }

  void follow(const SeenChange& seen) override {
    const PinChange change = seen.of_chip(0);
    const bool mosi = kMosi.high(change.before);
    average_.add(mosi, samples_.until(seen.after.clock));
    if (change.fell(kClk)) average_.restart();
    if (change.rose(kClk)) take_bit(average_.bit(mosi), mosi);
    if (change.changed(kClk) && bits_ > 0)
      set_deadline(clocking_.time_of_tick(clocking_.ticks_before(seen.after.clock) + kResetTicks));
  }

  void deadline_passed() override {
    findings_.operation("Interface reset");
    findings_.violation(
        "command-cut-off",
        fmt::format(
            "CLK paused for 28 ms after {} of a command's 16 bits, and they were dropped; send "
            "both bytes together, and look for a stray edge of CLK",
            bits_));
    drop_bits();
  }

  void begin_capture() override {
    fell_at_ = rose_at_ = kLongAgo;
    drop_bits();
  }

 private:
  void drop_bits() {
    bits_ = 0;
    hinted_ = false;
    set_deadline(Time::max());
  }

  void take_bit(bool bit, bool last_level) {
    if (bit != last_level && rose_at_ - mosi_at_ > kLongestSkew && !std::exchange(hinted_, true)) {
      findings_.hint(
          "mosi-late",
          fmt::format("MOSI changed only {} before CLK rose, so the chip took its earlier "
                      "level; it averages MOSI while CLK is low, so set it as CLK falls",
                      format_time(rose_at_ - mosi_at_)));
    }
    command_ = command_ << 1 | (bit ? 1U : 0U);
    if (++bits_ == kCommandBits) end_command();
  }

  void end_command() {
    drop_bits();
    const unsigned address = command_ >> 8 & 0xFF;
    const unsigned data = command_ & 0xFF;
    findings_.operation([address, data] { return describe(address, data); });
    if (!is_ignored(address, data)) return;
    findings_.hint(
        "ignored-command",
        fmt::format("{:02X}H {:02X}H does nothing: the address is unused or its target out "
                    "of range. Check the SPI mode and the bit order",
                    address, data));
  }

  void check_fall(Time now) {
    if (bits_ % 8 != 0) {
      findings_.require("clock-rate", "the period of CLK was", now - fell_at_, kShortestPeriod,
                        "stay at or below 64 kHz");
    } else if (bits_ == 0) {
      findings_.require("t2-too-short", "the gap between commands was", now - rose_at_,
                        kShortestPeriod / 2, "add a delay");
    } else {
      findings_.require("t1-too-short", "the gap between address and data was", now - rose_at_,
                        kShortestPeriod / 2, "add a delay");
    }
  }

  Clocking clocking_;
  Findings& findings_;
  UnknownLevels unknown_{findings_, kClk.mask()};
  golden::bc7278::Average average_;
  SampleCounter samples_;
  bool hinted_ = false;  // in this command
  Time mosi_at_ = kLongAgo;
  unsigned command_ = 0;
  int bits_ = 0;
  Time fell_at_ = kLongAgo;
  Time rose_at_ = kLongAgo;
};

}  // namespace

Reference make_reference(const Settings& settings, Levels at_power_on, Findings& findings) {
  return {make_golden(settings, at_power_on), std::make_unique<Rules>(settings.clocking, findings)};
}

}  // namespace dispsim::bc7278
