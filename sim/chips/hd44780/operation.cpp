#include "sim/chips/hd44780/operation.h"

#include <fmt/core.h>

namespace dispsim::hd44780 {
namespace {

std::string describe_instruction(const model::Transfer& transfer) {
  const unsigned byte = transfer.byte;
  const auto bit = [byte](int number) { return byte >> number & 1; };
  switch (model::decode(transfer)) {
    case Instruction::set_ddram_address:
      return fmt::format("Set DDRAM Address {:02X}H", byte & 0x7F);
    case Instruction::set_cgram_address:
      return fmt::format("Set CGRAM Address {:02X}H", byte & 0x3F);
    case Instruction::function_set:
      return fmt::format("Function Set DL={} N={} F={}", bit(4), bit(3), bit(2));
    case Instruction::cursor_or_display_shift:
      return fmt::format("{} Shift {}", bit(3) != 0 ? "Display" : "Cursor",
                         bit(2) != 0 ? "right" : "left");
    case Instruction::display_control:
      return fmt::format("Display Control D={} C={} B={}", bit(2), bit(1), bit(0));
    case Instruction::entry_mode_set:
      return fmt::format("Entry Mode Set I/D={} S={}", bit(1), bit(0));
    case Instruction::return_home:
      return "Return Home";
    case Instruction::clear_display:
      return "Clear Display";
    default:
      return "Instruction 00H";
  }
}

}  // namespace

std::string Described::text() const {
  const unsigned byte = transfer.byte;
  if (!transfer.rs) {
    return transfer.read ? fmt::format("Status BF={} AC={:02X}H", byte >> 7, byte & 0x7F)
                         : describe_instruction(transfer);
  }
  const std::string text = fmt::format("{} {:02X}H", transfer.read ? "Read" : "Write", byte);
  if (in_cgram) return text + " (CGRAM)";
  const char32_t character = model::font(rom)[byte].character;
  return character == 0 ? text : text + " '" + to_utf8(character) + "'";
}

}  // namespace dispsim::hd44780
