#include "golden/sed1520/module.h"

#include <algorithm>
#include <stdexcept>

namespace dispsim::golden::sed1520 {
namespace {

// Left alone, the chips repeat themselves with FR: every 512 ticks with oa, and every 64 or 32 with
// aa. Slaves whose master is in power save stand still (oa) or repeat every 32 ticks (aa).
constexpr std::uint64_t kRepeatTicks = 512;

// Ample for old plans to be carried out, BUSY to end, and FR to bring every chip into step.
constexpr std::uint64_t kSettleTicks = 2 * kRepeatTicks;

}  // namespace

Module::Module(const Config& config, const ModuleInputs& at_power_on) : clock_(config.clock) {
  const std::vector<Role>& roles = config.chips;
  if (roles.size() > kMaxChips || std::count(roles.begin(), roles.end(), Role::master) != 1 ||
      roles.front() != Role::master) {
    throw std::invalid_argument("a SED1520 panel is one master followed by up to two other chips");
  }
  chips_.reserve(roles.size());
  for (std::size_t i = 0; i < roles.size(); ++i) {
    const Controller controller(config.variant, bonded(roles[i], at_power_on[i]));
    chips_.push_back({controller, Scan(roles[i], clock_, controller.state())});
  }
}

void Module::set_inputs(const ModuleInputs& inputs) {
  for (std::size_t i = 0; i < chips_.size(); ++i) {
    auto& [controller, scan] = chips_[i];
    controller.set_inputs(bonded(scan.role(), inputs[i]));
  }
}

void Module::advance(std::uint64_t ticks) {
  if (ticks > kSettleTicks) ticks = kSettleTicks + (ticks - kSettleTicks) % kRepeatTicks;
  for (; ticks != 0; --ticks) {
    half_tick();
    clock_rises();
  }
}

void Module::half_tick() {
  if (!clock_high_) return;
  for (std::size_t i = 0; i < clocked_chips(); ++i) {
    chips_[i].scan.clock_falls(chips_[i].controller.state());
  }
  clock_high_ = false;
  cl_ = false;
}

Outputs Module::outputs() const {
  Outputs pins{.cl = cl_, .fr = fr_};
  for (std::size_t i = 0; i < chips_.size(); ++i) {
    const auto& [controller, scan] = chips_[i];
    pins.chips[i] = scan.drive(controller.state());
    if (controller.driving()) {
      pins.db &= controller.db();
      pins.db_oe = true;
    }
  }
  return pins;
}

// An oa SED1520 uses the CS pad for its oscillator, so it is always selected. A SED1521 has no
// oscillator, and keeps the pad.
Inputs Module::bonded(Role role, Inputs inputs) const {
  if (clock_ == Clock::oa && role != Role::sed1521) inputs.cs = false;
  return inputs;
}

void Module::clock_rises() {
  const Scan::Plan& master = chips_.front().scan.plan();
  clock_high_ = true;
  cl_ = clock_ == Clock::aa || master.run;
  if (master.run && master.frame_due) fr_ = !fr_;

  // BUSY ends even while CL is stopped, or a host that polls it in power save would wait for ever.
  for (Chip& chip : chips_) chip.controller.advance(1);

  for (std::size_t i = 0; i < clocked_chips(); ++i) {
    auto& [controller, scan] = chips_[i];
    scan.clock_rises(controller.state(), fr_);
  }
}

// While the master holds CL low it still has its oscillator, but the others' scans see no edges.
std::size_t Module::clocked_chips() const { return cl_ ? chips_.size() : 1; }

}  // namespace dispsim::golden::sed1520
