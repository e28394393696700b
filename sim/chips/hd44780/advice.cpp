#include "sim/chips/hd44780/advice.h"

#include <fmt/core.h>

#include <algorithm>

namespace dispsim::hd44780 {

void explain_if_blank(const Screen& screen, const model::State& state, Findings& findings) {
  if (!trim(join(screen.text, "")).empty()) return;
  const auto* text =
      std::ranges::find_if(state.ddram, [](std::uint8_t code) { return code != ' '; });
  if (!state.display_on) {
    findings.hint("display-off",
                  "the screen is blank because the display is off; instruction 0CH turns it on");
  } else if (text != state.ddram.end()) {
    const auto cell = static_cast<unsigned>(text - state.ddram.begin());
    findings.hint(
        "text-outside-window",
        fmt::format("the screen is blank, but DDRAM holds text from {:02X}H; check the address, "
                    "the display shift ({} to the left) and the line mode (N={:d})",
                    model::address_of(cell, state.two_lines), state.shift, state.two_lines));
  }
}

}  // namespace dispsim::hd44780
