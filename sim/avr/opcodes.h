// The few instructions that need more than simavr gives them.
#pragma once

#include <sim_avr.h>

#include <array>
#include <cstdint>
#include <optional>

namespace dispsim::avr {

struct Opcode {
  static constexpr std::uint16_t kErased = 0xFFFF;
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

  // The address that an LD, LDD or LDS reads, given X, Y and Z as they were before it.
  std::optional<std::uint16_t> address_read(const std::array<std::uint16_t, 3>& pointers,
                                            Opcode next) const {
    const auto [x, y, z] = pointers;
    const int y_or_z = (word & 8) != 0 ? y : z;
    if ((word & 0xD200) == 0x8000)
      return static_cast<std::uint16_t>(y_or_z +
                                        ((word >> 8 & 0x20) | (word >> 7 & 0x18) | (word & 7)));
    const int form = word & 0xF;
    if ((word & 0xFE00) != 0x9000 || form == 0xF || (form >= 3 && form <= 8)) return std::nullopt;
    if (form == 0) return next.word;
    return static_cast<std::uint16_t>((form >= 0xC ? x : y_or_z) - ((form & 3) == 2 ? 1 : 0));
  }

  // Of the register that it writes: one for SBI and CBI, and otherwise all.
  std::uint8_t bits_written() const {
    return (word & 0xFD00) == 0x9800 ? static_cast<std::uint8_t>(1 << (word & 7)) : 0xFF;
  }
};

}  // namespace dispsim::avr
