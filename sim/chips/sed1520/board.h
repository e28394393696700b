// The SED1520 on the bench: a panel's chips and pins, and its configuration.
#pragma once

#include <memory>
#include <vector>

#include "golden/sed1520/module.h"
#include "sim/bench/chip_type.h"
#include "sim/chips/sed1520/rules.h"
#include "sim/parts/strobe_timing.h"

namespace dispsim::sed1520 {

namespace model = golden::sed1520;

inline constexpr Field kA0{0};
inline constexpr Field kRw{1};
inline constexpr Field kRes{2};
inline constexpr Field kDb{3, 8};
inline constexpr Levels kBus = kA0.mask() | kDb.mask();
inline constexpr int kFirstEShift = 11;
inline constexpr int kFirstCsShift = 14;

enum Output : std::size_t { kDbOut, kCl, kFr, kClOe, kFrOe, kSave, kFirstDrive };
constexpr std::size_t seg_word(std::size_t chip) { return kFirstDrive + 2 * chip; }

inline constexpr Time kAccessTime{90};
inline constexpr Time kReleaseTime{60};
inline constexpr std::uint64_t kLeastHoldOff = 2;  // as in sed1520_bus.v

inline constexpr int kColumns = 80;
inline constexpr int kCommons = 16;
inline constexpr int kPageHeight = 8;

// One chip's place on the board.
struct Site {
  model::Role role;
  Field e;
  std::optional<Field> cs;
  int left;  // its first column on the glass
  int segments;
  std::size_t seg;  // its word in Outputs; the next is its COM, or a SED1521's last 16 segments
  int shown;        // its first segments, which reach the glass
  bool mirrored;    // they run from right to left

  int x_of(int segment) const { return left + (mirrored ? shown - 1 - segment : segment); }

  model::Inputs inputs(Levels levels) const {
    return {kA0.high(levels),       e.high(levels),    kRw.high(levels),
            cs && cs->high(levels), kRes.high(levels), kDb.byte(levels)};
  }
};

struct Settings {
  model::Config model;
  std::vector<Site> sites;
  int width;
  int height;
  std::uint64_t frame_ticks;  // at 1/32 duty
  Clocking clocking = {};
  std::int64_t fr_delay = 0;  // in clocks: FR behind CL at the slaves, or ahead of it
  Place fr_delay_place = {};

  model::ModuleInputs inputs(const SampledPins& seen) const {
    model::ModuleInputs pins;
    for (std::size_t i = 0; i < sites.size(); ++i) pins[i] = sites[i].inputs(seen.chips[i]);
    return pins;
  }

  // With `oa` the strobes choose a chip, and a SED1521's CS is left alone.
  bool selects_by_cs() const { return model.clock == model::Clock::aa; }
};

inline const StrobeTiming::Limits& bus_limits(bool bus_68) {
  using namespace std::chrono_literals;
  static constexpr StrobeTiming::Limits k68{.cycle = 1000ns,
                                            .write_width = 80ns,
                                            .read_width = 100ns,
                                            .address_setup = 20ns,
                                            .address_hold = 10ns,
                                            .data_setup = 80ns,
                                            .data_hold = 10ns};
  static constexpr StrobeTiming::Limits k80{.cycle = 1000ns,
                                            .write_width = 200ns,
                                            .read_width = 200ns,
                                            .address_setup = 20ns,
                                            .address_hold = 10ns,
                                            .data_setup = 80ns,
                                            .data_hold = 10ns};
  return bus_68 ? k68 : k80;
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

}  // namespace dispsim::sed1520
