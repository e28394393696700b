#include "sim/bench/chip.h"

#include <algorithm>

namespace dispsim {
namespace {

template <typename Named>
Names names_in(const std::vector<Named>& list) {
  Names names;
  names.reserve(list.size());
  for (const Named& item : list) names.push_back(item.name);
  return names;
}

}  // namespace

Names names_of(const std::vector<Topic>& topics) { return names_in(topics); }

const Chip& find_chip(const Chips& chips, const Value& name) {
  return chips[name.choice("chip", names_in(chips))];
}

Config::Config(const Chip& chip) : chip_(&chip) {
  for (const ConfigKey& key : chip.config) {
    values_[key.name] = Value(Value::Kind::plain, {key.name}, key.values.front());
  }
}

void Config::set(const Value& key, const Value& value) {
  const ConfigKey& known = chip_->config[key.choice("config key", names_in(chip_->config))];
  if (!known.open) value.choice(known.name, known.values);
  values_[known.name] = value;
}

std::size_t Config::choice(const std::string& key) const {
  return value(key).choice(key, std::ranges::find(chip_->config, key, &ConfigKey::name)->values);
}

std::string Config::describe() const {
  Names settings;
  for (const ConfigKey& key : chip_->config)
    settings.push_back(key.name + "=" + value(key.name).text());
  return join(settings, " ");
}

}  // namespace dispsim
