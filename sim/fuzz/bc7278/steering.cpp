// Takes the careless host to an empty bin of the BC7278's plan.
#include <fmt/core.h>

#include "sim/fuzz/bc7278/monitor.h"
#include "sim/fuzz/bc7278/plan.h"

namespace dispsim::bc7278 {
namespace {

class Steering : BinAttempt {
 public:
  Steering(const BinAttempt& attempt, const ChipMonitor& monitor)
      : BinAttempt(attempt), monitor_(monitor), state_(monitor.state()) {}

  void run() {
    host.step("host: {clock: 64kHz}");
    get_in_step();
    if (names(axis::kSwitch)) return move_keys();
    if (names(axis::kChange)) return meet_tick();
    set_blinking();
    if (!names(axis::kDigit)) give_command();
    wait_ticks(kScanTicks + 1);
  }

 private:
  static constexpr std::uint64_t kUnusedAddress = 0xFF;
  static constexpr std::uint64_t kLongestPeriod = 0xFF;

  static std::uint64_t address_of(std::string_view name) {
    return axis::kAddresses[axis::kRegister(name).value];
  }
  Time ticks(std::uint64_t count) const { return monitor_.clocking().duration(count); }
  void wait_ticks(std::uint64_t count) { host.wait(ticks(count)); }
  void write(std::uint64_t address, std::uint64_t data) {
    host.step(fmt::format("command: [{}, {}]", address, data));
  }
  void read_keys() { write(kUnusedAddress, any_byte()); }
  void get_in_step() {
    wait_ticks(1);
    if (state_.spi.bits_received != 0) wait_ticks(state_.spi.ticks_to_reset + 1);
  }
  void flip_switches(std::uint64_t keys) {
    host.set("S", (host.levels() & kSwitches.mask()) >> kSwitches.shift ^ keys);
  }
  std::uint64_t any_key() { return std::uint64_t{1} << goal(axis::kSwitch); }

  void move_keys() {
    const auto settle = [&] {
      wait_ticks(ChipMonitor::kDebounceTicks);
      read_keys();
    };
    const std::uint64_t others = host.below(0x10000) & ~any_key();
    host.set("S", others | (wants(axis::kReadAs, "released") ? any_key() : 0));
    settle();
    flip_switches(any_key() | (wants(axis::kCompany, "alone") ? 0 : host.below(0x10000)));
    settle();
  }

  void meet_tick() {
    if (wants(axis::kPortMoment, "key is accepted")) flip_switches(any_key());
    if (wants(axis::kPortMoment, "interface resets")) host.step("bits: '101'");
    if (wants(axis::kChange, "CLK rises")) host.set("CLK", 0);
    wait_for(axis::kPortMoment, monitor_, ticks(2 * ChipMonitor::kDebounceTicks));
    if (wants(axis::kChange, "a switch moves")) {
      flip_switches(host.between(1, 0xFFFF));
    } else if (wants(axis::kChange, "CLK falls")) {
      host.set("CLK", 0);
      host.wait(kShortestPeriod);
    }
    host.set("CLK", 1);
    // MISO shows how many bits the chip has counted, and which map it has latched.
    read_keys();
    wait_ticks(ChipMonitor::kDebounceTicks + 1);
    read_keys();
  }

  // Lights some segments, and holds the blink in the wanted phase.
  void set_blinking() {
    const std::uint64_t digit = goal(axis::kDigit);
    const bool point = wants(axis::kPoint, "dark");
    write(address_of("global write"), host.below(0x7F) | (point ? 0x80 : 0));
    write(address_of("segment blink") + digit, goal(axis::kBlinking) % 2 == 0 ? 0 : any_byte());
    write(address_of("character blink"),
          (any_byte() & ~(1U << digit)) | goal(axis::kBlinking) / 2 << digit);

    write(address_of("blink frequency"), 1);
    if (names(axis::kScanMoment, "blink flips")) return;
    for (int scans = 0; scans < 2 && state_.blink.dark != wants(axis::kBlink, "dark"); ++scans)
      wait_ticks(kScanTicks);
    write(address_of("blink frequency"), kLongestPeriod);
  }

  void give_command() {
    const std::size_t chosen = names(axis::kWrite)     ? goal(axis::kWrite)
                               : names(axis::kGlyph)   ? axis::kRegister("hex decoder").value
                               : names(axis::kSegment) ? axis::kRegister("segment control").value
                               : names(axis::kPeriod)  ? axis::kRegister("blink frequency").value
                                                       : goal(axis::kRegister);
    const std::string_view name = axis::kRegister.values[chosen];
    const std::uint64_t digit = !names(axis::kTarget)         ? host.below(kDigits)
                                : wants(axis::kTarget, "4-7") ? host.between(4, 7)
                                                              : goal(axis::kTarget);
    std::uint64_t address = name == "unused" ? host.between(0x20, 0xFF) : address_of(name);
    std::uint64_t data = any_byte();
    if (name == "display" || name == "segment blink") address += digit;
    if (name == "hex decoder") data = digit << 4 | goal(axis::kGlyph);
    if (name == "segment control")
      data = goal(axis::kSwitched) << 7 | digit << 3 | goal(axis::kSegment);
    if (name == "blink frequency") data = goal(axis::kPeriod, axis::kPeriods);
    if (names(axis::kCount, "as many or more")) wait_ticks(data * kScanTicks);
    if (!names(axis::kScanMoment)) return write(address, data);

    host.step(fmt::format("bits: '{:015b}'", (address << 8 | data) >> 1));
    host.step(fmt::format("set: {{CLK: 0, MOSI: {}}}", data & 1));
    wait_for(axis::kScanMoment, monitor_, ticks(2 * kScanTicks));
    host.set("CLK", 1);
  }

  const ChipMonitor& monitor_;
  const golden::bc7278::State& state_;
};

}  // namespace

SteeredMonitor make_monitor(const Settings& settings, Levels at_power_on, Coverage& coverage) {
  return steered_by<Steering>(std::make_shared<ChipMonitor>(settings, at_power_on, coverage));
}

}  // namespace dispsim::bc7278
