#include "golden/bc7278/chip.h"

namespace dispsim::golden::bc7278 {
namespace {

constexpr unsigned kSlotTicks = 14;
constexpr unsigned kScanTicks = kDigits * kSlotTicks;  // 14 ms
constexpr unsigned kScansPerCycle = 2;
constexpr unsigned kCycleTicks = kScansPerCycle * kScanTicks;

// The steps of a digit's slot.
constexpr unsigned kDriveRow = 0;
constexpr unsigned kReadRow = 1;
constexpr unsigned kDigitOn = 2;

// Just after the second scan has read its last row.
constexpr unsigned kDebouncePosition = kCycleTicks - kSlotTicks + kDigitOn;

// One cycle renews both readings of the keys, and the next takes them into the map.
constexpr unsigned kSettleTicks = 2 * kCycleTicks;

constexpr unsigned kFirstRowPin = 4;  // E
constexpr std::uint8_t kDigitsOff = 0x0F;

unsigned slot_at(unsigned position) { return position % kScanTicks / kSlotTicks; }
unsigned step_at(unsigned position) { return position % kSlotTicks; }

}  // namespace

void Chip::set_inputs(Inputs inputs) {
  if (inputs_.clk && !inputs.clk) {
    state_.spi.clock_fell(state_.keyboard.map);
  } else if (!inputs_.clk && inputs.clk) {
    // MOSI may change as CLK rises, so its old level is the bit.
    if (const auto command = state_.spi.clock_rose(inputs_.mosi)) {
      state_.registers.write(command->address, command->data);
    }
  }
  inputs_ = inputs;
}

void Chip::advance(std::uint64_t ticks) {
  state_.spi.advance(ticks);
  if (ticks > kSettleTicks + kSlotTicks) {
    // Once the keys have settled, a whole cycle moves only the blink. At least a slot is kept
    // back, so that the last digit to be switched on sees the right phase.
    scan(kSettleTicks);
    ticks -= kSettleTicks;
    const std::uint64_t cycles = (ticks - kSlotTicks) / kCycleTicks;
    state_.blink.advance(cycles * kScansPerCycle, state_.registers.blink_scans);
    ticks -= cycles * kCycleTicks;
  }
  scan(ticks);
}

void Chip::scan(std::uint64_t ticks) {
  for (; ticks > 0; --ticks) {
    if (++state_.position == kCycleTicks) state_.position = 0;
    const unsigned slot = slot_at(state_.position);
    const unsigned step = step_at(state_.position);
    if (step == kDriveRow && slot == 0) {
      state_.blink.advance(1, state_.registers.blink_scans);
    } else if (step == kReadRow) {
      state_.keyboard.read_row(slot, inputs_.switches);
    } else if (step == kDigitOn) {
      state_.segments = state_.registers.lit_segments(slot, state_.blink.dark);
    }
    if (state_.position == kDebouncePosition) state_.keyboard.debounce();
  }
}

Outputs Chip::outputs() const {
  const unsigned slot = slot_at(state_.position);
  const unsigned step = step_at(state_.position);
  Outputs outputs{.miso = state_.spi.miso,
                  .key = state_.keyboard.key,
                  .dig = kDigitsOff,
                  .seg = 0,
                  .seg_oe = 0xFF};
  if (step == kDriveRow) {
    outputs.seg_oe = static_cast<std::uint8_t>(1U << (kFirstRowPin + slot));
  } else if (step >= kDigitOn) {
    outputs.dig = static_cast<std::uint8_t>(kDigitsOff & ~(1U << slot));
    outputs.seg = state_.segments;
  }
  return outputs;
}

}  // namespace dispsim::golden::bc7278
