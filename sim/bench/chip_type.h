// A type of chip, as the front ends know it: its names, its configuration and its hosts. Each
// folder in sim/chips gives one.
#pragma once

#include <cstdint>
#include <functional>
#include <map>
#include <memory>
#include <set>
#include <string>
#include <vector>

#include "sim/base/value.h"
#include "sim/bench/bench.h"

namespace dispsim {

class Config;

// A chip's own steps, and what they remember between them, such as the width of the bus.
class HostSteps {
 public:
  virtual ~HostSteps() = default;

  // The action refers to this host.
  virtual Action compile(const std::string& step, const Value& argument) = 0;

  // For the limit on simulated time: what a step that compiles is sure to take, if that can be
  // long.
  virtual Time least_time(const std::string& /*step*/, const Value& /*argument*/) const {
    return {};
  }
};

struct Topic {
  std::string name;
  std::string about;
};

Strings names_of(const std::vector<Topic>& topics);

struct Setting {
  std::string name;
  Strings values;  // the default first
  std::string about;
  bool open = false;          // other values are for the board to judge
  bool rtl_only = false;      // only the RTL takes other values than the default
  bool changes_pins = false;  // those that a host is wired to
  bool is_extra = false;      // headings and `fuzz` pass it over while it has its default
  bool from_signals = false;  // a replay sets it, if the capture has the pins that it gives
  std::string part_of = {};   // this one means nothing while that setting has its default
};

struct ChipType {
  std::string name;
  std::string about;
  std::vector<Setting> config;
  Strings screen_entries;
  std::vector<Topic> steps;
  RuleList rules;  // with the hints

  std::function<Board(const Config&)> make_board = {};
  std::function<std::unique_ptr<HostSteps>(const Config&, const Board&)> make_host = {};
};

using ChipTypes = std::vector<ChipType>;

const ChipType& find_chip(const ChipTypes& chips, const Value& name);

// The rules of this chip that a list such as "data-hold,slow-part" names.
std::set<const Rule*> rules_named(const ChipType& chip, const Value& names);

inline Models models_named(const Value& name) {
  return name.choice<Models>(
      "model", {{"both", Models::both}, {"rtl", Models::rtl}, {"golden", Models::golden}});
}

// A value for each of a chip's settings.
class Config {
 public:
  explicit Config(const ChipType& chip);

  void set(const Value& name, const Value& value);
  // Gives a setting a value only if the chip has it and nothing has set it. Returns whether it did.
  bool imply(const std::string& name, const std::string& value);
  void set_core_clock(const Value& rate);

  const ChipType& chip() const { return *chip_; }
  const Value& value(const std::string& name) const { return values_.at(name); }
  template <typename Meaning>
  Meaning choice(const std::string& name, const Choices<Meaning>& choices) const {
    return value(name).choice(name, choices);
  }
  std::uint64_t core_hertz() const { return core_hertz_; }
  bool is_given(const std::string& name) const { return given_.contains(name); }
  bool is_default(const std::string& name) const;
  std::vector<const Setting*> settings_worth_saying() const;
  std::string describe() const;  // "panel=16x2 rom=A00"
  Board make_board() const;

 private:
  const Setting& setting_named(const std::string& name) const;

  const ChipType* chip_;
  std::map<std::string, Value> values_;
  std::set<std::string> given_;
  std::uint64_t core_hertz_ = kUsualClockHertz;
  Place core_clock_place_;
};

}  // namespace dispsim
