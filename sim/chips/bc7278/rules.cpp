// The rule checker, which follows the bits on the SPI port.
#include <fmt/core.h>

#include <optional>

#include "sim/chips/bc7278/board.h"

namespace dispsim::bc7278 {
namespace {

constexpr Time kShortestPeriod{15'625};  // 64 kHz
constexpr std::uint64_t kResetTicks = 113;
constexpr int kCommandBits = 16;
constexpr unsigned kDummyAddress = 0xFF;

// Nothing for a command that the chip ignores.
std::optional<std::string> describe(unsigned address, unsigned data) {
  if (address < kDigits) return fmt::format("Digit {} = {:02X}H", address, data);
  if (address >= 0x10 && address < 0x10 + kDigits)
    return fmt::format("Digit {} blinks {:02X}H", address - 0x10, data);
  if (address == 0x18) return fmt::format("Blinking digits {:X}H", data & 0xF);
  if (address == 0x1A) return fmt::format("Blink rate {:02X}H", data);
  if (address == 0x1B && data >> 4 < kDigits)
    return fmt::format("Digit {} shows {:X}", data >> 4, data & 0xF);
  if (address == 0x1C && (data & 0x7F) < 8 * kDigits) {
    return fmt::format("Segment {:02X}H {}", data & 0x7F, data >> 7 == 0 ? "on" : "off");
  }
  if (address == 0x1D) return fmt::format("All digits = {:02X}H", data);
  if (address == kDummyAddress) return "Dummy command";
  return std::nullopt;
}

class Rules final : public Checker {
 public:
  Rules(const Clocking& clocking, Findings& findings) : clocking_(clocking), findings_(findings) {}

  void watch(const PinChange& change) override {
    if (!change.changed(kClk)) return;
    reset_at_ = clocking_.time_of_tick(clocking_.ticks_by(change.time) + kResetTicks);
    if (change.fell(kClk)) {
      check_fall(change.time);
      fell_at_ = change.time;
      return;
    }
    rose_at_ = change.time;
    command_ = command_ << 1 | kMosi.byte(change.before);
    if (++bits_ < kCommandBits) return;
    bits_ = 0;
    const unsigned address = command_ >> 8 & 0xFF;
    const unsigned data = command_ & 0xFF;
    const auto what = describe(address, data);
    findings_.operation(what.value_or(fmt::format("{:02X}H {:02X}H (ignored)", address, data)));
    if (what) return;
    findings_.hint(
        "ignored-command",
        fmt::format("{:02X}H {:02X}H does nothing: the address is unused or its target out "
                    "of range. Check the SPI mode and the bit order",
                    address, data));
  }

  Time deadline() const override { return bits_ > 0 ? reset_at_ : Time::max(); }

  void deadline_passed() override {
    findings_.operation("Interface reset");
    findings_.violation(
        "command-cut-off",
        fmt::format(
            "CLK paused for 28 ms after {} of a command's 16 bits, and they were dropped; send "
            "both bytes together, and look for a stray edge of CLK",
            bits_));
    bits_ = 0;
  }

  void begin_capture() override {
    fell_at_ = rose_at_ = -kLongestTime;
    bits_ = 0;
  }

 private:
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
  unsigned command_ = 0;
  int bits_ = 0;
  Time fell_at_ = -kLongestTime;
  Time rose_at_ = -kLongestTime;
  Time reset_at_{};
};

}  // namespace

std::unique_ptr<Checker> Module::make_checker(Levels /*at_power_on*/, Findings& findings) const {
  return std::make_unique<Rules>(clocking(), findings);
}

}  // namespace dispsim::bc7278
