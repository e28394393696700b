// From an address in the firmware to the lines of its source. Debian's avr-gcc writes stabs for -g,
// and Arduino's writes DWARF.
#pragma once

#include <cstdint>
#include <map>
#include <memory>
#include <string>
#include <vector>

#include "sim/avr/elf.h"
#include "sim/base/error.h"
#include "sim/base/text.h"

struct Dwarf;

namespace dispsim::avr {

class Sources {
 public:
  explicit Sources(std::string elf);

  // For an address and then those of its callers, each as FILE:LINE. Lines in Arduino's core, its
  // libraries and avr-libc are left out, unless there are no others.
  Strings describe(const std::vector<std::uint32_t>& calls);
  // Whether stabs have hidden all of the firmware's own lines for any of those.
  bool needs_dwarf() const { return needs_dwarf_; }

 private:
  void read_stabs();
  // The line, and then each line that it was inlined into.
  std::vector<Place> lines_at(std::uint32_t address) const;
  std::vector<Place> dwarf_lines_at(std::uint32_t address) const;

  ElfFile elf_;
  std::unique_ptr<Dwarf, int (*)(Dwarf*)> dwarf_;
  std::map<std::uint32_t, Place> stabs_;  // from each address on; line 0 where there is none
  bool needs_dwarf_ = false;
};

}  // namespace dispsim::avr
