#include "sim/fuzz/coverage.h"

#include <fmt/core.h>

#include <optional>
#include <utility>

#include "sim/bench/chip_type.h"

namespace dispsim {
namespace {

bool matches(const Observation& observed, const Among& some) {
  return std::ranges::any_of(observed, [&](const Coordinate& at) {
    return at.axis == some.axis && std::ranges::count(some.values, at.value) > 0;
  });
}

std::vector<Observation> combinations_of(const Cross& cross) {
  std::vector<Observation> all{{}};
  for (const Axis* axis : cross.axes) {
    for (const Observation& start : std::exchange(all, {})) {
      for (std::size_t value = 0; value < axis->size(); ++value)
        all.emplace_back(start).push_back({axis, value});
    }
  }
  return all;
}

Bin make_bin(const CoveragePlan& plan, const Cross& cross, const Observation& values) {
  Bin bin{&cross, values, {}, nullptr};
  for (const auto& [axis, value] : values) {
    if (axis->is_setting) bin.needs[std::string(axis->name)] = {std::string(axis->values[value])};
  }
  for (const Need& need : plan.needs) {
    if (matches(values, need.values)) bin.needs[need.setting] = need.choices;
  }
  const auto is_met = [&](const Among& some) { return matches(values, some); };
  bin.is_only_at_power_on = std::ranges::any_of(plan.only_at_power_on, is_met);
  for (const Waiver& waiver : cross.unreachable) {
    if (std::ranges::all_of(waiver.pattern, is_met)) bin.waiver = &waiver;
  }
  return bin;
}

// Nothing if the observation lacks one of the cross's axes.
std::optional<std::size_t> bin_number(const Cross& cross, const Observation& observed,
                                      const Observation& settings) {
  std::size_t number = 0;
  for (const Axis* axis : cross.axes) {
    const Observation& known = axis->is_setting ? settings : observed;
    const auto at = std::ranges::find(known, axis, &Coordinate::axis);
    if (at == known.end()) return std::nullopt;
    if (at->value >= axis->size())
      throw std::logic_error(fmt::format("a value is past the end of the axis {}", axis->name));
    number = number * axis->size() + at->value;
  }
  return number;
}

}  // namespace

bool Bin::fits(const Config& config) const {
  return std::ranges::all_of(needs, [&](const auto& need) {
    return !config.is_given(need.first) || find_name(need.second, config.value(need.first).text());
  });
}

std::string Bin::describe() const {
  Strings words;
  for (const auto& [axis, value] : values)
    words.push_back(fmt::format("{}={}", axis->name, axis->values[value]));
  return cross->name + ": " + join(words);
}

Coverage::Coverage(CoveragePlan plan, const Config& fixed) : plan_(std::move(plan)) {
  for (const Cross& cross : plan_.crosses) {
    std::vector<Bin>& bins = bins_.emplace_back();
    for (const Observation& values : combinations_of(cross))
      bins.push_back(make_bin(plan_, cross, values));
    for (const Bin& bin : bins) {
      if (bin.fits(fixed)) (bin.waiver == nullptr ? reachable_ : unreachable_).push_back(&bin);
    }
  }
  empty_ = reachable_;
}

void Coverage::begin_episode(const Config& config) {
  settings_.clear();
  for (const Cross& cross : plan_.crosses) {
    for (const Axis* axis : cross.axes) {
      if (!axis->is_setting) continue;
      const Strings choices(axis->values.begin(), axis->values.end());
      if (const auto value = find_name(choices, config.value(std::string(axis->name)).text()))
        settings_.push_back({axis, *value});
    }
  }
  empty_in_episode_ = empty_;
  std::erase_if(empty_in_episode_, [&](const Bin* bin) { return !bin->fits(config); });
}

void Coverage::count(const Observation& observed) {
  for (std::size_t i = 0; i < bins_.size(); ++i) {
    if (const auto number = bin_number(plan_.crosses[i], observed, settings_))
      mark(bins_[i][*number]);
  }
}

void Coverage::mark(Bin& bin) {
  if (std::exchange(bin.is_hit, true)) return;
  if (bin.waiver != nullptr && wrongly_waived_ == nullptr) wrongly_waived_ = &bin;
  std::erase(empty_, &bin);
  std::erase(empty_in_episode_, &bin);
}

std::string Coverage::report() const {
  std::string text;
  for (const Cross& cross : plan_.crosses) {
    Strings axes;
    for (const Axis* axis : cross.axes) axes.emplace_back(axis->name);
    const auto bins = std::ranges::count(reachable_, &cross, &Bin::cross);
    text += fmt::format("{:>4} of {:<4} {}: {}\n",
                        bins - std::ranges::count(empty_, &cross, &Bin::cross), bins, cross.name,
                        join(axes, " x "));
  }
  if (!empty_.empty()) text += counted(empty_.size(), "empty bin") + ":\n";
  for (const Bin* bin : empty_) text += "  " + bin->describe() + "\n";

  if (!unreachable_.empty()) text += counted(unreachable_.size(), "unreachable bin") + ":\n";
  for (const Cross& cross : plan_.crosses) {
    for (const Waiver& waiver : cross.unreachable) {
      std::string bins;
      for (const Bin* bin : unreachable_) {
        if (bin->waiver == &waiver) bins += "    " + bin->describe() + "\n";
      }
      if (!bins.empty()) text += "  " + waiver.reason + ":\n" + bins;
    }
  }
  return text;
}

}  // namespace dispsim
