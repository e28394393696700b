// The rule checker, which counts the bits on both serial ports.
#include <fmt/core.h>

#include "sim/chips/w33d0160/board.h"
#include "sim/parts/edge_timing.h"
#include "sim/parts/unknown_levels.h"

namespace dispsim::w33d0160 {
namespace {

constexpr Time kResetWidth{1000};
constexpr std::uint64_t kFlashTicks = 2 * kTickHertz;

class Rules final : public Checker {
 public:
  Rules(const Settings& settings, Levels levels, Findings& findings)
      : settings_(settings),
        clocking_(settings.clocking),
        findings_(findings),
        read_timing_({{"clock-period", kClockPeriod}, {}, {}}, "RCLK", "", findings),
        in_reset_(!kRst.high(levels)) {
    const EdgeTiming::Limits limits{
        {"clock-period", kClockPeriod}, {"data-setup", kDataWindow}, {"data-hold", kDataWindow}};
    for (std::size_t i = 0; i < settings.chips; ++i)
      ports_.push_back({{limits, i == 0 ? "WCLK" : "WCLK2", "WDATA", findings}});
  }

  void watch(const PinChange& change) override {
    read_timing_.watch(change.time, change.rose(kRclk), false);
    watch_fall(change, kRclk, "RCLK", read_fell_at_);
    unknown_.watch(change, change.rose(kWclk[0]) || change.rose(kWclk[1]) ? kWdata.mask() : 0);
    bool write_clock_low = false;
    for (std::size_t i = 0; i < ports_.size(); ++i) {
      ports_[i].timing.watch(change.time, change.rose(kWclk[i]), change.changed(kWdata));
      watch_fall(change, kWclk[i], i == 0 ? "WCLK" : "WCLK2", write_fell_at_[i]);
      write_clock_low = write_clock_low || !kWclk[i].high(change.after);
    }
    const bool both_low = write_clock_low && !kRclk.high(change.after);
    if (both_low && !both_low_) {
      findings_.violation(
          "both-clocks-low",
          "RCLK and a write clock are low at once; keep each high while the other is in use");
    }
    both_low_ = both_low;

    if (change.fell(kRst)) reset_began_ = change.time;
    if (change.rose(kRst)) {
      findings_.require("reset-width", "RST was low for", change.time - reset_began_, kResetWidth,
                        "hold it for longer");
    }
  }

  void follow(const SeenChange& seen) override {
    const PinChange change = seen.of_chip(0);
    if (change.changed(kRst)) follow_reset(change.fell(kRst), seen.after.clock);
    if (in_reset_) return;
    if (change.changed(kMs)) {
      const bool normal = kMs.high(change.after) == settings_.options.ms_active_high;
      findings_.operation(normal ? "MS: normal mode" : "MS: clock mode");
      if (!normal) bits_read_ = 0;
      for (WritePort& port : ports_) port.bits = normal ? 0 : port.bits;
    }
    for (std::size_t i = 0; i < ports_.size(); ++i) follow_write(seen.of_chip(i), i);
    if (change.fell(kRclk)) follow_read();
  }

  void begin_capture() override {
    read_timing_.forget();
    for (WritePort& port : ports_) port.timing.forget();
    reset_began_ = read_fell_at_ = kLongAgo;
    write_fell_at_.fill(kLongAgo);
  }

  void advise(const Screen& /*screen*/, Time time) override {
    if (!in_reset_ && clocking_.ticks_by(time) >= reset_ended_tick_ + kFlashTicks) return;
    findings_.hint("reset-flash", "every segment is lit because a reset was under 2 s ago");
  }

 private:
  struct WritePort {
    EdgeTiming timing;
    std::uint64_t bits = 0;  // since the address was reset
    unsigned byte = 0;
    bool after_read = false;
  };

  // The period is judged at the rises. But falls this close hide a rise in the core's hold-off.
  void watch_fall(const PinChange& change, Field clock, std::string_view name, Time& fell_at) {
    if (!change.fell(clock)) return;
    const Time period = change.time - std::exchange(fell_at, change.time);
    if (period >= clocking_.time_of_clock(clocking_.hold_off() + 3)) return;
    findings_.require("clock-period", fmt::format("the time between two falls of {} was", name),
                      period, kClockPeriod, "slow it down");
  }

  void follow_reset(bool begins, std::uint64_t clock) {
    in_reset_ = begins;
    if (in_reset_) {
      findings_.operation("Reset");
      bits_read_ = 0;
      for (WritePort& port : ports_) port = {port.timing};
    } else {
      reset_ended_tick_ = clocking_.ticks_before(clock);
    }
  }

  void follow_write(const PinChange& change, std::size_t chip) {
    WritePort& port = ports_[chip];
    if (change.fell(kWclk[chip]) && std::exchange(port.after_read, false)) port.bits = 0;
    if (!change.rose(kWclk[chip])) return;
    port.byte = port.byte >> 1 | static_cast<unsigned>(kWdata.byte(change.before)) << 7;
    if (++port.bits == kMemoryBits + 1) {
      findings_.hint("overrun", fmt::format("a 169th bit was written, which {}; pulse RCLK before "
                                            "each set of 168 bits to start again",
                                            settings_.options.overrun == model::Overrun::shift
                                                ? "shifts all the others"
                                                : "goes to the first dot"));
    }
    if (port.bits % 8 != 0) return;
    const std::uint64_t digit = (port.bits - 1) % kMemoryBits / 8;
    const std::size_t number = chip * kDigitsPerChip + digit + 1;
    findings_.operation([number, byte = port.byte, control = digit == kDigitsPerChip] {
      return control ? fmt::format("Control = {:02X}H", byte)
                     : fmt::format("Digit {} = {:02X}H", number, byte);
    });
  }

  void follow_read() {
    constexpr std::array kFields{"Read month",  "Read day",    "Read hour",
                                 "Read minute", "Read second", "Read leap count"};
    if (!ports_.front().after_read) bits_read_ = 0;
    for (WritePort& port : ports_) port.after_read = true;
    if (bits_read_ % 8 == 0) findings_.operation(kFields[bits_read_ / 8]);
    bits_read_ = (bits_read_ + 1) % kTimeBits;
  }

  const Settings& settings_;
  Clocking clocking_;
  Findings& findings_;
  UnknownLevels unknown_{findings_, kWclk[0].mask() | kWclk[1].mask() | kRclk.mask()};
  std::vector<WritePort> ports_;
  EdgeTiming read_timing_;
  Time read_fell_at_ = kLongAgo;
  std::array<Time, 2> write_fell_at_{kLongAgo, kLongAgo};
  unsigned bits_read_ = 0;
  bool both_low_ = false;
  bool in_reset_;
  Time reset_began_ = kLongAgo;
  std::uint64_t reset_ended_tick_ = 0;
};

}  // namespace

Reference make_reference(const Settings& settings, Levels at_power_on, Findings& findings) {
  return {make_golden(settings, at_power_on),
          std::make_unique<Rules>(settings, at_power_on, findings)};
}

}  // namespace dispsim::w33d0160
