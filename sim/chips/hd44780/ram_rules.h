// The rules of using the two RAMs: their addresses, and the data register between them and the bus.
#pragma once

#include "sim/chips/hd44780/operation.h"

namespace dispsim::hd44780 {

class RamRules {
 public:
  explicit RamRules(bool needs_two_lines) : needs_two_lines_(needs_two_lines) {}

  // Each whole byte that the chip takes, before it has had its effect on `state`.
  void check(const model::Transfer& transfer, const model::State& state, const Report& report);
  void check_glyphs(const model::State& state, const Report& report) const;

  bool display_was_shifted(const model::State& state) const { return shifted_ || state.shift != 0; }
  bool told_of_one_line() const { return one_line_.has_value(); }

 private:
  static constexpr unsigned kGlyphCodes = 8;

  enum class DataRegister { loaded, written, stale };

  void check_instruction(const model::Transfer& transfer, const model::State& state,
                         const Report& report);
  void check_ddram_address(unsigned byte, const model::State& state, const Report& report);
  void check_read(const Report& report);
  void check_write(unsigned byte, const model::State& state, const Report& report);

  bool needs_two_lines_;  // the panel does
  std::optional<Cause> one_line_;
  DataRegister data_register_ = DataRegister::loaded;
  int cgram_writes_ = 0;     // since the address was set; negative once hinted at
  bool only_codes_ = false;  // since the last whole glyph
  bool shifted_ = false;
};

}  // namespace dispsim::hd44780
