#include "sim/fuzz/bc7278/monitor.h"

#include <bit>

#include "sim/fuzz/bc7278/plan.h"

namespace dispsim::bc7278 {
namespace {

using golden::bc7278::State;

constexpr unsigned kTargets = 8;                 // the digits, and as many that the chip lacks
constexpr unsigned kFirstSingleRegister = 0x18;  // below it, each digit has its own

golden::bc7278::Inputs pins_of(Levels levels) {
  return {kClk.high(levels), kMosi.high(levels),
          static_cast<std::uint16_t>(levels >> kSwitches.shift)};
}

// The digit that has come on between these outputs, if any.
std::optional<unsigned> new_digit(golden::bc7278::Outputs before, golden::bc7278::Outputs after) {
  const unsigned fallen = before.dig & ~unsigned{after.dig};
  if (fallen == 0) return std::nullopt;
  return std::countr_zero(fallen);
}

}  // namespace

ChipMonitor::ChipMonitor(const Settings& settings, Levels at_power_on, Coverage& coverage)
    : Monitor(settings.clocking, coverage), chip_(pins_of(at_power_on)), levels_(at_power_on) {}

void ChipMonitor::take_pins(const SampledPins& seen) {
  const PinChange change{{}, std::exchange(levels_, seen.chips[0]), seen.chips[0]};
  const State before = state();
  chip_.sample(samples_.until(seen.clock));
  chip_.set_inputs(pins_of(levels_));

  if (meets_moment() && (change.changed(kClk) || change.changed(kSwitches))) {
    hold({axis::kChange(change.fell(kClk)   ? "CLK falls"
                        : change.rose(kClk) ? "CLK rises"
                                            : "a switch moves")},
         kPins);
    met_tick_at_ = ticks();
  }
  if (change.fell(kClk) && before.spi.bits_received == 0) map_being_read_ = before.keyboard.map;
  if (change.rose(kClk) && state().spi.bits_received == 0) {
    take_command(before, state().spi.received >> 8, state().spi.received & 0xFFU);
    count_keys();
  }
}

void ChipMonitor::take_command(const State& before, unsigned address, unsigned data) {
  const unsigned offset = address % kTargets;
  const unsigned first = address < kFirstSingleRegister ? address - offset : address;
  const Coordinate named =
      axis::kRegister(std::ranges::find(axis::kAddresses, first) - axis::kAddresses.begin());
  Observation observed{axis::kBlink(before.blink.dark)};

  std::optional<unsigned> digit;
  if (named == axis::kRegister("display") || named == axis::kRegister("segment blink")) {
    digit = offset;
  } else if (named == axis::kRegister("hex decoder")) {
    digit = data >> 4;
    if (*digit < kDigits) {
      observed.insert(observed.end(), {axis::kGlyph(data & 0xF),
                                       axis::kPoint(before.registers.display[*digit] >> 7)});
    }
  } else if (named == axis::kRegister("segment control")) {
    digit = data >> 3 & 0xF;
    observed.insert(observed.end(), {axis::kSegment(data & 7), axis::kSwitched(data >> 7)});
  } else if (named == axis::kRegister("blink frequency") && data <= axis::kPeriods.last) {
    observed.insert(observed.end(), {axis::kPeriod(axis::kPeriods.find(data)),
                                     axis::kCount(before.blink.count >= data)});
  }
  if (digit && *digit < kTargets) {
    observed.insert(observed.end(), {axis::kWrite(named.value),
                                     axis::kTarget(std::min<std::size_t>(*digit, kDigits))});
  }
  if (!digit || *digit < kDigits) observed.push_back(named);

  drop(kCommands);
  hold(observed, kCommands);
  commanded_at_ = ticks();
}

void ChipMonitor::count_keys() {
  const unsigned changed = std::exchange(map_last_read_, map_being_read_) ^ map_being_read_;
  for (unsigned left = changed; left != 0; left &= left - 1) {
    const int key = std::countr_zero(left);
    count({axis::kSwitch(key), axis::kReadAs(map_being_read_ >> key & 1),
           axis::kCompany(std::popcount(changed) > 1)});
  }
}

void ChipMonitor::tick() {
  const golden::bc7278::Outputs before = chip_.outputs();
  chip_.advance(1);
  if (ticks() == commanded_at_ + kScanTicks) confirm(kCommands);
  if (ticks() == met_tick_at_ + kDebounceTicks) confirm(kPins);

  const std::optional<unsigned> digit = new_digit(before, chip_.outputs());
  if (!digit) return;
  const golden::bc7278::Registers& registers = state().registers;
  const unsigned lit = registers.lit_segments(*digit, false);
  const bool segments = (registers.segment_blink[*digit] & lit) != 0;
  const bool character = (registers.character_blink >> *digit & 1) != 0;
  if (lit != 0) {
    count({axis::kDigit(*digit), axis::kBlinking(2 * character + segments),
           axis::kBlink(state().blink.dark)});
  }
}

Observation ChipMonitor::moments() const {
  constexpr std::uint8_t kAllDriven = 0xFF;
  golden::bc7278::Chip next = chip_;
  next.advance(1);
  const State& after = next.state();
  Observation due;
  if (new_digit(chip_.outputs(), next.outputs()))
    due.push_back(axis::kScanMoment("digit comes on"));
  if (after.blink.dark != state().blink.dark) due.push_back(axis::kScanMoment("blink flips"));
  if (chip_.outputs().seg_oe != kAllDriven) due.push_back(axis::kPortMoment("row is read"));
  if (after.keyboard.map != state().keyboard.map)
    due.push_back(axis::kPortMoment("key is accepted"));
  if (after.spi.bits_received != state().spi.bits_received)
    due.push_back(axis::kPortMoment("interface resets"));
  return due;
}

}  // namespace dispsim::bc7278
