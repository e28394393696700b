// The rule checker. It follows the SPI port with a golden model of its own.
#include <fmt/core.h>

#include <algorithm>

#include "sim/chips/bc7278/board.h"
#include "sim/chips/bc7278/hold_rule.h"
#include "sim/parts/unknown_levels.h"

namespace dispsim::bc7278 {
namespace {

constexpr Time kLongestSkew{100};  // a later change of MOSI was meant for the rise

std::string describe(const model::Command& command, const model::Effect& effect) {
  using enum model::Effect::Kind;
  const auto [kind, target, value] = effect;
  switch (kind) {
    case display:
      return fmt::format("Digit {} = {:02X}H", target, value);
    case segment_blink:
      return fmt::format("Digit {} blinks {:02X}H", target, value);
    case character_blink:
      return fmt::format("Blinking digits {:X}H", value);
    case blink_frequency:
      return fmt::format("Blink rate {:02X}H", value);
    case hex_decoder:
      return fmt::format("Digit {} shows {:X}", target, value);
    case segment_control:
      return fmt::format("Segment {:02X}H {}", target, value == 0 ? "on" : "off");
    case global_write:
      return fmt::format("All digits = {:02X}H", value);
    case dummy:
      return "Dummy command";
    case none:
      break;
  }
  return fmt::format("{:02X}H {:02X}H (ignored)", command.address, command.data);
}

class Rules final : public CheckerOf<Rules> {
 public:
  Rules(const Clocking& clocking, Levels levels) : clocking_(clocking), chip_(inputs_of(levels)) {}

  // Only falls of CLK are timed, each by the number of bits that the chip has before it.
  void watch(const PinChange& change, const Report& report) override {
    unknown_.watch(change, change.rose(kClk) ? kMosi.mask() : 0, report);
    hold_.watch(change, report);
    if (change.changed(kMosi) && !kClk.high(change.after)) mosi_at_ = change.time;
    if (change.rose(kClk)) rose_at_ = change.time;
    if (!change.fell(kClk)) return;
    check_fall(change.time, report);
    fell_at_ = change.time;
  }

  void follow(const SampledChange& seen, const Report& report) override {
    const PinChange change = seen.of_chip(0);
    advance_to(clocking_.ticks_before(seen.after.clock));
    chip_.sample(samples_.until(seen.after.clock));
    if (const auto taken = chip_.set_inputs(inputs_of(change.after)))
      check_bit(*taken, kMosi.high(change.before), report);
    if (change.changed(kClk))
      set_deadline(bits() > 0 ? clocking_.time_of_tick(ticks_ + chip_.state().spi.ticks_to_reset)
                              : Time::max());
  }

  void deadline_passed(Time time, const Report& report) override {
    const unsigned dropped = bits();
    advance_to(clocking_.ticks_by(time));
    hinted_ = false;
    set_deadline(Time::max());
    if (!report.context().silence_counts) return;
    report.operation("Interface reset");
    report.add(
        rule::kCommandCutOff,
        fmt::format(
            "CLK paused for 28 ms after {} of a command's 16 bits, and they were dropped; send "
            "both bytes together, and look for a stray edge of CLK",
            dropped));
  }

  void begin_capture() override {
    fell_at_ = rose_at_ = kLongAgo;
    hold_ = {};
    set_deadline(Time::max());
  }

 private:
  unsigned bits() const { return chip_.state().spi.bits_received; }

  void advance_to(std::uint64_t ticks) {
    if (ticks > ticks_) chip_.advance(ticks - ticks_);
    ticks_ = std::max(ticks_, ticks);
  }

  void check_bit(const model::Taken& taken, bool last_level, const Report& report) {
    if (taken.bit != last_level && rose_at_ - mosi_at_ > kLongestSkew && !hold_.was_set_for_bit() &&
        !std::exchange(hinted_, true)) {
      report.add(rule::kMosiLate,
                 fmt::format("MOSI changed only {} before CLK rose, so the chip took its earlier "
                             "level; it averages MOSI while CLK is low, so set it as CLK falls",
                             format_time(rose_at_ - mosi_at_)));
    }
    if (!taken.command) return;
    hinted_ = false;
    report.operation(
        [command = *taken.command, effect = taken.effect] { return describe(command, effect); });
    if (taken.effect.kind != model::Effect::Kind::none) return;
    report.add(rule::kIgnoredCommand,
               fmt::format("{:02X}H {:02X}H does nothing: the address is unused or its target out "
                           "of range. Check the SPI mode and the bit order",
                           taken.command->address, taken.command->data));
  }

  void check_fall(Time now, const Report& report) const {
    if (bits() % 8 != 0) {
      report.require(rule::kClockRate, "the period of CLK was", now - fell_at_, kShortestPeriod,
                     "stay at or below 64 kHz");
    } else if (bits() == 0) {
      report.require(rule::kT2TooShort, "the gap between commands was", now - rose_at_,
                     kShortestPeriod / 2, "add a delay");
    } else {
      report.require(rule::kT1TooShort, "the gap between address and data was", now - rose_at_,
                     kShortestPeriod / 2, "add a delay");
    }
  }

  Clocking clocking_;
  UnknownLevels unknown_{kClk.mask()};
  HoldRule hold_;
  model::Chip chip_;
  std::uint64_t ticks_ = 0;
  SampleCounter samples_;
  bool hinted_ = false;  // in this command
  Time mosi_at_ = kLongAgo;
  Time fell_at_ = kLongAgo;
  Time rose_at_ = kLongAgo;
};

}  // namespace

Reference make_reference(const Settings& settings, Levels at_power_on) {
  return {make_golden(settings, at_power_on),
          std::make_unique<Rules>(settings.clocking, at_power_on)};
}

}  // namespace dispsim::bc7278
