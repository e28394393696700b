// One board at work: the levels on its inputs, its two models in lockstep, and its rule checker.
// A simulation has one for the display, and another for any stage in front of it.
#pragma once

#include <memory>
#include <optional>

#include "sim/engine/lockstep.h"
#include "sim/engine/referee.h"
#include "sim/engine/sampler.h"

namespace dispsim {

enum class Models { both, rtl, golden };

// A board's inputs, as whatever is in front of it has set them.
struct HostLevels {
  Levels levels = 0;
  Levels driven = 0;
  Levels unknown = 0;

  static HostLevels idle(const Pinout& pinout) {
    return {pinout.idle(), pinout.inputs() & ~pinout.two_way()};
  }
  HostLevels after(const PinSetting& setting, const Pinout& pinout) const {
    // Nothing drives an open-drain pin high.
    const Levels drives = setting.driven & ~(setting.levels & pinout.open_drain());
    return {pinout.apply(setting, levels), (driven & ~setting.pins) | drives,
            (unknown & ~setting.pins) | setting.unknown};
  }
  bool operator==(const HostLevels&) const = default;
};

// A pin as one model has it.
struct Reading {
  std::uint64_t level;        // on the wire, whoever drives it
  std::uint64_t chip_drives;  // which of the bits
};

class Unit {
 public:
  struct Options {
    Models models;
    CoreChoice core;
    Lockstep::Options lockstep;
  };

  // `panel` may be null.
  Unit(const Board& board, const HostLevels& at_power_on, const Options& options, Panel* panel,
       Findings& findings);

  void set(const PinSetting& setting, Time now) {
    const Levels before = host_.levels;
    const auto [levels, driven, unknown] = host_.after(setting, board_.pinout);
    if (host_ == HostLevels{levels, driven, unknown}) return;
    host_ = {levels, driven, unknown};
    referee_.host_changed({now, before, levels, driven, unknown, captured_});
    if (levels == before) return;
    if (board_.clocking.host_clocked()) return lockstep_.answer(before, levels);
    unsampled_ = true;
    lockstep_.set_inputs(levels);
  }

  // Call this before time passes from `now` towards `until`. It samples the pins if a clock is due,
  // and returns how far time may then go.
  Time prepare(Time now, Time until) { return unsampled_ ? sample(now, until) : until; }

  std::optional<Time> next_answer(Time now, Time limit) const;
  Reading read(const Pin& pin, const Outputs& outputs) const;

  // Gives the checker every change so far, though the chips have yet to sample some.
  void catch_up(Time now);
  // In a capture, a two-way pin shows whichever side drove it.
  void take_pins_as_captured() { captured_ = true; }

  const Board& board() const { return board_; }
  const HostLevels& host() const { return host_; }
  Checker& checker() const { return referee_.checker(); }
  Model* core() const { return core_.get(); }
  Lockstep& lockstep() { return lockstep_; }
  const Lockstep& lockstep() const { return lockstep_; }

 private:
  Unit(const Board& board, const HostLevels& at_power_on, const Options& options, Panel* panel,
       Findings& findings, Reference reference);

  Time sample(Time now, Time until);

  const Board& board_;
  HostLevels host_;
  bool captured_ = false;
  bool unsampled_ = false;  // the chips may have a change still to see

  std::unique_ptr<Model> golden_;
  std::unique_ptr<Model> core_;
  Referee referee_;
  Sampler sampler_;
  Lockstep lockstep_;
};

}  // namespace dispsim
