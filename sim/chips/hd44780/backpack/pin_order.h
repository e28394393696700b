// Which of the expander's ports goes to which of the display's pins.
#pragma once

#include <array>
#include <cstdint>
#include <string>

#include "sim/base/value.h"
#include "sim/chips/hd44780/causes/rewiring.h"

namespace dispsim::hd44780::backpack {

enum class Wire { db4, db5, db6, db7, rs, rw, e1, e2, backlight, none };

inline constexpr const char* kUsualOrder = "RS,RW,E,BL,DB4,DB5,DB6,DB7";

struct PinOrder {
  std::array<Wire, 8> ports;  // from P0
  bool lit_by = true;         // the level that lights the backlight

  // As in "RS,RW,E,!BL,DB4,DB5,DB6,DB7". With two chips the strobes are E1 and E2.
  static PinOrder parse(const Value& list, bool two_chips);
  std::string text() const;

  int port_of(Wire wire) const;  // or -1
  std::uint8_t mask(Wire wire) const;
  // The ports that can read high. A plain backlight's feeds the base of a transistor.
  std::uint8_t readable() const {
    return static_cast<std::uint8_t>(lit_by ? ~mask(Wire::backlight) : 0xFF);
  }
  std::uint8_t with_nibble(unsigned nibble) const;
  unsigned nibble_in(std::uint8_t levels) const;

  // The orders that a driver may have been written for. The commonest come first.
  std::vector<PinOrder> others() const;
  // The ports are the wires, with one more that stands for a pin's pull-up.
  static constexpr std::uint16_t kPulledUp = 0x100;
  Rewiring wiring() const;

  // The ports between strobes. A read leaves DB7-4 high, for the display to pull down.
  std::uint8_t levels(bool rs, bool read, unsigned nibble, bool lit) const;
};

std::string name_of(Wire wire, bool two_chips);

}  // namespace dispsim::hd44780::backpack
