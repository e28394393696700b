// The HD44780 on the bench: its pins and its configuration.
#pragma once

#include <memory>

#include "golden/hd44780/chip.h"
#include "sim/bench/chip_type.h"
#include "sim/parts/strobe_timing.h"

namespace dispsim::hd44780 {

namespace model = golden::hd44780;

inline constexpr Field kRs{0};
inline constexpr Field kRw{1};
inline constexpr Field kE{2};
inline constexpr Field kDb{3, 8};
inline constexpr Levels kBus = kRs.mask() | kRw.mask() | kDb.mask();

enum Output : std::size_t { kDbOut, kCom, kSeg, kM, kCl1, kCl2, kD };

inline constexpr unsigned kBusyFlag = 0x80;
inline constexpr Time kAccessTime{100};

inline constexpr int kCellWidth = 5;  // dots
inline constexpr int kCellHeight = 8;
inline constexpr int kTallCellHeight = 11;
inline constexpr std::uint64_t kLongestFrameTicks = 4400;  // 11 rows of 400

// How a panel's character cells are wired to the two lines that the chip scans.
struct Geometry {
  struct Source {
    int line;      // 0 for COM1-8, 1 for COM9-16
    int position;  // along that line
  };

  int columns;
  int rows;
  bool split = false;  // its right half is line 2

  Source source(int row, int column) const {
    if (split) return {column / (columns / 2), column % (columns / 2)};
    return {row % 2, row / 2 * columns + column};
  }
  bool two_lines() const { return rows > 1 || split; }
};

struct Settings {
  Geometry geometry;
  model::Variant variant;
  model::Rom rom;
  Clocking clocking;
  StrobeTiming::Limits bus;
};

// The waits of initialising by instruction.
inline constexpr Time kPowerOnWait = std::chrono::milliseconds{15};
inline constexpr Time kFirstInitWait = std::chrono::microseconds{4100};
inline constexpr Time kSecondInitWait = std::chrono::microseconds{100};

inline model::Inputs inputs_of(Levels levels) {
  return {kRs.high(levels), kRw.high(levels), kE.high(levels), kDb.byte(levels)};
}

// See sim/parts/assembly.h.
Board describe_board(const Settings& settings);
Reference make_reference(const Settings& settings, Levels at_power_on, Findings& findings);
std::unique_ptr<Model> make_golden(const Settings& settings, Levels at_power_on);
std::unique_ptr<Model> make_core(const Settings& settings, Levels at_power_on, bool traced);
std::unique_ptr<Panel> make_panel(const Settings& settings, Findings& findings);
std::unique_ptr<HostSteps> make_host(const Settings& settings, const Board& board);
RandomHost make_random_host(const Settings& settings);
RandomHost make_legal_host(const Settings& settings);
ChipType chip();

}  // namespace dispsim::hd44780
