// The rules of using the two RAMs: their addresses, and the data register between them and the bus.
#pragma once

#include "sim/chips/hd44780/operation.h"

namespace dispsim::hd44780 {

class RamRules {
 public:
  explicit RamRules(Findings& findings) : findings_(findings) {}

  // Each whole byte that the chip takes, before it has had its effect on `state`.
  void check(const model::Transfer& transfer, const model::State& state);
  void check_glyphs(const model::State& state);

  bool display_was_shifted() const { return shifted_; }

 private:
  static constexpr unsigned kGlyphCodes = 8;

  enum class DataRegister { loaded, written, stale };

  void check_instruction(unsigned byte, const model::State& state);
  void check_ddram_address(unsigned byte, const model::State& state);
  void check_read();
  void check_write(unsigned byte, const model::State& state);

  Findings& findings_;
  DataRegister data_register_ = DataRegister::loaded;
  int cgram_writes_ = 0;     // since the address was set; negative once hinted at
  bool only_codes_ = false;  // since the last whole glyph
  bool shifted_ = false;
};

}  // namespace dispsim::hd44780
