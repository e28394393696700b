// The W33D0160 on the bench: one chip or a cascade of two, and the mask options.
#pragma once

#include <array>

#include "golden/w33d0160/chip.h"
#include "sim/bench/chip_type.h"
#include "sim/chips/w33d0160/rules.h"

namespace dispsim::w33d0160 {

namespace model = golden::w33d0160;

inline constexpr std::array<Field, 2> kWclk{{{0}, {1}}};
inline constexpr Field kWdata{2};
inline constexpr Field kRclk{3};
inline constexpr Field kMs{4};
inline constexpr Field kMode{5};
inline constexpr Field kSet{6};
inline constexpr Field kRst{7};
inline constexpr Field kH12{8};

// The slave's drive pins follow the master's, kDrivePins further on.
enum Output : std::size_t { kRdata, kWfg, kCom, kSeg, kPol, kSlaveCom, kSlaveSeg, kSlavePol };
inline constexpr std::size_t kDrivePins = kSlaveCom - kCom;

inline constexpr std::uint64_t kTickHertz = 32'768;
inline constexpr std::size_t kDigitsPerChip = 20;
inline constexpr unsigned kMemoryBits = 168;
inline constexpr unsigned kTimeBits = 48;

inline constexpr Time kClockPeriod{150};
inline constexpr Time kDataWindow{50};  // setup, hold and access time alike

struct Settings {
  model::Config options;
  std::size_t chips;
  Clocking clocking;

  std::uint64_t frame_ticks() const { return kTickHertz / options.frame_hertz; }
};

inline model::Inputs inputs_of(Levels levels, std::size_t chip) {
  return {kWclk[chip].high(levels), kWdata.high(levels), kRclk.high(levels), kMs.high(levels),
          kMode.high(levels),       kSet.high(levels),   kRst.high(levels),  kH12.high(levels)};
}

// See sim/parts/assembly.h.
Settings settings_of(const Config& config);
Board describe_board(const Settings& settings);
Reference make_reference(const Settings& settings, Levels at_power_on);
std::unique_ptr<Model> make_golden(const Settings& settings, Levels at_power_on);
std::unique_ptr<Model> make_core(const Settings& settings, Levels at_power_on,
                                 const CoreChoice& choice);
std::unique_ptr<Panel> make_panel(const Settings& settings);
std::unique_ptr<HostSteps> make_host(const Settings& settings, const Board& board);
ChipType chip();

}  // namespace dispsim::w33d0160
