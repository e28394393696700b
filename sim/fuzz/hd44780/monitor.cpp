#include "sim/fuzz/hd44780/monitor.h"

#include "golden/hd44780/instructions.h"
#include "sim/fuzz/hd44780/plan.h"

namespace dispsim::hd44780 {
namespace {

Coordinate duty_of(const model::State& state) {
  return axis::kDuty(state.two_lines ? "1/16" : state.tall_font ? "1/11" : "1/8");
}

// Adds the value on `ends` that stands for this cell, if there is one.
void add_end(Observation& observed, const Axis& ends, unsigned cell) {
  for (std::size_t i = 0; i < axis::kEndCells.size(); ++i) {
    if (axis::kEndCells[i] == cell) observed.push_back(ends(i));
  }
}

void add_step(Observation& observed, const model::State& state, std::string_view step, bool up) {
  observed.insert(observed.end(), {axis::kStep(step), axis::kDirection(up)});
  if (!state.cgram_selected) {
    add_end(observed, axis::kEnd, model::cell_at(state.ac, state.two_lines));
  } else if (state.ac == 0 || state.ac == model::kCgramBytes - 1) {
    observed.push_back(axis::kEnd(state.ac == 0 ? "CGRAM 00H" : "CGRAM 3FH"));
  }
}

void add_shift(Observation& observed, const model::State& state, std::string_view shifter,
               bool up) {
  observed.insert(observed.end(), {axis::kShifter(shifter), axis::kDirection(up)});
  add_end(observed, axis::kShift, static_cast<unsigned>(state.shift));
}

void add_address(Observation& observed, std::string_view placer, unsigned address) {
  observed.insert(observed.end(),
                  {axis::kPlacer(placer), axis::kAddress(axis::kAddresses.find(address))});
}

}  // namespace

ChipMonitor::ChipMonitor(const Settings& settings, Levels at_power_on, Coverage& coverage)
    : Monitor(settings.clocking, coverage),
      settings_(settings),
      controller_(settings.variant, inputs_of(at_power_on)),
      scan_(settings.variant, settings.rom),
      seen_(SampledPins::by_all(at_power_on)) {}

void ChipMonitor::take_pins(const SampledPins& seen) {
  const SampledPins before = std::exchange(seen_, seen);
  if (kE.high(before.chips[0] & ~seen.chips[0])) {
    take_strobe(inputs_of(before.chips[0]), inputs_of(seen.chips[0]),
                kE2.high(before.chips[1] & ~seen.chips[1]));
  } else {
    controller_.set_inputs(inputs_of(seen.chips[0]));
  }
}

void ChipMonitor::take_strobe(model::Inputs strobe, model::Inputs after, bool to_both_chips) {
  const model::State before = state();
  const std::size_t kind = (strobe.rs ? 2U : 0U) + (strobe.rw ? 1U : 0U);
  const std::string_view part = before.eight_bit       ? "byte"
                                : before.second_nibble ? "second nibble"
                                                       : "first nibble";
  Observation observed{axis::kStrobe(kind), axis::kPart(part), axis::kWidth(before.eight_bit)};
  if (to_both_chips) observed.push_back(axis::kBothChips(kind));
  if (busy_ticks() > 0) {
    observed.push_back(axis::kBusy(is_powering_on() ? "power-on"
                                   : is_slow_       ? "Clear or Home"
                                                    : "another instruction"));
  }

  const bool was_ready = busy_ticks() == 0;
  const std::optional<model::Transfer> transfer = controller_.set_inputs(after);
  if (state().second_nibble && !before.second_nibble) first_nibble_ = kind;
  if (before.second_nibble && !state().second_nibble)
    observed.insert(observed.end(), {axis::kFirstNibble(first_nibble_), axis::kSecondNibble(kind)});

  if (transfer && was_ready) {
    const bool is_status = transfer->read && !transfer->rs;
    if (!is_status) hold_instruction(before, *transfer);
    address_was_read_ = is_status;
  }
  hold(observed);
}

void ChipMonitor::hold_instruction(const model::State& before, model::Transfer transfer) {
  using model::Instruction;
  const Instruction instruction = model::decode(transfer);
  model::State after = before;
  model::execute(after, transfer);

  Observation observed{axis::kInstruction(instruction),
                       axis::kWidth(before.eight_bit),
                       duty_of(before),
                       axis::kLines(before.two_lines),
                       axis::kRam(before.cgram_selected),
                       axis::kIncrement(before.increment),
                       axis::kEntryShift(before.entry_shift)};
  if (transfer.rs) {
    add_step(observed, before, transfer.read ? "read" : "write", before.increment);
    if (after.shift != before.shift) add_shift(observed, before, "write", before.increment);
  } else if (instruction == Instruction::cursor_or_display_shift) {
    constexpr unsigned kRightBit = 0x04;
    const bool right = (transfer.byte & kRightBit) != 0;
    after.shift != before.shift ? add_shift(observed, before, "instruction", !right)
                                : add_step(observed, before, "cursor shift", right);
  } else if (instruction == Instruction::set_ddram_address) {
    add_address(observed, "Set DDRAM Address", transfer.byte & axis::kAddresses.last);
  } else if (after.two_lines != before.two_lines && !before.cgram_selected) {
    add_address(observed, "a change of N", before.ac);
  }

  drop();
  hold(observed);
  is_slow_ = model::execution_ticks(transfer) == model::kClearTicks;
  switched_display_ = instruction == Instruction::display_control;
  steady_rows_ = 0;
}

void ChipMonitor::tick() {
  scan_.tick(state());
  controller_.advance(1);
  if (!scan_.cl1() || busy_ticks() > 0 || scan_.duty() != model::Duty::of(state())) return;

  ++steady_rows_;
  if (!has_shown_frame()) return;
  if (address_was_read_ && (state().display_on || switched_display_)) confirm();
  if (state().display_on && steady_rows_ % scan_.duty().rows() == 1) count_screen();
}

void ChipMonitor::count_screen() {
  const model::State& shown = state();
  constexpr unsigned kCgramCodes = 0x10;
  const bool has_glyphs = shown.cgram != decltype(shown.cgram){};
  std::array<bool, axis::kCodes.firsts.size()> present{};
  for (const unsigned code : shown.ddram) {
    if (code >= kCgramCodes || has_glyphs) present[axis::kCodes.find(code)] = true;
  }
  for (std::size_t i = 0; i < present.size(); ++i) {
    if (present[i]) count({axis::kCode(i), duty_of(shown)});
  }

  const bool has_cell =
      model::address_of(model::cell_at(shown.ac, shown.two_lines), shown.two_lines) == shown.ac;
  const bool blinked = ticks() % model::kBlinkTicks < scan_.duty().frame_ticks();
  if (!has_cell || (shown.blink_on && blinked)) return;
  count({axis::kCursor(shown.cursor_on),
         axis::kBlink(!shown.blink_on     ? "off"
                      : blinks_as_block() ? "block"
                                          : "character"),
         duty_of(shown), axis::kRam(shown.cgram_selected), axis::kShifted(shown.shift != 0)});
}

Observation ChipMonitor::moments() const {
  Observation due;
  if (!tick_is_next()) return due;
  if (busy_ticks() == 1) due.push_back(axis::kMoment("BF falls"));
  if (ticks_to_blink() == 1 && state().blink_on)
    due.push_back(axis::kBlinkFlip(!blinks_as_block()));
  if ((ticks() + 1) % model::kSlotTicks != 0) return due;

  model::Scan next = scan_;
  next.tick(state());
  due.push_back(axis::kMoment(!next.cl1()       ? "slot starts"
                              : next.row() == 0 ? "frame starts"
                                                : "row starts"));
  return due;
}

}  // namespace dispsim::hd44780
