// The rules of using the two RAMs: their addresses, and the data register between them and the bus.
#pragma once

#include "sim/chips/hd44780/operation.h"

namespace dispsim::hd44780 {

class RamRules {
 public:
  // Each whole byte that the chip takes, before it has had its effect on `state`.
  void check(const model::Transfer& transfer, const model::State& state, const Report& report);
  void check_glyphs(const model::State& state, const Report& report) const;

  bool display_was_shifted(const model::State& state) const { return shifted_ || state.shift != 0; }

 private:
  static constexpr unsigned kGlyphCodes = 8;

  enum class DataRegister { loaded, written, stale };

  void check_instruction(const model::Transfer& transfer, const model::State& state,
                         const Report& report);
  static void check_ddram_address(unsigned byte, const model::State& state, const Report& report);
  void check_read(const Report& report);
  void check_write(unsigned byte, const model::State& state, const Report& report);

  DataRegister data_register_ = DataRegister::loaded;
  int cgram_writes_ = 0;     // since the address was set; negative once hinted at
  bool only_codes_ = false;  // since the last whole glyph
  bool shifted_ = false;
};

}  // namespace dispsim::hd44780
