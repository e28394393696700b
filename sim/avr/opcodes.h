// The few instructions that need more than simavr gives them.
#pragma once

#include <sim_avr.h>

#include <cstdint>

namespace dispsim::avr {

struct Opcode {
  static constexpr std::uint16_t kJumpToSelf = 0xCFFF;
  static constexpr std::uint16_t kReti = 0x9518;
  static constexpr std::uint16_t kSleep = 0x9588;
  static constexpr std::uint16_t kWdr = 0x95A8;
  static constexpr std::uint32_t kBytes = 2;

  std::uint16_t word;

  static Opcode at(const avr_t& avr, std::uint32_t address) {
    if (address >= avr.flashend) return {0};
    return {static_cast<std::uint16_t>(avr.flash[address] | avr.flash[address + 1] << 8)};
  }

  // RCALL, CALL, ICALL or EICALL. An RCALL of the next instruction only makes room on the stack.
  bool is_call() const {
    return ((word & 0xF000) == 0xD000 && word != 0xD000) || (word & 0xFE0E) == 0x940E ||
           (word & 0xFFEF) == 0x9509;
  }

  // Of the register that it writes: one for SBI and CBI, and otherwise all.
  std::uint8_t bits_written() const {
    return (word & 0xFD00) == 0x9800 ? static_cast<std::uint8_t>(1 << (word & 7)) : 0xFF;
  }
};

}  // namespace dispsim::avr
