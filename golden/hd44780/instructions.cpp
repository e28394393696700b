#include "golden/hd44780/instructions.h"

#include <bit>

namespace dispsim::golden::hd44780 {
namespace {

constexpr unsigned kIncrementBit = 0x02;     // I/D
constexpr unsigned kEntryShiftBit = 0x01;    // S
constexpr unsigned kDisplayBit = 0x04;       // D
constexpr unsigned kCursorBit = 0x02;        // C
constexpr unsigned kBlinkBit = 0x01;         // B
constexpr unsigned kShiftDisplayBit = 0x08;  // S/C
constexpr unsigned kRightBit = 0x04;         // R/L
constexpr unsigned kEightBitBit = 0x10;      // DL
constexpr unsigned kTwoLinesBit = 0x08;      // N
constexpr unsigned kTallFontBit = 0x04;      // F
constexpr unsigned kCgramAddressBits = 0x3F;
constexpr unsigned kDdramAddressBits = 0x7F;

bool has(Transfer transfer, unsigned bit) { return (transfer.byte & bit) != 0; }

unsigned step_around(unsigned value, bool up, unsigned size) {
  return (value + (up ? 1 : size - 1)) % size;
}

std::uint8_t& ram_at_ac(State& state) {
  return state.cgram_selected ? state.cgram[state.ac]
                              : state.ddram[cell_at(state.ac, state.two_lines)];
}

void set_ddram_address(State& state, unsigned address) {
  state.cgram_selected = false;
  state.ac = address_of(cell_at(address, state.two_lines), state.two_lines);
}

void step_ac(State& state, bool up) {
  if (state.cgram_selected) {
    state.ac = static_cast<std::uint8_t>(step_around(state.ac, up, kCgramBytes));
    return;
  }
  const unsigned cell = step_around(cell_at(state.ac, state.two_lines), up, kDdramCells);
  state.ac = address_of(cell, state.two_lines);
}

void shift_display(State& state, bool left) {
  const auto shift = static_cast<unsigned>(state.shift);
  state.shift = static_cast<int>(step_around(shift, left, kDdramCells));
}

void return_home(State& state) {
  set_ddram_address(state, 0);
  state.shift = 0;
}

}  // namespace

Instruction decode(Transfer transfer) {
  if (transfer.rs) return transfer.read ? Instruction::read_data : Instruction::write_data;
  return static_cast<Instruction>(std::bit_width(transfer.byte));
}

unsigned execution_ticks(Transfer transfer) {
  const Instruction instruction = decode(transfer);
  const bool slow =
      instruction == Instruction::clear_display || instruction == Instruction::return_home;
  return slow ? kClearTicks : kExecutionTicks;
}

bool loads_data_register(const State& state, Transfer transfer) {
  switch (decode(transfer)) {
    case Instruction::set_cgram_address:
    case Instruction::set_ddram_address:
    case Instruction::read_data:
      return true;
    case Instruction::cursor_or_display_shift:
      return !has(transfer, kShiftDisplayBit) && !state.cgram_selected;
    default:
      return false;
  }
}

void begin(State& state, Transfer transfer) {
  const Instruction instruction = decode(transfer);
  if (instruction == Instruction::function_set) state.eight_bit = has(transfer, kEightBitBit);
  if (instruction == Instruction::write_data) state.data_register = transfer.byte;
}

void execute(State& state, Transfer transfer) {
  switch (decode(transfer)) {
    case Instruction::none:
      break;
    case Instruction::clear_display:
      state.ddram.fill(kBlank);
      state.increment = true;
      return_home(state);
      break;
    case Instruction::return_home:
      return_home(state);
      break;
    case Instruction::entry_mode_set:
      state.increment = has(transfer, kIncrementBit);
      state.entry_shift = has(transfer, kEntryShiftBit);
      break;
    case Instruction::display_control:
      state.display_on = has(transfer, kDisplayBit);
      state.cursor_on = has(transfer, kCursorBit);
      state.blink_on = has(transfer, kBlinkBit);
      break;
    case Instruction::cursor_or_display_shift:
      if (has(transfer, kShiftDisplayBit)) {
        shift_display(state, !has(transfer, kRightBit));
      } else {
        step_ac(state, has(transfer, kRightBit));
      }
      break;
    case Instruction::function_set:
      state.two_lines = has(transfer, kTwoLinesBit);
      state.tall_font = has(transfer, kTallFontBit);
      // The new line mode may lack the address in AC.
      if (!state.cgram_selected) set_ddram_address(state, state.ac);
      break;
    case Instruction::set_cgram_address:
      state.cgram_selected = true;
      state.ac = transfer.byte & kCgramAddressBits;
      break;
    case Instruction::set_ddram_address:
      set_ddram_address(state, transfer.byte & kDdramAddressBits);
      break;
    case Instruction::write_data:
      ram_at_ac(state) = transfer.byte;
      state.last_write.note((state.cgram_selected ? 0x80U : 0) | state.ac, transfer.byte);
      step_ac(state, state.increment);
      if (state.entry_shift && !state.cgram_selected) shift_display(state, state.increment);
      break;
    case Instruction::read_data:
      step_ac(state, state.increment);
      break;
  }
}

void load_data_register(State& state) { state.data_register = ram_at_ac(state); }

}  // namespace dispsim::golden::hd44780
