#include "sim/bench/chip_type.h"

#include <fmt/core.h>

#include <algorithm>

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

std::vector<Topic> Hints::all() const {
  std::vector<Topic> topics = in_format_1;
  topics.insert(topics.end(), later.begin(), later.end());
  return topics;
}

const ChipType& find_chip(const ChipTypes& chips, const Value& name) {
  return chips[name.index_in("chip", names_in(chips))];
}

Config::Config(const ChipType& chip) : chip_(&chip) {
  for (const ConfigKey& key : chip.config) {
    values_[key.name] = Value(Value::Kind::plain, {key.name}, key.values.front());
  }
}

void Config::set(const Value& key, const Value& value) {
  const ConfigKey& known = chip_->config[key.index_in("config key", names_in(chip_->config))];
  if (!known.open) value.index_in(known.name, known.values);
  values_[known.name] = value;
  given_.insert(known.name);
  if (!known.part_of.empty()) imply(known.part_of, key_named(known.part_of).values[1]);
}

bool Config::imply(const std::string& key, const std::string& value) {
  if (!values_.contains(key) || given_.contains(key)) return false;
  set({Value::Kind::plain, {key}, key}, {Value::Kind::plain, {key}, value});
  return true;
}

void Config::set_core_clock(const Value& rate) {
  core_hertz_ = parse_hertz(rate.text(), rate.place());
  core_clock_place_ = rate.place();
  if (core_hertz_ < 100'000 || core_hertz_ > kFastestClockHertz)
    rate.fail("the core's clock must lie between 100kHz and 200MHz");
}

const ConfigKey& Config::key_named(const std::string& name) const {
  return *std::ranges::find(chip_->config, name, &ConfigKey::name);
}

bool Config::is_default(const std::string& key) const {
  return lower(value(key).text()) == lower(key_named(key).values.front());
}

std::vector<const ConfigKey*> Config::keys_worth_saying() const {
  std::vector<const ConfigKey*> keys;
  for (const ConfigKey& key : chip_->config) {
    const bool unsaid = !key.part_of.empty()
                            ? is_default(key.part_of)
                            : (key.rtl_only || key.is_extra) && is_default(key.name);
    if (!unsaid) keys.push_back(&key);
  }
  return keys;
}

std::string Config::describe() const {
  Strings settings;
  for (const ConfigKey* key : keys_worth_saying())
    settings.push_back(key->name + "=" + value(key->name).text());
  return join(settings, " ");
}

Board Config::make_board() const {
  for (const ConfigKey& key : chip_->config) {
    if (!key.part_of.empty() && is_given(key.name) && is_default(key.part_of))
      value(key.name).fail(fmt::format("{} has no meaning with {}={}", key.name, key.part_of,
                                       value(key.part_of).text()));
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
  if (tap_) tap_(board);
  return board;
}

}  // namespace dispsim
