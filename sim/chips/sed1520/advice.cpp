#include "sim/chips/sed1520/advice.h"

#include <fmt/core.h>

namespace dispsim::sed1520 {
namespace {

// A driver that fills all 80 columns with one pattern does not expect to see them.
void explain_hidden_dots(const std::string& name, const model::State& state, const Site& site,
                         std::size_t height, const Report& report) {
  const auto segments = static_cast<std::size_t>(site.shown);
  const std::size_t first_shown = state.adc_reverse ? model::kColumns - segments : 0;
  const std::size_t edge = state.adc_reverse ? first_shown : segments - 1;
  for (std::size_t page = 0; page < model::kPages; ++page) {
    const auto& bytes = state.ram[page];
    const std::size_t lines_down =
        (page * kPageHeight + model::kLines - state.start_line) % model::kLines;
    const bool page_hidden = lines_down >= height && lines_down + kPageHeight <= model::kLines;
    for (std::size_t column = 0; column < model::kColumns; ++column) {
      const bool hidden = page_hidden || column < first_shown || column >= first_shown + segments;
      if (!hidden || bytes[column] == 0 ||
          bytes[column] ==
              (page_hidden ? state.ram[state.start_line / kPageHeight][column] : bytes[edge]))
        continue;
      report.add(
          rule::kDotsNotShown,
          page_hidden
              ? fmt::format(
                    "{} has dots in page {}, below this panel's {} rows, which start at line {}",
                    name, page, height, state.start_line)
              : fmt::format("{} has dots from column {} of page {}, which has no segment on this "
                            "panel; with ADC {}, it shows columns {} to {}",
                            name, column, page, state.adc_reverse ? "reverse" : "forward",
                            first_shown, first_shown + segments - 1));
      return;
    }
  }
}

}  // namespace

void explain_screen(const Settings& settings, const std::vector<model::State>& states,
                    const Report& report) {
  Strings off;
  std::array<Strings, 2> by_duty;
  for (std::size_t i = 0; i < states.size(); ++i) {
    const std::string name = fmt::format("U{}", i + 1);
    explain_hidden_dots(name, states[i], settings.sites[i],
                        static_cast<std::size_t>(settings.height), report);
    if (!states[i].display_on) off.push_back(name);
    by_duty[states[i].duty_32 ? 1 : 0].push_back(name);
  }
  if (!off.empty())
    report.add(rule::kDisplayOff,
               "the display is off in " + join(off) + "; command AFH turns it on");
  if (by_duty[0].empty() || by_duty[1].empty()) return;
  report.add(
      rule::kDutyMismatch,
      fmt::format("the duty is 1/16 in {} and 1/32 in {}; send the same Duty Select to every chip",
                  join(by_duty[0]), join(by_duty[1])));
}

}  // namespace dispsim::sed1520
