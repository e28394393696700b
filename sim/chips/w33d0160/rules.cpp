// The rule checker. It follows the serial ports with a golden model of its own for each chip.
#include <fmt/core.h>

#include "sim/chips/w33d0160/board.h"
#include "sim/parts/edge_timing.h"
#include "sim/parts/unknown_levels.h"

namespace dispsim::w33d0160 {
namespace {

constexpr Time kResetWidth{1000};

unsigned byte_at(const model::Port& port, unsigned address) {
  return static_cast<unsigned>((port.memory >> address & decltype(port.memory)(0xFF)).to_ulong());
}

class Rules final : public CheckerOf<Rules> {
 public:
  Rules(const Settings& settings, Levels levels)
      : clocking_(settings.clocking),
        read_timing_({{&rule::kClockPeriod, kClockPeriod}, {}, {}}, "RCLK", "") {
    const EdgeTiming::Limits limits{{&rule::kClockPeriod, kClockPeriod},
                                    {&rule::kDataSetup, kDataWindow},
                                    {&rule::kDataHold, kDataWindow}};
    for (std::size_t i = 0; i < settings.chips; ++i)
      ports_.push_back(
          {{limits, i == 0 ? "WCLK" : "WCLK2", "WDATA"}, {settings.options, inputs_of(levels, i)}});
  }

  void watch(const PinChange& change, const Report& report) override {
    read_timing_.watch(change.time, change.rose(kRclk), false, report);
    watch_fall(change, kRclk, "RCLK", read_fell_at_, report);
    unknown_.watch(change, change.rose(kWclk[0]) || change.rose(kWclk[1]) ? kWdata.mask() : 0,
                   report);
    bool write_clock_low = false;
    for (std::size_t i = 0; i < ports_.size(); ++i) {
      ports_[i].timing.watch(change.time, change.rose(kWclk[i]), change.changed(kWdata), report);
      watch_fall(change, kWclk[i], i == 0 ? "WCLK" : "WCLK2", write_fell_at_[i], report);
      write_clock_low = write_clock_low || !kWclk[i].high(change.after);
    }
    const bool both_low = write_clock_low && !kRclk.high(change.after);
    if (both_low && !both_low_) {
      report.add(
          rule::kBothClocksLow,
          "RCLK and a write clock are low at once; keep each high while the other is in use");
    }
    both_low_ = both_low;

    if (change.fell(kRst)) reset_began_ = change.time;
    if (change.rose(kRst)) {
      report.require(rule::kResetWidth, "RST was low for", change.time - reset_began_, kResetWidth,
                     "hold it for longer");
    }
  }

  void follow(const SampledChange& seen, const Report& report) override {
    const PinChange change = seen.of_chip(0);
    if (change.fell(kRst)) report.operation("Reset");
    if (change.rose(kRst)) reset_ended_tick_ = clocking_.ticks_before(seen.after.clock);
    if (change.changed(kMs) && kRst.high(change.after)) {
      const bool normal = kMs.high(change.after) == ports_[0].chip.config().ms_active_high;
      report.operation(normal ? "MS: normal mode" : "MS: clock mode");
    }
    std::optional<unsigned> read;
    for (std::size_t i = 0; i < ports_.size(); ++i) {
      const model::PortEvents events = ports_[i].chip.set_inputs(inputs_of(seen.after.chips[i], i));
      if (events.rewound) ports_[i].bits = 0;
      if (events.written) follow_write(*events.written, i, report);
      if (i == 0) read = events.read;
    }
    constexpr std::array kFields{"Read month",  "Read day",    "Read hour",
                                 "Read minute", "Read second", "Read leap count"};
    if (read && *read % 8 == 0) report.operation(kFields[*read / 8]);
  }

  void begin_capture() override {
    read_timing_.forget();
    for (WritePort& port : ports_) port.timing.forget();
    reset_began_ = read_fell_at_ = kLongAgo;
    write_fell_at_.fill(kLongAgo);
  }

  std::optional<Cause> advise(const Screen& /*screen*/, Time time,
                              const Report& report) const override {
    if (!ports_[0].chip.inputs().rst ||
        clocking_.ticks_by(time) < reset_ended_tick_ + model::kResetFlashTicks)
      report.add(rule::kResetFlash, "every segment is lit because a reset was under 2 s ago");
    return std::nullopt;
  }

 private:
  struct WritePort {
    EdgeTiming timing;
    model::Controller chip;  // its ports need no ticks, so it gets none
    std::uint64_t bits = 0;  // since the address was reset
  };

  // The period is judged at the rises. But falls this close hide a rise in the core's hold-off.
  void watch_fall(const PinChange& change, Field clock, std::string_view name, Time& fell_at,
                  const Report& report) {
    if (!change.fell(clock)) return;
    const Time period = change.time - std::exchange(fell_at, change.time);
    if (period >= clocking_.time_of_clock(clocking_.hold_off() + 3)) return;
    report.require(rule::kClockPeriod, fmt::format("the time between two falls of {} was", name),
                   period, kClockPeriod, "slow it down");
  }

  void follow_write(unsigned address, std::size_t chip, const Report& report) {
    WritePort& port = ports_[chip];
    const bool shifted = address == kMemoryBits;
    if (++port.bits == kMemoryBits + 1) {
      report.add(rule::kOverrun,
                 fmt::format("a 169th bit was written, which {}; pulse RCLK before "
                             "each set of 168 bits to start again",
                             shifted ? "shifts all the others" : "goes to the first dot"));
    }
    if (port.bits % 8 != 0) return;
    const model::Port& memory = port.chip.state().port;
    const unsigned digit = (shifted ? model::Port::kBlankBit - 1 : address) / 8;
    report.operation([shifted, is_control = digit == kDigitsPerChip,
                      number = chip * kDigitsPerChip + digit + 1, byte = byte_at(memory, 8 * digit),
                      control = byte_at(memory, model::Port::kBlankBit)] {
      if (shifted)
        return fmt::format("All shift down: Digit {} = {:02X}H, Control = {:02X}H", number, byte,
                           control);
      return is_control ? fmt::format("Control = {:02X}H", byte)
                        : fmt::format("Digit {} = {:02X}H", number, byte);
    });
  }

  Clocking clocking_;
  UnknownLevels unknown_{kWclk[0].mask() | kWclk[1].mask() | kRclk.mask()};
  std::vector<WritePort> ports_;
  EdgeTiming read_timing_;
  Time read_fell_at_ = kLongAgo;
  std::array<Time, 2> write_fell_at_{kLongAgo, kLongAgo};
  bool both_low_ = false;
  Time reset_began_ = kLongAgo;
  std::uint64_t reset_ended_tick_ = 0;
};

}  // namespace

Reference make_reference(const Settings& settings, Levels at_power_on) {
  return {make_golden(settings, at_power_on), std::make_unique<Rules>(settings, at_power_on)};
}

}  // namespace dispsim::w33d0160
