// Follows the HD44780 for its coverage plan; of a 40x4 panel, the first chip. A strobe counts once
// the host has read AC back and a whole frame has been shown, with no instruction in between.
#pragma once

#include "sim/fuzz/hd44780/hosts.h"
#include "sim/fuzz/monitor.h"

namespace dispsim::hd44780 {

class ChipMonitor final : public Monitor {
 public:
  ChipMonitor(const Settings& settings, Levels at_power_on, Coverage& coverage);

  const Settings& settings() const { return settings_; }
  const model::State& state() const { return controller_.state(); }
  unsigned busy_ticks() const { return controller_.busy_ticks(); }
  bool is_powering_on() const { return ticks() < model::kPowerOnTicks; }
  bool has_shown_frame() const { return steady_rows_ > scan_.duty().rows(); }
  bool blinks_as_block() const { return ticks() / model::kBlinkTicks % 2 != 0; }
  std::uint64_t ticks_to_blink() const { return model::kBlinkTicks - ticks() % model::kBlinkTicks; }

 private:
  void take_pins(const SampledPins& seen) override;
  void tick() override;
  Observation moments() const override;

  void take_strobe(model::Inputs strobe, model::Inputs after, bool to_both_chips);
  void hold_instruction(const model::State& before, model::Transfer transfer);
  void count_screen();

  Settings settings_;
  model::Controller controller_;
  model::Scan scan_;
  SampledPins seen_;
  std::size_t first_nibble_ = 0;  // its kind of strobe

  // Since the last instruction:
  bool is_slow_ = false;
  bool switched_display_ = true;  // as power-on does, so even a dark frame shows the effect
  bool address_was_read_ = false;
  unsigned steady_rows_ = 0;
};

}  // namespace dispsim::hd44780
