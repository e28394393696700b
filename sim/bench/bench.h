// One run from power-on, as the host sees it: set pins, wait, read pins, look at the screen.
#pragma once

#include <functional>
#include <memory>
#include <optional>
#include <stdexcept>
#include <string>
#include <utility>
#include <vector>

#include "sim/bench/chip.h"
#include "sim/bench/lockstep.h"
#include "sim/bench/referee.h"
#include "sim/bench/waves.h"

namespace dispsim {

enum class Models { both, rtl, golden };

struct BenchOptions {
  Models models = Models::both;
  bool every_cycle = false;
  std::optional<WaveOptions> waves = {};
  std::function<void(Time)> progress = {};  // called often, with the time since power-on
  std::function<void(const std::string&)> warn = {};
  std::function<void(const Operation&)> operations = {};  // told of each
};

struct Step {
  std::string name;
  Place place;
};

// Ends a run: a mismatch, a fault on the panel, or a failed expectation.
class Failure : public std::runtime_error {
 public:
  enum class Kind { mismatch, panel, expectation, violation };

  Failure(Kind failure_kind, Time at, Step in_step, const std::string& message)
      : std::runtime_error(message), kind(failure_kind), time(at), step(std::move(in_step)) {}

  Kind kind;
  Time time;  // since power-on, or since the start of a capture
  Step step;
};

struct Reading {
  std::string model;
  std::uint64_t level;        // on the wire, whoever drives it
  std::uint64_t chip_drives;  // which of the bits
};

// A host that runs by itself, such as a microcontroller.
class Peer {
 public:
  virtual ~Peer() = default;
  // It uses the bench as a step would, and may overshoot a little.
  virtual void run_until(Time time) = 0;
};

class Bench {
 public:
  Bench(const Chip& chip, const Board& board, BenchOptions options);

  void begin(const Step& step);
  void set(Drive drive);
  void wait(Time duration) { wait_until(now_ + duration); }
  void wait_until(Time time);

  // set(), then wait_until(), for hosts that make millions of edges.
  [[gnu::always_inline]] void hold(const Drive& drive, Time until) {
    if (until >= plain_until_) {
      set(drive);
      return run_until(until);
    }
    change_pins(apply(drive));
    if (unsampled_ || until >= deadline()) return run_until(until);
    if (until > now_) pass_time(until);
  }

  // While it is attached, the peer runs through every wait. It must outlive that.
  void attach(Peer* peer) {
    peer_ = peer;
    plain_until_ = {};
  }

  // Warns if waits of this length, which are to come, will take very long to simulate.
  void announce(Time waits, const Place& place) const;
  void show_progress() const;

  // From the RTL if it runs, and otherwise from the golden model.
  std::uint64_t read(const Pin& pin);
  std::vector<Reading> read_each_model(const PinBits& bits);

  // Lets a whole frame pass.
  Screen look();
  [[noreturn]] void fail(const std::string& message) const;
  // Fails if a value of `width` bits is wanted and `got` is another.
  void expect(std::string_view what, std::optional<std::uint64_t> wanted, std::uint64_t got,
              int width) const;

  // From here on the pins come from a capture that opens with `levels`, and times are its own, of
  // which `start` is the present one.
  void begin_capture(Levels levels, Time sample_period, Time start = {});
  void set_line(int line) { findings_.place.line = line; }

  Time now() const { return now_; }
  Time origin() const { return origin_; }  // when reported times are 0
  Time began() const { return began_; }    // when the capture did, if there is one
  Levels levels() const { return levels_; }
  // Of every pin change so far.
  Findings& findings() {
    catch_up();
    return findings_;
  }
  const Panel& panel() const { return *panel_; }
  Screen screen();  // as it is, with no wait

  // Closes the waves, after a little more time if the run has failed.
  void finish(bool failed);

 private:
  void power_on() {
    if (!lockstep_) make_parts();
  }
  void make_parts();
  void run_peer(Time time);
  void run_until(Time time);
  void catch_up();
  Time sample_pins(Time until);
  Time deadline() { return referee_->checker().deadline(); }
  std::pair<std::uint64_t, std::uint64_t> on_wire(const Pin& pin, const Outputs& outputs) const;
  void record_host();

  // Returns the levels as they were.
  Levels apply(const Drive& drive) {
    const Levels released = drive.pins & ~drive.driven;
    driven_ = (driven_ & ~drive.pins) | drive.driven;
    return std::exchange(
        levels_, (levels_ & ~drive.pins) | drive.levels | (board_.pinout().idle() & released));
  }

  [[gnu::always_inline]] void change_pins(Levels before) {
    referee_->host_changed({now_, before, levels_, driven_ & ~unknown_driver_});
    unsampled_ = sampler_.has_value();
    try {
      if (levels_ != before) lockstep_->set_inputs(before, levels_);
    } catch (...) {
      rethrow_as_failure();
    }
  }

  void pass_time(Time until) {
    try {
      lockstep_->run_until(until, looking_);
    } catch (...) {
      rethrow_as_failure();
    }
    now_ = until;
    findings_.now = now_ - origin_;
  }

  // If it is a mismatch or a fault on the panel.
  [[noreturn]] void rethrow_as_failure();
  [[noreturn]] void stop(Failure::Kind kind, const std::string& message);

  bool waits_for_capture() const { return options_.waves && options_.waves->of_capture && waves_; }
  Step step() const { return {step_name_, findings_.place}; }

  const Chip& chip_;
  const Board& board_;
  BenchOptions options_;
  Findings findings_;
  std::string step_name_;
  Time now_{};
  Time origin_{};
  Time began_{};
  Time next_progress_{};
  Time plain_until_{};  // before this, a wait needs no waves, peer or progress
  std::uint64_t operations_recorded_ = 0;
  Levels levels_;
  Levels driven_;
  Levels unknown_driver_ = 0;  // in a capture, a two-way pin shows whichever side drove it
  bool looking_ = false;
  Peer* peer_ = nullptr;

  std::unique_ptr<Panel> panel_;
  std::optional<Referee> referee_;
  std::optional<Sampler> sampler_;  // unless the host gives the clock
  bool unsampled_ = false;          // the chips may have a change still to see
  std::unique_ptr<Golden> golden_;
  std::unique_ptr<Core> core_;
  std::unique_ptr<Waves> waves_;
  std::optional<Lockstep> lockstep_;  // made once time passes, when the starting levels are known
};

}  // namespace dispsim
