#include "sim/fuzz/sed1520/monitor.h"

#include "golden/sed1520/commands.h"
#include "sim/fuzz/sed1520/plan.h"

namespace dispsim::sed1520 {
namespace {

unsigned display_mode(const model::State& state) {
  return (state.static_drive ? 2U : 0U) + (state.display_on ? 1U : 0U);
}

// The commands that race with the scan.
std::optional<Coordinate> change_by(std::uint8_t byte, const model::State& before,
                                    const model::State& after) {
  if (after.power_save() && !before.power_save()) return axis::kChange("into power save");
  if (after.duty_32 != before.duty_32) return axis::kChange("Duty Select");
  if (after.start_line != before.start_line &&
      model::decode(byte).command == model::Command::display_start_line)
    return axis::kChange("Display Start Line");
  return std::nullopt;
}

}  // namespace

ChipMonitor::ChipMonitor(const Settings& settings, Levels at_power_on, Coverage& coverage)
    : Monitor(settings.clocking, coverage),
      settings_(settings),
      module_(settings.model, settings.inputs(SampledPins::by_all(at_power_on))) {
  for (const Site& site : settings.sites)
    chips_.push_back({model::Controller(settings.model.variant, site.inputs(at_power_on)),
                      kRes.high(at_power_on)});
}

Observation ChipMonitor::modes(std::size_t chip) const {
  const model::State& now = state(chip);
  return {axis::kRole(settings_.sites[chip].role),
          axis::kInterface(chips_[chip].res),
          axis::kDisplay(display_mode(now)),
          axis::kRmw(now.read_modify_write),
          axis::kAdc(now.adc_reverse),
          axis::kDuty(now.duty_32)};
}

// The module is given the pins last, so that state() is still the state before them.
void ChipMonitor::take_pins(const SampledPins& seen) {
  const model::ModuleInputs inputs = settings_.inputs(seen);
  std::array<std::optional<model::Transfer>, model::kMaxChips> transfers;
  for (std::size_t chip = 0; chip < chips_.size(); ++chip)
    transfers[chip] = chips_[chip].controller.set_inputs(inputs[chip]);
  const bool several = std::ranges::count_if(transfers, [](const auto& transfer) {
                         return transfer.has_value();
                       }) > 1;

  for (std::size_t chip = 0; chip < chips_.size(); ++chip) {
    if (const auto& transfer = transfers[chip]) take_transfer(chip, *transfer, several);
    if (inputs[chip].res == chips_[chip].res) continue;
    Observation observed = modes(chip);
    observed.insert(observed.end(), {axis::kRes(inputs[chip].res), axis::kChange("RES")});
    chips_[chip].res = inputs[chip].res;
    start_afresh(chip);
    hold(observed, chip);
  }
  module_.set_inputs(inputs);
}

void ChipMonitor::take_transfer(std::size_t chip, model::Transfer transfer, bool with_others) {
  Observation observed = modes(chip);
  if (with_others) observed.push_back(axis::kTogether(2 * transfer.a0 + transfer.read));
  if (transfer.a0) {
    observed.insert(observed.end(),
                    {axis::kCommand(transfer.read ? "Read Data" : "Write Data"),
                     axis::kData(transfer.read), axis::kChange(transfer.read ? "read" : "write"),
                     axis::kColumn(axis::kColumnRanges.find(state(chip).column))});
  } else if (transfer.read) {
    observed.push_back(axis::kChange("status"));
  } else {
    observed.push_back(axis::kCommand(model::decode(transfer.byte).command));
    if (const auto change = change_by(transfer.byte, state(chip), chips_[chip].controller.state()))
      observed.push_back(*change);
  }

  if (!transfer.read) start_afresh(chip);
  if (transfer.read && transfer.a0) ++chips_[chip].reads;
  hold(observed, chip);
}

void ChipMonitor::start_afresh(std::size_t chip) {
  drop(chip);
  chips_[chip].steady_ticks = chips_[chip].reads = 0;
}

void ChipMonitor::tick() {
  module_.advance(1);
  for (std::size_t chip = 0; chip < chips_.size(); ++chip) {
    chips_[chip].controller.advance(1);
    const std::uint64_t steady = ++chips_[chip].steady_ticks;
    if (steady >= settings_.frame_ticks && chips_[chip].reads >= kReadsBack) confirm(chip);
    if (std::min(steady, chips_.front().steady_ticks) == screen_ticks()) count_screen(chip);
  }
}

void ChipMonitor::count_screen(std::size_t chip) {
  const model::State& shown = state(chip);
  const model::State& master = state(0);
  const bool is_scanned = chip == 0 || (!master.power_save() && master.duty_32 == shown.duty_32);
  if (!is_scanned || shown.ram == model::Ram{}) return;
  Observation observed = modes(chip);
  observed.push_back(axis::kShown(display_mode(shown)));
  if (shown.display_on && !shown.static_drive)
    observed.push_back(axis::kStartLine(axis::kStartLines.find(shown.start_line)));
  count(observed);
}

Observation ChipMonitor::moments() const {
  Observation due;
  model::Scan master = module_.scan(0);
  if (!tick_is_next()) master.clock_falls(state(0));
  if (const model::Scan::Plan& plan = master.plan(); plan.run && plan.line_due) {
    due.push_back(axis::kMoment(!tick_is_next()  ? "CL falls before a line"
                                : plan.frame_due ? "frame starts"
                                                 : "line starts"));
  }
  if (tick_is_next() && chips_.front().controller.resetting()) {
    model::Controller next = chips_.front().controller;
    next.advance(1);
    if (!next.resetting()) due.push_back(axis::kMoment("RESET ends"));
  }
  return due;
}

}  // namespace dispsim::sed1520
