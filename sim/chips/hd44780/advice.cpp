#include "sim/chips/hd44780/advice.h"

#include <fmt/core.h>

#include <algorithm>
#include <set>

namespace dispsim::hd44780 {
namespace {

struct Window {
  std::set<unsigned> addresses;
  std::string description;
};

// With no display shift.
Window window_of(const Geometry& geometry) {
  Window window;
  Strings parts;
  const int width = geometry.split ? geometry.columns / 2 : geometry.columns;
  for (int row = 0; row < geometry.rows; ++row) {
    for (int column = 0; column < geometry.columns; column += width) {
      const auto [line, position] = geometry.source(row, column);
      const auto first =
          static_cast<unsigned>(line) * model::kLine2Address + static_cast<unsigned>(position);
      for (unsigned i = 0; i < static_cast<unsigned>(width); ++i)
        window.addresses.insert(first + i);
      const std::string part = !geometry.split ? fmt::format("row {}", row + 1)
                               : column == 0   ? "its left half"
                                               : "its right half";
      parts.push_back(fmt::format("{} is {:02X}H-{:02X}H", part, first,
                                  first + static_cast<unsigned>(width) - 1));
    }
  }
  window.description = join(parts);
  return window;
}

}  // namespace

Cause explain_one_line(const Report& report) {
  return report.add(rule::kOneLineMode,
                    "the chip is in one-line mode, so the half of this panel that is line 2 stays "
                    "dark; send Function Set with N=1");
}

void explain_screen(bool blank, const model::State& state, const Geometry& geometry,
                    History history, const Report& report) {
  if (!state.display_on) {
    report.add(rule::kDisplayOff,
               "the screen is blank because the display is off; instruction 0CH turns it on");
    return;
  }
  const Window window = window_of(geometry);
  std::vector<unsigned> text;
  for (unsigned cell = 0; cell < model::kDdramCells; ++cell) {
    if (state.ddram[cell] != ' ') text.push_back(model::address_of(cell, state.two_lines));
  }
  const bool line_missing = geometry.two_lines() && !state.two_lines;
  if (line_missing && !text.empty() && !history.told_of_one_line) explain_one_line(report);

  if (blank && !text.empty()) {
    report.add(rule::kTextOutsideWindow,
               fmt::format(
                   "the screen is blank, but DDRAM holds text from {:02X}H; check the address, the "
                   "display shift ({} to the left) and the line mode (N={:d}). On this panel {}",
                   text.front(), state.shift, state.two_lines, window.description));
    return;
  }
  std::erase_if(text, [&](unsigned address) { return window.addresses.contains(address); });
  if (text.empty() || history.scrolls || line_missing) return;
  report.add(rule::kTextNotShown,
             fmt::format("{} from {:02X}H on {} at addresses that this panel does not show: {}",
                         counted(text.size(), "character"), text.front(),
                         text.size() == 1 ? "is" : "are", window.description));
}

}  // namespace dispsim::hd44780
