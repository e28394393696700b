// The key matrix and its debounce. In every map here bit 0 is S0, and 1 is open.
#pragma once

#include <array>
#include <cstdint>

namespace dispsim::golden::bc7278 {

struct Keyboard {
  static constexpr unsigned kRows = 4;
  static constexpr unsigned kColumns = 4;
  static constexpr unsigned kPasses = 2;  // over the rows, in each scan
  static constexpr std::uint16_t kAllOpen = 0xFFFF;

  std::array<std::uint16_t, kPasses> passes = {kAllOpen, kAllOpen};
  std::uint16_t reading = kAllOpen;
  std::uint16_t previous_reading = kAllOpen;
  std::uint16_t map = kAllOpen;
  bool key = true;  // the KEY pin

  void read_row(unsigned pass, unsigned row, std::uint16_t closed_switches);
  void choose_reading();
  void debounce();

  bool operator==(const Keyboard&) const = default;
};

}  // namespace dispsim::golden::bc7278
