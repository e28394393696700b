#include "golden/bc7278/chip.h"

namespace dispsim::golden::bc7278 {
namespace {

// A scan is two passes over the key rows, a step for each row, and then a slot for each digit.
constexpr unsigned kKeySteps = Keyboard::kPasses * Keyboard::kRows;
constexpr unsigned kSlotSteps = 12;
constexpr unsigned kScanTicks = kKeySteps + kDigits * kSlotSteps;  // 14 ms
constexpr unsigned kScansPerCycle = 2;
constexpr unsigned kCycleTicks = kScansPerCycle * kScanTicks;

// The step of its slot at which a digit comes on.
constexpr unsigned kDigitOn = 1;

// Just after the second scan has read its last row.
constexpr unsigned kDebouncePosition = kScanTicks + kKeySteps + 1;

// One cycle renews both readings of the keys, and the next takes them into the map.
constexpr unsigned kSettleTicks = 2 * kCycleTicks;

constexpr unsigned kFirstRowPin = 4;  // E
constexpr std::uint8_t kDigitsOff = 0x0F;

unsigned digit_at(unsigned step) { return (step - kKeySteps) / kSlotSteps; }
unsigned slot_step_at(unsigned step) { return (step - kKeySteps) % kSlotSteps; }

}  // namespace

std::optional<Taken> Chip::set_inputs(Inputs inputs) {
  std::optional<Taken> taken;
  if (inputs_.clk && !inputs.clk) {
    mosi_.restart();
    state_.spi.clock_fell(state_.keyboard.map);
  } else if (!inputs_.clk && inputs.clk) {
    // The interface reset's discarding is left until now, because sample() may follow advance().
    if (state_.spi.ticks_to_reset == 0) mosi_.restart();
    // MOSI may change as CLK rises, so its old level is the last that counts.
    taken = {.bit = mosi_.bit(inputs_.mosi)};
    taken->command = state_.spi.clock_rose(taken->bit);
    if (const auto& command = taken->command)
      taken->effect = state_.registers.write(command->address, command->data);
  }
  inputs_ = inputs;
  return taken;
}

void Chip::advance(std::uint64_t ticks) {
  state_.spi.advance(ticks);
  if (ticks > kSettleTicks + kScanTicks) {
    // Once the keys have settled, a whole cycle moves only the blink. At least a scan is kept
    // back, so that the last digit to be switched on sees the right phase.
    scan(kSettleTicks);
    ticks -= kSettleTicks;
    const std::uint64_t cycles = (ticks - kScanTicks) / kCycleTicks;
    state_.blink.advance(cycles * kScansPerCycle, state_.registers.blink_scans);
    ticks -= cycles * kCycleTicks;
  }
  scan(ticks);
}

void Chip::scan(std::uint64_t ticks) {
  for (; ticks > 0; --ticks) {
    if (++state_.position == kCycleTicks) state_.position = 0;
    const unsigned step = state_.position % kScanTicks;
    if (step == 0) {
      state_.blink.advance(1, state_.registers.blink_scans);
    } else if (step <= kKeySteps) {
      const unsigned ended = step - 1;
      state_.keyboard.read_row(ended / Keyboard::kRows, ended % Keyboard::kRows, inputs_.switches);
      if (step == kKeySteps) state_.keyboard.choose_reading();
    } else if (slot_step_at(step) == kDigitOn) {
      state_.segments = state_.registers.lit_segments(digit_at(step), state_.blink.dark);
    }
    if (state_.position == kDebouncePosition) state_.keyboard.debounce();
  }
}

Outputs Chip::outputs() const {
  const unsigned step = state_.position % kScanTicks;
  Outputs outputs{.miso = state_.spi.miso,
                  .key = state_.keyboard.key,
                  .dig = kDigitsOff,
                  .seg = 0,
                  .seg_oe = 0xFF};
  if (step < kKeySteps) {
    outputs.seg_oe = static_cast<std::uint8_t>(1U << (kFirstRowPin + step % Keyboard::kRows));
  } else if (slot_step_at(step) >= kDigitOn) {
    outputs.dig = static_cast<std::uint8_t>(kDigitsOff & ~(1U << digit_at(step)));
    outputs.seg = state_.segments;
  }
  return outputs;
}

}  // namespace dispsim::golden::bc7278
