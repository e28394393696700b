#include "sim/chips/hd44780/ram_rules.h"

#include <fmt/core.h>

#include <utility>

namespace dispsim::hd44780 {

void RamRules::check(const model::Transfer& transfer, const model::State& state) {
  if (transfer.rs) return transfer.read ? check_read() : check_write(transfer.byte, state);
  if (!transfer.read) check_instruction(transfer.byte, state);
}

void RamRules::check_instruction(unsigned byte, const model::State& state) {
  using enum Instruction;
  const Instruction instruction = instruction_of(byte);
  const bool sets_address = instruction == set_ddram_address || instruction == set_cgram_address;
  const bool moves_address =
      instruction == cursor_shift || instruction == clear_display || instruction == return_home;
  if (sets_address || instruction == clear_display || instruction == return_home)
    check_glyphs(state);
  if (instruction == display_shift) shifted_ = true;
  if (sets_address) cgram_writes_ = 0;
  if (sets_address || (instruction == cursor_shift && !state.cgram_selected)) {
    data_register_ = DataRegister::loaded;
  } else if (moves_address && data_register_ == DataRegister::loaded) {
    data_register_ = DataRegister::stale;
  }
  if (instruction == set_ddram_address) check_ddram_address(byte, state);
}

void RamRules::check_ddram_address(unsigned byte, const model::State& state) {
  const bool two_lines = state.two_lines;
  const unsigned address = byte & 0x7F;
  const unsigned acts_as = model::address_of(model::cell_at(address, two_lines), two_lines);
  if (acts_as == address) return;
  findings_.violation(
      "invalid-ddram-address",
      fmt::format("DDRAM address {:02X}H does not exist; it acts as {:02X}H here, but a real "
                  "part may differ. Use {}",
                  address, acts_as,
                  two_lines ? "00H-27H or 40H-67H with two lines" : "00H-4FH with one line"));
}

// After whole glyphs come a few bytes that could each be a glyph's code.
void RamRules::check_glyphs(const model::State& state) {
  const int extra = cgram_writes_ % kCellHeight;
  if (cgram_writes_ <= kCellHeight || extra == 0 || !std::exchange(only_codes_, false) ||
      (state.tall_font && !state.two_lines))
    return;
  findings_.hint("left-in-cgram",
                 fmt::format("AC was left in CGRAM after a glyph, so {} went there and not to the "
                             "screen; set a DDRAM address after defining a glyph",
                             counted(static_cast<std::size_t>(extra), "character code")));
}

void RamRules::check_read() {
  if (data_register_ == DataRegister::written) {
    findings_.violation("read-after-write",
                        "this read returns the byte last written, not the contents of the RAM; set "
                        "an address first");
  } else if (data_register_ == DataRegister::stale) {
    findings_.hint("stale-read",
                   "this read returns an old byte: AC moved without loading the data "
                   "register; set an address first");
  }
  data_register_ = DataRegister::loaded;
}

void RamRules::check_write(unsigned byte, const model::State& state) {
  data_register_ = DataRegister::written;
  shifted_ = shifted_ || state.entry_shift;
  if (!state.cgram_selected || cgram_writes_ < 0) return;
  only_codes_ = byte < kGlyphCodes && (cgram_writes_ % kCellHeight == 0 || only_codes_);
  if (++cgram_writes_ <= kCellHeight || byte < ' ' || byte > '~') return;
  cgram_writes_ = -1;
  findings_.hint("text-into-cgram",
                 fmt::format("'{:c}' went into CGRAM; after defining a glyph, set a "
                             "DDRAM address before writing text",
                             static_cast<char>(byte)));
}

}  // namespace dispsim::hd44780
