// All that the bench knows of a chip. Each folder in sim/chips implements these interfaces.
#pragma once

#include <cstdint>
#include <functional>
#include <map>
#include <memory>
#include <stdexcept>
#include <string>
#include <utility>
#include <vector>

#include "sim/bench/clocking.h"
#include "sim/bench/findings.h"
#include "sim/bench/image.h"
#include "sim/bench/pins.h"
#include "sim/bench/sampler.h"
#include "sim/bench/screen.h"
#include "sim/bench/traffic.h"
#include "sim/formats/value.h"

namespace dispsim {

class Bench;
class Config;

// A step, or a whole test, ready to run.
using Action = std::function<void(Bench&)>;

// Which clock enable is high for a clock.
enum class Beat { none, tick, half_tick };

// A golden model, seen through its pins.
class Golden {
 public:
  virtual ~Golden() = default;
  virtual void set_inputs(const Seen& seen) = 0;
  virtual void advance(std::uint64_t ticks) = 0;
  virtual void half_tick() {}
  virtual void read(Outputs& outputs) const = 0;

  // The usual runs of the calls above, each as one.
  virtual void answer(const Seen& seen, Outputs& outputs) = 0;
  virtual void beat(Beat beat, Outputs& outputs) = 0;
};

// Derive `Self` from this, and make it final: the calls within a run then cost nothing.
template <typename Self>
class GoldenAdapterOf : public Golden {
 public:
  [[gnu::flatten]] void answer(const Seen& seen, Outputs& outputs) final {
    self().set_inputs(seen);
    self().read(outputs);
  }
  [[gnu::flatten]] void beat(Beat beat, Outputs& outputs) final {
    beat == Beat::tick ? self().advance(1) : self().half_tick();
    self().read(outputs);
  }

 private:
  Self& self() { return static_cast<Self&>(*this); }
};

// A Verilog core just out of reset, seen through its ports.
class Core {
 public:
  virtual ~Core() = default;
  virtual void set_inputs(Levels levels) = 0;
  // Not used if the host gives the clock, which is then one of the inputs.
  virtual void clock_low(Beat beat) = 0;
  virtual void clock_high() = 0;
  virtual void read(Outputs& outputs) const = 0;

  // The usual runs of the calls above, each as one.
  virtual void answer(Levels levels, Outputs& outputs) {
    set_inputs(levels);
    read(outputs);
  }
  virtual void clock(Beat beat, Outputs& outputs) {
    clock_low(beat);
    clock_high();
    read(outputs);
  }

  // Its inner signals as VCD text, for the waves alone: the declarations, then on each further
  // call the values that have changed. Empty unless it was made with tracing.
  virtual std::string trace() { return {}; }
};

// Thrown by a panel whose drive pins would damage real glass.
class PanelFault : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

// The display, which sees nothing but the drive pins.
class Panel {
 public:
  virtual ~Panel() = default;

  // Called whenever the pins may have changed, with the beats since power-on; or after each rise of
  // the host's clock, with their count.
  virtual void watch(const Outputs& pins, std::uint64_t beat) = 0;
  // Time has passed unwatched. A whole frame is watched before the next screen().
  virtual void forget() = 0;

  virtual Screen screen() const = 0;
  virtual std::string draw(const Screen& screen) const = 0;
  virtual Image picture(const Screen& screen) const = 0;
};

struct PinChange {
  Time time;  // since power-on
  Levels before;
  Levels after;
  Levels driven;  // the inputs that the host is known to drive

  bool changed(Field field) const { return field.high(before ^ after); }
  bool rose(Field field) const { return field.high(~before & after); }
  bool fell(Field field) const { return field.high(before & ~after); }
};

// A change in what the chips have sampled.
struct SeenChange {
  Time time;  // of the pin change behind it, since power-on
  const Seen& before;
  const Seen& after;
  Levels rung;  // the strobes whose latest edge rang

  PinChange of_chip(std::size_t chip) const {
    return {time, before.chips[chip], after.chips[chip], 0};
  }
};

// Judges the host from the input pins alone, so that it says the same whichever models run.
class Checker {
 public:
  virtual ~Checker() = default;

  // For the timing rules: each change at its true time, with the rings taken out.
  virtual void watch(const PinChange& change) = 0;
  // For the protocol: what the models are given. A chip that its host clocks has only watch().
  virtual void follow(const SeenChange& /*change*/) {}

  // For a rule that is broken by doing nothing: when that will be, and that it now has been.
  Time deadline() const { return deadline_; }
  virtual void deadline_passed() {}

  // A capture starts here, so the time of every earlier edge means nothing.
  virtual void begin_capture() = 0;

  // The screen is being looked at. Adds what the drive pins cannot tell, and gives hints.
  virtual void annotate(Screen& /*screen*/, Time /*time*/) {}

 protected:
  void set_deadline(Time time) { deadline_ = time; }

 private:
  Time deadline_ = Time::max();
};

// A chip's own steps, and what they remember between them, such as the width of the bus.
class HostSteps {
 public:
  virtual ~HostSteps() = default;
  virtual Action compile(const std::string& step, const Value& argument) = 0;
};

// A chip in one configuration with all that is wired to it. Each run has its own.
class Board {
 public:
  struct Times {
    Time frame;    // is sure to hold one whole frame
    Time warm_up;  // from power-on until the chip is idle
  };

  Board(Pinout pinout, Clocking clocking, Times times, std::vector<Strobes> strobes)
      : pinout_(std::move(pinout)),
        clocking_(clocking),
        times_(times),
        strobes_(std::move(strobes)) {}
  virtual ~Board() = default;

  const Pinout& pinout() const { return pinout_; }
  const Clocking& clocking() const { return clocking_; }
  const Times& times() const { return times_; }
  const std::vector<Strobes>& strobes() const { return strobes_; }  // none if the host clocks it

  // What these make may refer to the board. The checker is made before the golden model, and sees
  // each pin change before it.
  virtual std::unique_ptr<HostSteps> make_host() const = 0;
  virtual std::unique_ptr<Golden> make_golden(Levels at_power_on) const = 0;
  virtual std::unique_ptr<Core> make_core(Levels at_power_on, bool traced) const = 0;
  virtual std::unique_ptr<Panel> make_panel(Findings& findings) const = 0;
  virtual std::unique_ptr<Checker> make_checker(Levels at_power_on, Findings& findings) const = 0;

  // One of the chip's host steps. The action may refer to this board.
  Action compile(const std::string& step, const Value& argument) {
    if (!host_) host_ = make_host();
    return host_->compile(step, argument);
  }
  // For the limit on simulated time: what a step that compiles is sure to take, if that can be
  // long.
  virtual Time least_time(const std::string& /*step*/, const Value& /*argument*/) const {
    return {};
  }

 private:
  Pinout pinout_;
  Clocking clocking_;
  Times times_;
  std::vector<Strobes> strobes_;
  std::unique_ptr<HostSteps> host_;
};

struct Topic {
  std::string name;
  std::string about;
};

// `expect: {hints: ...}` must list every hint of `in_format_1` that was given. It never has to list
// any other, so adding a hint fails no vector. That list must therefore never grow.
struct Hints {
  std::vector<Topic> in_format_1;
  std::vector<Topic> later = {};

  std::vector<Topic> all() const;
};

Names names_of(const std::vector<Topic>& topics);

struct ConfigKey {
  std::string name;
  Names values;  // the default first
  std::string about;
  bool open = false;  // other values are for the board to judge
  bool rtl_only =
      false;  // only the RTL takes other values than the default, which goes unmentioned
};

struct Chip {
  std::string name;
  std::string about;
  std::vector<ConfigKey> config;
  Names screen_keys;
  std::vector<Topic> steps;
  std::vector<Topic> rules;
  Hints hints;
  std::function<std::unique_ptr<Board>(const Config&)> make_board;
  std::function<RandomHost(const Config&)> make_random_host;  // careless
  std::function<RandomHost(const Config&)> make_legal_host;
  std::uint64_t episode_operations;  // how many of its operations follow each power-on
  std::uint64_t legal_episode_operations;
};

using Chips = std::vector<Chip>;

const Chip& find_chip(const Chips& chips, const Value& name);

// A value for each of a chip's keys.
class Config {
 public:
  explicit Config(const Chip& chip);

  void set(const Value& key, const Value& value);
  void set_core_clock(const Value& rate);

  const Chip& chip() const { return *chip_; }
  const Value& value(const std::string& key) const { return values_.at(key); }
  std::size_t choice(const std::string& key) const;  // its position among the key's values
  std::uint64_t core_hertz() const { return core_hertz_; }
  Names settings(std::string_view between) const;  // "panel=16x2", "rom=A00"
  std::string describe() const { return join(settings("="), " "); }
  std::unique_ptr<Board> make_board() const;

 private:
  const Chip* chip_;
  std::map<std::string, Value> values_;
  std::uint64_t core_hertz_ = kUsualClockHertz;
  Place core_clock_place_;
};

}  // namespace dispsim
