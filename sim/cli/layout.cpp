#include "sim/cli/layout.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <set>
#include <sstream>

#include "sim/cli/partings.h"

namespace dispsim {
namespace {

constexpr std::string_view kTop = "dispsim.";
constexpr std::string_view kInsideHeading = "-Inside the core\n";
constexpr std::string_view kClock = "dispsim.inside.clk";
constexpr std::string_view kState = "dispsim.state.";
constexpr std::string_view kInside = "dispsim.inside";
constexpr std::size_t kMostBitsShown = 4;
constexpr std::size_t kMostInnerSignals = 40;

// GTKWave's codes for a row's form, and for its colour.
constexpr std::string_view kComment = "@200", kText = "@820", kBinary = "@28", kHexadecimal = "@22";
enum Colour { kUsual = 0, kRed = 1, kYellow = 3 };

// With the window's size below, the waves span about this many times 2 to the power of the zoom.
constexpr double kSpanAtZoomZero = 4.9;
constexpr std::string_view kWindow =
    "[size] 1500 950\n[sst_expanded] 1\n[signals_width] 380\n[treeopen] dispsim.\n";

class Layout {
 public:
  // In the stock layout, a register of the golden model follows its twin in the core.
  Layout(const std::filesystem::path& vcd, const std::string& stock)
      : waves_(open_capture(vcd)), signals_(waves_->signals()) {
    std::istringstream lines(stock);
    const Signal* inner = nullptr;
    for (std::string line; std::getline(lines, line);) {
      if (line.starts_with('[') || line.starts_with('@')) continue;
      const Signal* signal = find(line);
      if (line.starts_with(kState) && signal != nullptr && inner != nullptr)
        twins_.push_back({inner, signal});
      inner = line.starts_with(kInside) ? signal : nullptr;
    }
  }

  const std::string& text() const { return text_; }

  // Returns when the two models' outputs parted.
  std::optional<Time> study(const WaveFault& fault) {
    const Signal* clock = find(std::string(kClock));
    const Signal* rtl = find(std::string(kTop) + fault.signal);
    const Signal* golden = rtl != nullptr ? of_model(*rtl, true) : nullptr;
    if (clock == nullptr || golden == nullptr) return std::nullopt;
    twins_.push_back({rtl, golden});
    find_partings(*waves_, *clock, fault.time, twins_);
    const std::optional<Time> parted = twins_.back().apart_at_fault;
    twins_.pop_back();
    std::ranges::stable_sort(twins_, {},
                             [](const Twins& each) { return each.parted.value_or(Time::max()); });
    return parted;
  }

  void aim_at(const WaveFault& fault, std::optional<Time> parted) {
    constexpr std::size_t kMarkers = 26;
    const Time lead = std::max(fault.lead, fault.time - parted.value_or(fault.time));
    // GTKWave goes to the start of the file if the window would reach past its end.
    const Time start = std::min(fault.time - lead * 6 / 5, fault.end - 3 * lead);
    std::vector<Time::rep> markers(kMarkers, -1);
    std::string names;
    const auto mark = [&](char letter, std::optional<Time> time, const std::string& name) {
      if (!time) return;
      markers[static_cast<std::size_t>(letter - 'A')] = time->count();
      names += fmt::format("[markername] {}{}\n", letter, name);
    };
    mark('A', parted, "parted");
    if (!twins_.empty()) mark('B', twins_.front().parted, twins_.front().golden->name);
    text_ += fmt::format("[timestart] {}\n*{:f} {} {}\n{}", std::max(Time::zero(), start).count(),
                         -std::log2(3.0 * static_cast<double>(lead.count()) / kSpanAtZoomZero),
                         fault.time.count(), fmt::join(markers, " "), names);
  }

  void add_verdict() {
    heading("Verdict");
    row(kText, kUsual, "operation", "dispsim.operation");
    row(kText, kRed, "violation", "dispsim.violation");
    row(kText, kUsual, "screen", "dispsim.screen");
    row(kBinary, kRed, "mismatch", "dispsim.mismatch");
    if (find(std::string(kClock)) != nullptr) row(kBinary, kUsual, "clk", std::string(kClock));
  }

  void add_difference(const WaveFault& fault) {
    const Signal* signal = find(std::string(kTop) + fault.signal);
    if (signal == nullptr) return;
    heading("Where the models differ");
    add_pair(*signal);
    for (std::size_t i = 0; signal->width() > 1 && i < std::min(fault.bits.size(), kMostBitsShown);
         ++i)
      add_pair(*signal, fault.bits[i]);
    for (const Twins& twins : twins_) {
      if (!twins.parted) continue;
      heading("Apart since " + format_time(*twins.parted));
      add_register(*twins.golden);
    }
  }

  void add_registers() {
    std::optional<std::string> chip;
    for (const Signal* signal : open_section("Registers", "state")) {
      // Each chip's text of its writes comes first. On a panel of several, a name starts as "U1_".
      const std::string prefix = signal->name.starts_with('U') ? signal->name.substr(0, 3) : "";
      if (std::exchange(chip, prefix) != prefix)
        row(kText, kYellow, "golden " + prefix + "write", std::string(kState) + prefix + "write");
      add_register(*signal);
    }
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

    for (const Twins& twins : twins_) std::erase(others, twins.rtl);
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

  void add_register(const Signal& golden) {
    if (const auto twins = std::ranges::find(twins_, &golden, &Twins::golden);
        twins != twins_.end())
      row(form_of(golden), kUsual, "RTL " + twins->rtl->name, twins->rtl->full_name());
    row(form_of(golden), kYellow, "golden " + golden.name, golden.full_name());
  }

  const Signal* of_model(const Signal& output, bool golden) const {
    const std::string stem = output.scope.substr(0, output.scope.find_last_of("._") + 1);
    return find(stem + (golden ? "golden." : "rtl.") + output.short_name());
  }

  // The same output of each model that ran, or one bit of it.
  void add_pair(const Signal& of_either, std::optional<int> bit = {}) {
    for (const bool golden : {false, true}) {
      const Signal* signal = of_model(of_either, golden);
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

  std::unique_ptr<Capture> waves_;
  const std::vector<Signal>& signals_;
  std::vector<Twins> twins_;
  std::string text_{kWindow};
};

}  // namespace

std::string make_layout(const std::filesystem::path& vcd, const WaveNotes& notes,
                        const std::string& stock) {
  Layout layout(vcd, stock);
  if (notes.fault) layout.aim_at(*notes.fault, layout.study(*notes.fault));
  layout.add_verdict();
  if (notes.fault) layout.add_difference(*notes.fault);
  layout.add_inputs("Host", "host");
  layout.add_outputs("Backpack", "stage_");
  layout.add_inputs("At the display", "display");
  layout.add_outputs("Outputs", "");
  layout.add_registers();
  layout.add_inside(stock);
  return layout.text();
}

}  // namespace dispsim
