#include "golden/hd44780/chip.h"

namespace dispsim::golden::hd44780 {

Chip::Chip(Config config, Inputs at_power_on)
    : controller_(config.variant, at_power_on), scan_(config.variant, config.rom) {}

void Chip::advance(std::uint64_t ticks) {
  while (ticks > 0) {
    // The scan goes first: a slot tick reads its character before an instruction takes effect.
    scan_.tick(state());
    controller_.advance(1);
    cl2_ = true;
    --ticks;

    if (ticks > 0 && controller_.busy_ticks() == 0) {
      const std::uint64_t skipped = scan_.skip(state(), ticks);
      controller_.advance(skipped);
      ticks -= skipped;
    }
  }
}

}  // namespace dispsim::golden::hd44780
