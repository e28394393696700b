// The W33D0160 on the bench: one chip or a cascade of two, and the mask options.
#pragma once

#include <array>

#include "golden/w33d0160/chip.h"
#include "sim/bench/chip.h"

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
enum Output : std::size_t { kRdata, kWfg, kCom, kSeg, kPol };
inline constexpr std::size_t kDrivePins = 3;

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

class Module final : public Board {
 public:
  explicit Module(const Settings& settings);

  std::unique_ptr<Golden> make_golden(Levels at_power_on) const override;
  std::unique_ptr<Core> make_core(Levels at_power_on, bool traced) const override;
  std::unique_ptr<Panel> make_panel(Findings& findings) const override;
  std::unique_ptr<Checker> make_checker(Levels at_power_on, Findings& findings) const override;
  std::unique_ptr<HostSteps> make_host() const override;

 private:
  Settings settings_;
};

RandomHost make_random_host(const Settings& settings);
RandomHost make_legal_host(const Settings& settings);
Chip chip();

}  // namespace dispsim::w33d0160
