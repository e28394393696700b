// Takes the careless host to an empty bin of the HD44780's plan.
#include <fmt/core.h>

#include "golden/hd44780/instructions.h"
#include "sim/fuzz/hd44780/monitor.h"
#include "sim/fuzz/hd44780/plan.h"

namespace dispsim::hd44780 {
namespace {

using namespace std::chrono_literals;

class Steering : BinAttempt {
 public:
  Steering(const BinAttempt& attempt, const ChipMonitor& monitor)
      : BinAttempt(attempt), monitor_(monitor), state_(monitor.state()) {}

  void run() {
    // Other bins leave the power-on reset to the careless host.
    if (monitor_.is_powering_on() != names(axis::kBusy, "power-on")) return;
    if (monitor_.is_powering_on()) {
      for (const Strobe kind : {kCommand, kWrite, kRead, kStatus}) strobe(kind, any_byte());
      return show();
    }
    if (!wait_for_blink()) return;
    get_in_step();
    set_modes();
    act();
    show();
    host.step(host.pick({"host: {pace: none}", "host: {pace: delay}", "host: {pace: delay}"}));
  }

 private:
  using Instruction = model::Instruction;
  enum Strobe : std::size_t { kCommand, kStatus, kWrite, kRead };

  static constexpr std::uint64_t kReturnHome = 0x02;
  static constexpr std::uint64_t kEntryModeSet = 0x04;
  static constexpr std::uint64_t kDisplayControlOn = 0x0C;
  static constexpr std::uint64_t kCursorLeft = 0x10;
  static constexpr std::uint64_t kCursorRight = 0x14;
  static constexpr std::uint64_t kDisplayLeft = 0x18;
  static constexpr std::uint64_t kDisplayRight = 0x1C;
  static constexpr std::uint64_t kSetFunction = 0x20;
  static constexpr std::uint64_t kSetCgram = 0x40;
  static constexpr std::uint64_t kSetDdram = 0x80;
  static constexpr std::uint64_t kRowTicks = 200;  // the shortest
  static constexpr std::uint64_t kLongestShow = 3 * kLongestFrameTicks;

  Time ticks(std::uint64_t count) const { return monitor_.clocking().duration(count); }
  void command(std::uint64_t byte) { host.step("command", byte); }
  bool up() { return wants(axis::kDirection, "up"); }

  // The blink is slow, so this mostly gives up and lets the other bins pass the time.
  bool wait_for_blink() {
    const bool flips = names(axis::kBlinkFlip);
    if (!flips && (!names(axis::kBlink) || wants(axis::kBlink, "off"))) return true;
    const bool block =
        flips ? wants(axis::kBlinkFlip, "to the character") : wants(axis::kBlink, "block");
    if (monitor_.blinks_as_block() == block && (!flips || monitor_.ticks_to_blink() < kLongestShow))
      return true;
    if (!host.one_in(4)) return false;
    if (monitor_.blinks_as_block() != block) host.wait(ticks(monitor_.ticks_to_blink() + 1));
    return true;
  }

  void wait_until_ready() { host.wait(ticks(monitor_.busy_ticks() + 3)); }

  void get_in_step() {
    wait_until_ready();
    if (state_.second_nibble) strobe(kStatus, 0);
    if (monitor_.settings().geometry.two_chips()) host.step("select: 1");
    host.step(fmt::format("host: {{bus: {}, pace: delay}}", state_.eight_bit ? 8 : 4));
  }

  // The operands of Function Set, from DL down.
  std::uint64_t function() {
    const bool four_bit = names(axis::kPart)
                              ? !wants(axis::kPart, "byte")
                              : names(axis::kFirstNibble) || wants(axis::kWidth, "4-bit");
    const bool two_lines =
        names(axis::kLines) ? wants(axis::kLines, "2") : wants(axis::kDuty, "1/16");
    const bool tall = two_lines ? host.one_in(2) : wants(axis::kDuty, "1/11");
    return (four_bit ? 0U : 0x10U) | (two_lines ? 0x08U : 0U) | (tall ? 0x04U : 0U);
  }

  void set_modes() {
    command(kSetFunction | function());
    command(kSetCgram | host.below(model::kCgramBytes));
    host.step("data", any_byte());
    command(kSetDdram | host.below(kSetDdram));
    host.step("data", any_byte());
    host.step("data", goal(axis::kCode, axis::kCodes));

    const bool blinks = names(axis::kBlinkFlip) || !wants(axis::kBlink, "off");
    command(kDisplayControlOn | goal(axis::kCursor) << 1 | (blinks ? 1 : 0));
    const bool steps = names(axis::kDirection);
    command(kEntryModeSet | goal(steps ? axis::kDirection : axis::kIncrement) << 1 |
            (names(axis::kShifter, "write") ? 1 : goal(axis::kEntryShift)));
    set_shift();
    set_address();
  }

  void set_shift() {
    if (names(axis::kShifted, "no") && state_.shift != 0) command(kReturnHome);
    if (names(axis::kShifted, "yes") && state_.shift == 0) command(kDisplayLeft);
    if (!names(axis::kShift)) return;
    const auto shift = static_cast<int>(axis::kEndCells[goal(axis::kShift)]);
    for (int left = shift - state_.shift; left != 0; left += left > 0 ? -1 : 1)
      command(left > 0 ? kDisplayLeft : kDisplayRight);
  }

  void set_address() {
    if (names(axis::kEnd, "CGRAM 00H")) return command(kSetCgram);
    if (names(axis::kEnd, "CGRAM 3FH")) return command(kSetCgram | (model::kCgramBytes - 1));
    if (names(axis::kEnd)) {
      return command(kSetDdram |
                     model::address_of(axis::kEndCells[goal(axis::kEnd)], state_.two_lines));
    }
    const bool needs_ddram = names(axis::kShifter) || names(axis::kPlacer);
    if (!needs_ddram && wants(axis::kRam, "CGRAM"))
      return command(kSetCgram | host.below(names(axis::kCursor) ? model::kLineCells : kSetCgram));
    command(kSetDdram | goal(axis::kAddress, axis::kAddresses));
  }

  void act() {
    if (names(axis::kInstruction)) return give(static_cast<Instruction>(goal(axis::kInstruction)));
    if (names(axis::kStep, "read")) return give(Instruction::read_data);
    if (names(axis::kStep, "write") || names(axis::kShifter, "write"))
      return give(Instruction::write_data);
    if (names(axis::kStep)) return command(up() ? kCursorRight : kCursorLeft);
    if (names(axis::kShifter)) return command(up() ? kDisplayLeft : kDisplayRight);
    if (names(axis::kPlacer, "a change of N")) return command(kSetFunction | (function() ^ 0x08));
    if (names(axis::kFirstNibble)) {
      strobe(goal(axis::kFirstNibble), any_byte());
      return strobe(goal(axis::kSecondNibble), any_byte());
    }
    if (names(axis::kBusy)) return interrupt();
    if (names(axis::kBothChips)) return transfer(goal(axis::kBothChips), any_byte());
    if (names(kPhase)) meet_tick();
  }

  void give(Instruction instruction) {
    if (instruction == Instruction::write_data) return host.step("data", any_byte());
    if (instruction == Instruction::read_data) return transfer(kRead, 0);
    const std::uint64_t opcode = std::uint64_t{1} << static_cast<unsigned>(instruction) >> 1;
    command(opcode == 0 ? 0 : opcode | host.below(opcode));
  }

  void interrupt() {
    wants(axis::kBusy, "Clear or Home") ? transfer(kCommand, host.between(1, 3))
                                        : transfer(kWrite, any_byte());
    if (wants(axis::kPart, "second nibble")) strobe(kStatus, 0);
    strobe(goal(axis::kStrobe), any_byte());
  }

  void meet_tick() {
    const std::size_t kind = goal(axis::kStrobe);
    if (!names(axis::kMoment, "BF falls")) return transfer(kind, any_byte(), true);
    transfer(kWrite, any_byte());
    if (!state_.eight_bit && host.one_in(2)) strobe(kStatus, 0);
    strobe(kind, any_byte(), true);
  }

  void transfer(std::size_t kind, std::uint64_t byte, bool on_tick = false) {
    if (state_.eight_bit) return strobe(kind, byte, on_tick);
    strobe(kind, byte);
    strobe(kind, byte << 4 & 0xF0, on_tick);
  }

  void strobe(std::size_t kind, std::uint64_t db, bool on_tick = false) {
    const auto set_e = [&](int level) {
      host.step(names(axis::kBothChips)
                    ? fmt::format("set: {{E1: {0}, E2: {0}}}", level)
                    : fmt::format("set: {{{}: {}}}", monitor_.settings().strobe_name(0), level));
    };
    host.step(fmt::format("set: {{RS: {}, RW: {}}}", kind / 2, kind % 2));
    kind % 2 == 0 ? host.set("DB", db) : host.step("set: {DB: z}");
    host.wait(200ns);
    set_e(1);
    host.wait(500ns);
    if (on_tick)
      wait_for(names(axis::kMoment) ? axis::kMoment : axis::kBlinkFlip, monitor_,
               ticks(model::kBlinkTicks));
    set_e(0);
    host.wait(300ns);
  }

  void show() {
    get_in_step();
    host.step("status: {}");
    const bool of_screen = names(axis::kCode) || names(axis::kCursor);
    const Time end = host.now() + ticks(kLongestShow);
    while (host.now() < end &&
           (monitor_.is_holding() || (of_screen && !monitor_.has_shown_frame())))
      host.wait(ticks(kRowTicks));
  }

  const ChipMonitor& monitor_;
  const model::State& state_;
};

}  // namespace

SteeredMonitor make_monitor(const Settings& settings, Levels at_power_on, Coverage& coverage) {
  if (settings.backpack) return backpack::make_monitor(*settings.backpack, at_power_on, coverage);
  return steered_by<Steering>(std::make_shared<ChipMonitor>(settings, at_power_on, coverage));
}

}  // namespace dispsim::hd44780
