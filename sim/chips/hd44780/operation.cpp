#include "sim/chips/hd44780/operation.h"

#include <fmt/core.h>

namespace dispsim::hd44780 {
namespace {

std::string describe_instruction(unsigned byte) {
  const auto bit = [byte](int number) { return byte >> number & 1; };
  const std::string_view direction = bit(2) != 0 ? "right" : "left";
  switch (instruction_of(byte)) {
    case Instruction::set_ddram_address:
      return fmt::format("Set DDRAM Address {:02X}H", byte & 0x7F);
    case Instruction::set_cgram_address:
      return fmt::format("Set CGRAM Address {:02X}H", byte & 0x3F);
    case Instruction::function_set:
      return fmt::format("Function Set DL={} N={} F={}", bit(4), bit(3), bit(2));
    case Instruction::display_shift:
      return fmt::format("Display Shift {}", direction);
    case Instruction::cursor_shift:
      return fmt::format("Cursor Shift {}", direction);
    case Instruction::display_control:
      return fmt::format("Display Control D={} C={} B={}", bit(2), bit(1), bit(0));
    case Instruction::entry_mode_set:
      return fmt::format("Entry Mode Set I/D={} S={}", bit(1), bit(0));
    case Instruction::return_home:
      return "Return Home";
    case Instruction::clear_display:
      return "Clear Display";
    case Instruction::none:
      break;
  }
  return "Instruction 00H";
}

}  // namespace

Instruction instruction_of(unsigned byte) {
  if (byte >= 0x80) return Instruction::set_ddram_address;
  if (byte >= 0x40) return Instruction::set_cgram_address;
  if (byte >= 0x20) return Instruction::function_set;
  if (byte >= 0x18) return Instruction::display_shift;
  if (byte >= 0x10) return Instruction::cursor_shift;
  if (byte >= 0x08) return Instruction::display_control;
  if (byte >= 0x04) return Instruction::entry_mode_set;
  if (byte >= 0x02) return Instruction::return_home;
  return byte == 0x01 ? Instruction::clear_display : Instruction::none;
}

std::string Described::text() const {
  const unsigned byte = transfer.byte;
  if (!transfer.rs) {
    return transfer.read ? fmt::format("Status BF={} AC={:02X}H", byte >> 7, byte & 0x7F)
                         : describe_instruction(byte);
  }
  const std::string text = fmt::format("{} {:02X}H", transfer.read ? "Read" : "Write", byte);
  if (in_cgram) return text + " (CGRAM)";
  const char32_t character = model::font(rom)[byte].character;
  return character == 0 ? text : text + " '" + to_utf8(character) + "'";
}

}  // namespace dispsim::hd44780
