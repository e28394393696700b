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

// It is told of each change of the pins, as the chips see it.
using PinListener = std::function<void(const SampledPins&)>;

class RunningBoard {
 public:
  struct Options {
    Models models;
    CoreChoice core;
    Lockstep::Options lockstep;
    PinListener listener = {};
  };

  // `panel` may be null.
  RunningBoard(const Board& board, const HostLevels& at_power_on, const Options& options,
               Panel* panel);

  void set(const PinSetting& setting, Time now, const Report& report) {
    const Levels before = host_.levels;
    const auto [levels, driven, unknown] = host_.after(setting, board_.pinout);
    if (host_ == HostLevels{levels, driven, unknown}) return;
    host_ = {levels, driven, unknown};
    referee_.host_changed({now, before, levels, driven, unknown, captured_}, report);
    if (levels == before) return;
    if (board_.clocking.host_clocked()) {
      if (listener_) listener_(SampledPins::by_all(levels));
      return lockstep_.answer(before, levels);
    }
    followed_until_ = 0;
    unsampled_ = true;
    lockstep_.set_inputs(levels);
  }

  // Call this before time passes from `now` towards `until`. It samples the pins if a clock is due,
  // and returns how far time may then go.
  Time prepare(Time now, Time until, const Report& report) {
    return unsampled_ ? sample(now, until, report) : until;
  }

  std::optional<Time> next_answer(Time now, Time limit) const;
  Reading read(const Pin& pin, const Outputs& outputs) const;

  // A question: it runs a copy of the checker on as if the pins will stay as they are, after
  // `setting`, and reports all that the copy finds or still has open.
  void look_ahead(const PinSetting& setting, Time now, const Report& report) const;

  // The checker takes every change so far, and then forgets when they were. From here on, a two-way
  // pin of a `captured` board shows whichever side drove it.
  void forget_edges(Time now, bool captured, const Report& report);

  const Board& board() const { return board_; }
  const HostLevels& host() const { return host_; }
  Referee& referee() { return referee_; }
  const Checker& checker() const { return referee_.checker(); }
  const Model* golden() const { return golden_.get(); }
  Model* core() const { return core_.get(); }
  Lockstep& lockstep() { return lockstep_; }
  const Lockstep& lockstep() const { return lockstep_; }

 private:
  RunningBoard(const Board& board, const HostLevels& at_power_on, const Options& options,
               Panel* panel, Reference reference);

  Time sample(Time now, Time until, const Report& report);
  // Returns the last clock that this takes.
  std::uint64_t catch_up(Referee& referee, Levels levels, Time now, const Report& report) const;

  const Board& board_;
  PinListener listener_;
  HostLevels host_;
  bool captured_ = false;
  bool unsampled_ = false;            // the chips may have a change still to see
  std::uint64_t followed_until_ = 0;  // a clock, up to which the checker is ahead of them

  std::unique_ptr<Model> golden_;
  std::unique_ptr<Model> core_;
  Referee referee_;
  Sampler sampler_;
  Lockstep lockstep_;
};

}  // namespace dispsim
