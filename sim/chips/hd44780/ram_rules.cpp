#include "sim/chips/hd44780/ram_rules.h"

#include <fmt/core.h>

#include "sim/chips/hd44780/advice.h"

namespace dispsim::hd44780 {

void RamRules::check(const model::Transfer& transfer, const model::State& state,
                     const Report& report) {
  shifted_ = display_was_shifted(state);
  if (transfer.rs)
    return transfer.read ? check_read(report) : check_write(transfer.byte, state, report);
  if (!transfer.read) check_instruction(transfer, state, report);
}

void RamRules::check_instruction(const model::Transfer& transfer, const model::State& state,
                                 const Report& report) {
  using enum Instruction;
  const Instruction instruction = model::decode(transfer);
  const bool sets_address = instruction == set_ddram_address || instruction == set_cgram_address;
  const bool goes_home = instruction == clear_display || instruction == return_home;
  if (sets_address || goes_home) {
    check_glyphs(state, report);
    only_codes_ = false;
  }
  if (sets_address) cgram_writes_ = 0;

  model::State after = state;
  model::execute(after, transfer);
  if (model::loads_data_register(state, transfer)) {
    data_register_ = DataRegister::loaded;
  } else if ((goes_home || after.ac != state.ac) && data_register_ == DataRegister::loaded) {
    data_register_ = DataRegister::stale;
  }
  if (instruction == set_ddram_address) check_ddram_address(transfer.byte, state, report);
}

void RamRules::check_ddram_address(unsigned byte, const model::State& state, const Report& report) {
  const bool two_lines = state.two_lines;
  const unsigned address = byte & 0x7F;
  const unsigned acts_as = model::address_of(model::cell_at(address, two_lines), two_lines);
  if (acts_as == address) return;
  const bool needs_line_2 =
      needs_two_lines_ && model::address_of(model::cell_at(address, true), true) == address;
  if (needs_line_2 && !one_line_) one_line_ = explain_one_line(report);
  report.caused_by(needs_line_2 ? one_line_ : std::nullopt)
      .add(rule::kInvalidDdramAddress,
           fmt::format("DDRAM address {:02X}H does not exist; it acts as {:02X}H here, but a real "
                       "part may differ. Use {}",
                       address, acts_as,
                       two_lines ? "00H-27H or 40H-67H with two lines" : "00H-4FH with one line"));
}

// After whole glyphs come a few bytes that could each be a glyph's code.
void RamRules::check_glyphs(const model::State& state, const Report& report) const {
  const int extra = cgram_writes_ % kCellHeight;
  if (cgram_writes_ <= kCellHeight || extra == 0 || !only_codes_ ||
      (state.tall_font && !state.two_lines))
    return;
  report.add(rule::kLeftInCgram,
             fmt::format("AC was left in CGRAM after a glyph, so {} went there and not to the "
                         "screen; set a DDRAM address after defining a glyph",
                         counted(static_cast<std::size_t>(extra), "character code")));
}

void RamRules::check_read(const Report& report) {
  if (data_register_ == DataRegister::written) {
    report.add(rule::kReadAfterWrite,
               "this read returns the byte last written, not the contents of the RAM; set "
               "an address first");
  } else if (data_register_ == DataRegister::stale) {
    report.add(rule::kStaleRead,
               "this read returns an old byte: AC moved without loading the data "
               "register; set an address first");
  }
  data_register_ = DataRegister::loaded;
}

void RamRules::check_write(unsigned byte, const model::State& state, const Report& report) {
  data_register_ = DataRegister::written;
  if (!state.cgram_selected || cgram_writes_ < 0) return;
  only_codes_ = byte < kGlyphCodes && (cgram_writes_ % kCellHeight == 0 || only_codes_);
  if (++cgram_writes_ <= kCellHeight || byte < ' ' || byte > '~') return;
  cgram_writes_ = -1;
  report.add(rule::kTextIntoCgram,
             fmt::format("'{:c}' went into CGRAM; after defining a glyph, set a "
                         "DDRAM address before writing text",
                         static_cast<char>(byte)));
}

}  // namespace dispsim::hd44780
