// The HX8218 on the bench, with its source stage and gate driver.
#pragma once

#include "golden/hx8218/chip.h"
#include "sim/bench/chip_type.h"
#include "sim/chips/hx8218/rules.h"

namespace dispsim::hx8218 {

namespace model = golden::hx8218;

inline constexpr Field kDclk{0};
inline constexpr Field kHsync{1};
inline constexpr Field kVsync{2};
inline constexpr Field kEnb{3};
inline constexpr Field kB{4, 8};
inline constexpr Field kG{12, 8};
inline constexpr Field kR{20, 8};
inline constexpr Field kIf1{28};
inline constexpr Field kIf2{29};
inline constexpr Field kUd{30};
inline constexpr Field kLrc{31};
inline constexpr Field kReset{32};
inline constexpr Field kSpena{33};
inline constexpr Field kSpcl{34};
inline constexpr Field kSpda{35};

inline constexpr Field kRgb{kB.shift, 24};
inline constexpr Field kVideo{kHsync.shift, 27};  // all that DCLK times
inline constexpr Field kFormat{kIf1.shift, 2};

enum Output : std::size_t {
  kPol,
  kNpc,
  kSth,
  kPe,
  kPixel,
  kOeh,
  kMirror,
  kStv,
  kCkv,
  kOev,
  kUp,
  kSpdaOut
};

// By the levels of IF2 and IF1.
enum class Format { serial, parallel, ccir601, ccir656 };

inline constexpr int kWidth = 320;
inline constexpr int kHeight = 240;

inline constexpr Time kSetupAndHold{12};
inline constexpr Time kSpiHalfPeriod{30};
inline constexpr Time kSpiEnableMargin{20};
inline constexpr Time kSpiEnableHigh{50};

inline Format format_of(Levels levels) { return static_cast<Format>(kFormat.byte(levels)); }

inline std::uint64_t usual_hertz(Format format) {
  return format == Format::parallel ? 6'400'000
         : format == Format::serial ? 19'200'000
                                    : 27'000'000;
}

struct Settings {
  Format format;  // at power-on
  Clocking clocking{.tick_hertz = 0, .host_clock = kDclk.mask()};
};

// See sim/parts/assembly.h.
Settings settings_of(const Config& config);
Board describe_board(const Settings& settings);
Reference make_reference(const Settings& settings, Levels at_power_on);
std::unique_ptr<Model> make_core(const Settings& settings, Levels at_power_on,
                                 const CoreChoice& choice);
std::unique_ptr<Panel> make_panel(const Settings& settings);
std::unique_ptr<HostSteps> make_host(const Settings& settings, const Board& board);
ChipType chip();

}  // namespace dispsim::hx8218
