#include "sim/bench/chip_type.h"

#include <fmt/core.h>

#include <algorithm>
#include <sstream>

namespace dispsim {
namespace {

template <typename Named>
Strings names_in(const std::vector<Named>& list) {
  Strings names;
  names.reserve(list.size());
  for (const Named& item : list) names.push_back(item.name);
  return names;
}

}  // namespace

Strings names_of(const std::vector<Topic>& topics) { return names_in(topics); }

std::set<const Rule*> rules_named(const ChipType& chip, const Value& names) {
  const Strings known = names_of(chip.rules);
  std::set<const Rule*> rules;
  std::istringstream list(names.text() + ",");
  for (std::string name; std::getline(list, name, ',');) {
    const Value one(Value::Kind::plain, names.place(), std::string(trim(name)));
    const std::string& meant = known[one.index_in("rule", known)];
    // A hint may have the name of the violation that it suspects.
    for (const Rule* rule : chip.rules) {
      if (rule->name == meant) rules.insert(rule);
    }
  }
  return rules;
}

const ChipType& find_chip(const ChipTypes& chips, const Value& name) {
  return chips[name.index_in("chip", names_in(chips))];
}

Config::Config(const ChipType& chip) : chip_(&chip) {
  for (const Setting& setting : chip.config) {
    values_[setting.name] = Value(Value::Kind::plain, {setting.name}, setting.values.front());
  }
}

void Config::set(const Value& name, const Value& value) {
  const Setting& known = chip_->config[name.index_in("setting", names_in(chip_->config))];
  if (!known.open) value.index_in(known.name, known.values);
  values_[known.name] = value;
  given_.insert(known.name);
  if (!known.part_of.empty()) imply(known.part_of, setting_named(known.part_of).values[1]);
}

bool Config::imply(const std::string& name, const std::string& value) {
  if (!values_.contains(name) || given_.contains(name)) return false;
  set({Value::Kind::plain, {name}, name}, {Value::Kind::plain, {name}, value});
  return true;
}

void Config::set_core_clock(const Value& rate) {
  core_hertz_ = parse_hertz(rate.text(), rate.place());
  core_clock_place_ = rate.place();
  if (core_hertz_ < 100'000 || core_hertz_ > kFastestClockHertz)
    rate.fail("the core's clock must lie between 100kHz and 200MHz");
}

const Setting& Config::setting_named(const std::string& name) const {
  return *std::ranges::find(chip_->config, name, &Setting::name);
}

bool Config::is_default(const std::string& name) const {
  return lower(value(name).text()) == lower(setting_named(name).values.front());
}

std::vector<const Setting*> Config::settings_worth_saying() const {
  std::vector<const Setting*> settings;
  for (const Setting& setting : chip_->config) {
    const bool unsaid = !setting.part_of.empty()
                            ? is_default(setting.part_of)
                            : (setting.rtl_only || setting.is_extra) && is_default(setting.name);
    if (!unsaid) settings.push_back(&setting);
  }
  return settings;
}

std::string Config::describe() const {
  Strings settings;
  for (const Setting* setting : settings_worth_saying())
    settings.push_back(setting->name + "=" + value(setting->name).text());
  return join(settings, " ");
}

Board Config::make_board() const {
  for (const Setting& setting : chip_->config) {
    if (!setting.part_of.empty() && is_given(setting.name) && is_default(setting.part_of))
      value(setting.name)
          .fail(fmt::format("{} has no meaning with {}={}", setting.name, setting.part_of,
                            value(setting.part_of).text()));
  }
  Board board = chip_->make_board(*this);
  const Clocking& clocking = board.clocking;
  const std::uint64_t least =
      clocking.tick_hertz * (clocking.half_ticks ? 2 : 1) * (clocking.tick_latency + 1);
  if (core_hertz_ < least) {
    throw InputError(core_clock_place_,
                     fmt::format("this {} needs a core clock of at least {}Hz to finish each tick",
                                 chip_->name, least));
  }
  return board;
}

}  // namespace dispsim
