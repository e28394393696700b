// The HD44780 on the bench: its pins and its configuration.
#pragma once

#include <memory>

#include "golden/hd44780/chip.h"
#include "sim/bench/chip_type.h"
#include "sim/chips/hd44780/backpack/board.h"
#include "sim/chips/hd44780/geometry.h"
#include "sim/chips/hd44780/rules.h"
#include "sim/parts/strobe_timing.h"

namespace dispsim::hd44780 {

namespace model = golden::hd44780;

inline constexpr Field kRs{0};
inline constexpr Field kRw{1};
inline constexpr Field kE{2};
inline constexpr Field kDb{3, 8};
inline constexpr Field kE2{11};  // of a 40x4 panel, whose E1 is kE
inline constexpr Levels kBus = kRs.mask() | kRw.mask() | kDb.mask();

enum Output : std::size_t { kDbOut, kCom, kSeg, kM, kCl1, kCl2, kD };
inline constexpr std::size_t kSecondChip = kD;  // add this for its drive pins

inline constexpr unsigned kBusyFlag = 0x80;
inline constexpr Time kAccessTime{100};

inline constexpr int kCellWidth = 5;  // dots
inline constexpr int kCellHeight = 8;
inline constexpr int kTallCellHeight = 11;
inline constexpr std::uint64_t kLongestFrameTicks = 4400;  // 11 rows of 400

struct Settings {
  Geometry geometry;
  model::Variant variant;
  model::Rom rom;
  Clocking clocking;
  StrobeTiming::Limits bus;
  std::optional<backpack::Settings> backpack;

  bool can_read() const { return !backpack || backpack->order.mask(backpack::Wire::rw) != 0; }
  // `chip` counts from 0.
  std::string strobe_name(std::size_t chip) const {
    return geometry.two_chips() ? "E" + std::to_string(chip + 1) : "E";
  }
};

// The waits of initialising by instruction.
inline constexpr Time kPowerOnWait = std::chrono::milliseconds{15};
inline constexpr Time kFirstInitWait = std::chrono::microseconds{4100};
inline constexpr Time kSecondInitWait = std::chrono::microseconds{100};

inline model::Inputs inputs_of(Levels levels) {
  return {kRs.high(levels), kRw.high(levels), kE.high(levels), kDb.byte(levels)};
}

// See sim/parts/assembly.h.
Settings settings_of(const Config& config);
Board describe_board(const Settings& settings);
Reference make_reference(const Settings& settings, Levels at_power_on);
std::unique_ptr<Model> make_golden(const Settings& settings, Levels at_power_on);
std::unique_ptr<Checker> make_rules(const Settings& settings, const std::string& strobe,
                                    Levels at_power_on);  // of one chip
std::unique_ptr<Model> make_core(const Settings& settings, Levels at_power_on,
                                 const CoreChoice& choice);
std::unique_ptr<Panel> make_panel(const Settings& settings);
std::unique_ptr<HostSteps> make_host(const Settings& settings, const Board& board);
ChipType chip();

}  // namespace dispsim::hd44780
