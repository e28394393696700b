// Random host traffic, written as vector steps so that any of it can be saved and run again.
#pragma once

#include <cstdint>
#include <functional>
#include <initializer_list>
#include <map>
#include <random>
#include <string>
#include <utility>

#include "sim/base/quantity.h"
#include "sim/base/text.h"
#include "sim/engine/simulation.h"

namespace dispsim {

// The standard fixes the engine's output but not its distributions', so we use none: a seed gives
// the same traffic on every platform.
class Traffic {
 public:
  explicit Traffic(std::seed_seq& seed) : engine_(seed) {}

  std::uint64_t below(std::uint64_t limit) { return engine_() % limit; }
  std::uint64_t between(std::uint64_t least, std::uint64_t most) {
    return least + below(most - least + 1);
  }
  Time time(Time least, Time most) {
    return least + Time{below(static_cast<std::uint64_t>((most - least).count()) + 1)};
  }
  bool one_in(std::uint64_t times) { return below(times) == 0; }

  template <typename Item>
  Item pick(std::initializer_list<Item> items) {
    return items.begin()[below(items.size())];
  }

  // Whether this episode's host has a habit, such as "ringing". Most have each one. An episode
  // without it reaches the faults that the habit would trip over first.
  bool has(const std::string& habit) {
    const auto [entry, is_new] = habits_.try_emplace(habit);
    if (is_new) entry->second = !one_in(4);
    return entry->second;
  }
  Strings habits_left_out() const {
    Strings names;
    for (const auto& [name, present] : habits_) {
      if (!present) names.push_back(name);
    }
    return names;
  }

  // From here on `play` runs each step on the simulation as it comes, so that a host can ask for
  // the time and for its own pins. Careless hosts are always run so, and legal ones never.
  void play_on(const Simulation& simulation, std::function<void(const std::string&)> play) {
    simulation_ = &simulation;
    play_ = std::move(play);
  }
  Time now() const { return simulation_->now(); }
  Levels levels() const { return simulation_->levels(); }

  // One step in YAML's flow style, such as "command: 1".
  void step(std::string yaml) {
    steps_.push_back(std::move(yaml));
    if (play_) play_(steps_.back());
  }
  void step(const std::string& name, std::uint64_t argument) {
    step(name + ": " + std::to_string(argument));
  }
  void set(const std::string& pin, std::uint64_t level) {
    step("set: {" + pin + ": " + std::to_string(level) + "}");
  }
  void wait(Time least, Time most) { step(wait_step(time(least, most))); }
  void wait(Time duration) { step(wait_step(duration)); }
  void wait_until(Time end) {
    if (end > now()) wait(end - now());
  }

  Strings take() { return std::exchange(steps_, {}); }

  static std::string wait_step(Time time) { return "wait: " + std::to_string(time.count()) + "ns"; }

 private:
  std::mt19937_64 engine_;
  Strings steps_;
  std::map<std::string, bool> habits_;
  const Simulation* simulation_ = nullptr;
  std::function<void(const std::string&)> play_;
};

// Adds one host operation to the traffic each time it is called. It may keep state.
using RandomHost = std::function<void(Traffic&)>;

}  // namespace dispsim
