#include "sim/wiring/guess.h"

#include <algorithm>
#include <set>

#include "sim/wiring/matching.h"
#include "sim/wiring/names.h"

namespace dispsim {
namespace {

constexpr std::size_t kMostSignals = 512;

// Those beside the signals that were matched; failing that, those named for a display; or all.
std::vector<const Signal*> likely_signals(const Wiring& matched,
                                          const std::vector<Signal>& signals) {
  const auto beside = [&](const Signal& signal) {
    return std::ranges::any_of(matched.connections(), [&](const Connection& each) {
      return each.signal.scope == signal.scope;
    });
  };
  const auto named = [](const Signal& signal) { return speaks_of_a_display(signal.name); };
  const bool any_named = std::ranges::any_of(signals, named);
  std::vector<const Signal*> likely;
  for (const Signal& signal : signals) {
    const bool wanted =
        matched.connections().empty() ? !any_named || named(signal) : beside(signal);
    if (wanted && likely.size() < kMostSignals) likely.push_back(&signal);
  }
  return likely;
}

class Guess {
 public:
  Guess(const Wiring& matched, const std::vector<const Signal*>& signals,
        const Activities& activities)
      : matched_(matched) {
    // With no strobe, a bus called Data may be all of the analyser's channels.
    for (const Connection& each : matched.connections()) {
      if (each.pin.pin->use == PinUse::data && each.typed.empty() &&
          matched.unwired_strobe() != nullptr) {
        doubted_data_ = each.pin.pin;
      } else {
        taken_.insert(each.signal.bits.begin(), each.signal.bits.end());
      }
    }
    for (const Signal* signal : signals) {
      for (int bit = 0; bit < signal->width(); ++bit) {
        const ChannelBit place = signal->bits[static_cast<std::size_t>(bit)];
        lines_.push_back({signal, bit, place, activities.at(place).edges});
      }
    }
  }

  // A strobe is the busiest line, and a data bus the busiest run of lines.
  Strings run() {
    for (const Pin& pin : matched_.pinout().pins()) {
      if (pin.strobe && lacks(pin) && !take_line(pin)) return {};
    }
    for (const Pin& pin : matched_.pinout().pins()) {
      if (pin.use == PinUse::data && lacks(pin) &&
          !(pin.width == 1 ? take_line(pin) : take_bus(pin)))
        return {};
    }
    for (const Pin& pin : matched_.pinout().pins()) {
      if (pin.use == PinUse::usual && pin.width == 1 && lacks(pin)) take_line(pin);
    }
    return options_;
  }

 private:
  struct Line {
    const Signal* signal;
    int bit;
    ChannelBit place;
    std::uint64_t edges;
  };

  bool lacks(const Pin& pin) const {
    return &pin == doubted_data_ || !matched_.has_any_of(PinBits::all(pin));
  }

  bool take_line(const Pin& pin) {
    const auto merit = [&](const Line& line) {
      const bool usable = line.edges > 0 && !taken_.contains(line.place);
      // A design's own clock is busier than any strobe that is not a clock.
      const auto is_clock = [](const std::string& name) {
        return lower(name).find("cl") != std::string::npos;
      };
      return std::tuple(usable, speaks_of_a_display(line.signal->name),
                        is_clock(line.signal->name) == is_clock(pin.name), line.edges);
    };
    const auto best = std::ranges::max_element(lines_, {}, merit);
    if (best == lines_.end() || !std::get<0>(merit(*best))) return false;
    take(PinBits::all(pin), static_cast<std::size_t>(best - lines_.begin()));
    return true;
  }

  // How good a bus the lines from `first` would make; nothing if they would make none.
  std::optional<std::tuple<bool, bool, bool, int, std::uint64_t>> merit_of(std::size_t first,
                                                                           int width) const {
    const Signal& signal = *lines_[first].signal;
    std::uint64_t edges = 0;
    int moving = 0;
    for (std::size_t at = first; at < first + static_cast<std::size_t>(width); ++at) {
      if (at == lines_.size() || taken_.contains(lines_[at].place)) return std::nullopt;
      if (signal.width() > 1 ? lines_[at].signal != &signal : lines_[at].signal->width() > 1)
        return std::nullopt;
      edges += lines_[at].edges;
      moving += lines_[at].edges > 0 ? 1 : 0;
    }
    if (4 * moving < 3 * width) return std::nullopt;
    const auto name = read_name(matched_.pinout(), signal.name);
    return std::tuple(speaks_of_a_display(signal.name), signal.width() == width,
                      name && name->pin->use == PinUse::data, width, edges);
  }

  bool take_bus(const Pin& pin) {
    std::vector<int> widths = pin.narrow_widths;
    widths.push_back(pin.width);
    decltype(merit_of(0, 0)) best;
    std::size_t best_first = 0;
    for (const int width : widths) {
      for (std::size_t first = 0; first < lines_.size(); ++first) {
        if (const auto merit = merit_of(first, width); merit > best) {
          best = merit;
          best_first = first;
        }
      }
    }
    if (!best) return false;
    const int width = std::get<int>(*best);
    const int step = lines_[best_first].signal->width() > 1 ? width : 1;
    for (int bit = 0; bit < width; bit += step)
      take({&pin, pin.width - width + bit, step}, best_first + static_cast<std::size_t>(bit));
    return true;
  }

  void take(const PinBits& pin, std::size_t first) {
    const Signal part = lines_[first].signal->part(lines_[first].bit, pin.width);
    taken_.insert(part.bits.begin(), part.bits.end());
    for (const std::string& word : map_option(pin, part)) options_.push_back(word);
  }

  const Wiring& matched_;
  const Pin* doubted_data_ = nullptr;
  std::vector<Line> lines_;
  std::set<ChannelBit> taken_;
  Strings options_;
};

}  // namespace

Strings guess_options(const Wiring& matched, const std::vector<Signal>& signals,
                      const Survey& survey) {
  const std::vector<const Signal*> likely = likely_signals(matched, signals);
  return Guess(matched, likely, survey(likely)).run();
}

}  // namespace dispsim
