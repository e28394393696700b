#include "sim/cli/layout.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <set>
#include <sstream>

#include "sim/captures/capture.h"

namespace dispsim {
namespace {

constexpr std::string_view kTop = "dispsim.";
constexpr std::string_view kInsideHeading = "-Inside the core\n";
constexpr std::string_view kInside = "dispsim.inside";
constexpr std::size_t kMostBitsShown = 4;
constexpr std::size_t kMostInnerSignals = 40;

// GTKWave's codes for a row's form, and for its colour.
constexpr std::string_view kComment = "@200", kText = "@820", kBinary = "@28", kHexadecimal = "@22";
enum Colour { kUsual = 0, kRed = 1, kYellow = 3 };

// With the window's size below, the waves span about this many times 2 to the power of the zoom.
constexpr double kSpanAtZoomZero = 4.9;
constexpr std::string_view kWindow =
    "[size] 1500 950\n[sst_expanded] 1\n[signals_width] 330\n[treeopen] dispsim.\n";

class Layout {
 public:
  explicit Layout(const std::filesystem::path& vcd) : signals_(open_capture(vcd)->signals()) {}

  const std::string& text() const { return text_; }

  void aim_at(const WaveFault& fault) {
    const Time start = std::max(Time::zero(), fault.time - fault.lead * 6 / 5);
    const double span = 3.0 * static_cast<double>(fault.lead.count());
    text_ +=
        fmt::format("[timestart] {}\n*{:f} {}{}\n", start.count(),
                    -std::log2(span / kSpanAtZoomZero), fault.time.count(), repeated(" -1", 26));
  }

  void add_verdict() {
    heading("Verdict");
    row(kText, kUsual, "operation", "dispsim.operation");
    row(kText, kRed, "violation", "dispsim.violation");
    row(kText, kUsual, "screen", "dispsim.screen");
    row(kBinary, kRed, "mismatch", "dispsim.mismatch");
  }

  void add_difference(const WaveFault& fault) {
    const Signal* signal = find(std::string(kTop) + fault.signal);
    if (signal == nullptr) return;
    heading("Where the models differ");
    add_pair(*signal);
    for (std::size_t i = 0; signal->width() > 1 && i < std::min(fault.bits.size(), kMostBitsShown);
         ++i)
      add_pair(*signal, fault.bits[i]);
  }

  void add_inputs(const std::string& title, const std::string& scope) {
    for (const Signal* signal : open_section(title, scope))
      row(form_of(*signal), kUsual, signal->short_name(), signal->full_name());
  }

  void add_outputs(const std::string& title, const std::string& prefix) {
    std::vector signals = open_section(title, prefix + "rtl");
    if (signals.empty()) signals = open_section(title, prefix + "golden");
    for (const Signal* signal : signals) add_pair(*signal);
  }

  // The stock layout is for our own core. Another may lack its signals, and then shows what it has.
  void add_inside(const std::string& stock) {
    std::vector<const Signal*> others;
    for (const Signal& signal : signals_) {
      if (signal.scope.starts_with(kInside)) others.push_back(&signal);
    }
    const std::size_t start = stock.find(kInsideHeading);
    if (start == std::string::npos || others.empty()) return;
    heading("Inside the core");

    bool is_ours = true;
    std::istringstream lines(stock.substr(start + kInsideHeading.size()));
    for (std::string line; std::getline(lines, line);) {
      const Signal* signal = find(line);
      const bool is_missing = line.starts_with(kInside) && signal == nullptr;
      if (!is_missing) text_ += line + "\n";
      is_ours = is_ours && !is_missing;
      std::erase(others, signal);
    }
    if (!is_ours) add_first_of(others);
  }

 private:
  static std::string_view form_of(const Signal& signal) {
    return signal.width() == 1 ? kBinary : kHexadecimal;
  }

  // A net has a name in each module that it reaches, and the outermost is shown.
  void add_first_of(std::vector<const Signal*> inner) {
    const auto depth = [](const Signal* signal) { return std::ranges::count(signal->scope, '.'); };
    std::ranges::stable_sort(inner, {}, depth);
    std::set<std::string> names;
    std::size_t shown = 0;
    for (const Signal* signal : inner) {
      const bool is_new = names.insert(signal->name).second;
      const bool is_of_bench = signal->scope == kInside || signal->scope.ends_with("_board");
      if (is_new && !is_of_bench && shown++ < kMostInnerSignals)
        row(form_of(*signal), kUsual, signal->short_name(), signal->full_name());
    }
  }

  const Signal* find(const std::string& name) const {
    const auto found = std::ranges::find(signals_, name, &Signal::full_name);
    return found != signals_.end() ? &*found : nullptr;
  }

  std::vector<const Signal*> open_section(const std::string& title, const std::string& scope) {
    std::vector<const Signal*> found;
    for (const Signal& signal : signals_) {
      if (signal.scope == std::string(kTop) + scope) found.push_back(&signal);
    }
    if (!found.empty()) heading(title);
    return found;
  }

  // The same output of each model that ran, or one bit of it.
  void add_pair(const Signal& of_either, std::optional<int> bit = {}) {
    const std::string& scope = of_either.scope;
    const std::string stem = scope.substr(0, scope.find_last_of("._") + 1);
    for (const bool golden : {false, true}) {
      const Signal* signal = find(stem + (golden ? "golden." : "rtl.") + of_either.short_name());
      if (signal == nullptr) continue;
      const std::string model = golden ? "golden " : "RTL ";
      const Colour colour = golden ? kYellow : kUsual;
      if (!bit) {
        row(form_of(*signal), colour, model + signal->name, signal->full_name());
      } else {
        row(kBinary, colour,
            model + signal->name + std::to_string(signal->low_index.value_or(0) + *bit),
            fmt::format("({}){}", signal->width() - 1 - *bit, signal->full_name()));
      }
    }
  }

  void heading(const std::string& title) { text_ += fmt::format("{}\n-{}\n", kComment, title); }

  void row(std::string_view form, Colour colour, const std::string& label,
           const std::string& signal) {
    text_ +=
        fmt::format("{}\n[color] {}\n+{{{}}} {}\n", form, static_cast<int>(colour), label, signal);
  }

  std::vector<Signal> signals_;
  std::string text_{kWindow};
};

}  // namespace

std::string make_layout(const std::filesystem::path& vcd, const WaveNotes& notes,
                        const std::string& stock) {
  Layout layout(vcd);
  if (notes.fault) layout.aim_at(*notes.fault);
  layout.add_verdict();
  if (notes.fault) layout.add_difference(*notes.fault);
  layout.add_inputs("Host", "host");
  layout.add_outputs("Backpack", "stage_");
  layout.add_inputs("At the display", "display");
  layout.add_outputs("Outputs", "");
  layout.add_inside(stock);
  return layout.text();
}

}  // namespace dispsim
