// The command table: what each accepted byte does to the registers and the RAMs.
#pragma once

#include <cstdint>

#include "controller.h"

namespace dispsim::golden::hd44780 {

// In the order of their opcodes: an instruction is named by its highest set bit.
enum class Instruction {
  none,
  clear_display,
  return_home,
  entry_mode_set,
  display_control,
  cursor_or_display_shift,
  function_set,
  set_cgram_address,
  set_ddram_address,
  write_data,
  read_data,
};

inline constexpr std::uint8_t kBlank = 0x20;

// These take any transfer but a status read, which executes nothing.
Instruction decode(Transfer transfer);
unsigned execution_ticks(Transfer transfer);
bool loads_data_register(const State& state, Transfer transfer);

// What changes as the byte is accepted, because the very next strobe depends on it.
void begin(State& state, Transfer transfer);

// What changes on the next slot tick: all the rest.
void execute(State& state, Transfer transfer);

void load_data_register(State& state);

}  // namespace dispsim::golden::hd44780
