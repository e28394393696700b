// Finds a data line that has stopped changing, for longer than any text would keep it still.
#pragma once

#include <array>
#include <vector>

#include "sim/chips/hd44780/causes/trial.h"

namespace dispsim::hd44780 {

class StuckLine {
 public:
  // Each write, and whether the host sends its bytes as nibbles.
  void take(const Strobe& write, bool in_nibbles);
  // A host that `has_failed` needs less evidence against a line that has never moved.
  std::optional<Cause> explain(bool has_failed, const Report& report) const;

 private:
  struct Change {
    std::size_t characters = 0;  // that had been begun before it
    Spot spot = {};
  };

  std::vector<std::uint8_t> characters_since(const Change& change) const;

  std::array<Change, 8> changes_;          // the last of each line
  std::array<std::uint8_t, 64> latest_{};  // a ring
  std::size_t characters_ = 0;
  std::optional<std::uint8_t> levels_;
  unsigned moved_ = 0;  // the lines that ever have
  bool in_nibbles_ = false;
  bool has_half_ = false;  // of a character
};

}  // namespace dispsim::hd44780
