// A board from power-on. Every host is a thin front end on this class.
//
// The caller owns time: nothing here moves it but advance_to() and set_at(). Times are whole
// nanoseconds since the host's time 0, which is power-on unless the board was powered for some time
// before it. A simulation belongs to one thread at a time.
#pragma once

#include <algorithm>
#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "sim/engine/failure.h"
#include "sim/engine/links.h"
#include "sim/engine/running_board.h"
#include "sim/engine/waves.h"
#include "sim/model/findings.h"

namespace dispsim {

struct SimulationOptions {
  Models models = Models::both;
  bool every_cycle = false;   // run the clocks on which the core is at rest too
  std::uint64_t latency = 0;  // clocks by which a core may be later than ours
  CoreLoader own_cores = {};
  std::uint64_t random_state = 0;      // as in CoreChoice
  std::set<const Rule*> allowed = {};  // findings of these are only counted
  std::function<PinListener(Levels at_power_on)> listen_to_host = {};  // called at each power-on
  std::optional<WaveOptions> waves = {};
  std::function<void(Time)> progress = {};  // called often with the time; it may throw, to stop
};

// Why a host sends no more.
enum class Ending {
  steps_done,   // a vector has no more steps, and the time after them does not count
  fell_silent,  // so a rule that is broken by doing nothing may still be broken
  stopped,      // dispsim cut it off, perhaps in the middle of something
};

class Simulation {
 public:
  // Powers on at time 0, with every input at its idle level and two-way pins let go. The board must
  // outlive this. Throws InputError if it cannot run on these models, or the waves cannot be
  // written.
  Simulation(const Board& board, SimulationOptions options);
  Simulation(const Simulation&) = delete;
  Simulation& operator=(const Simulation&) = delete;

  const Board& board() const { return board_; }
  Time now() const { return std::max(now_ - lead_, Time::zero()); }

  // ---- Driving the pins, which are those of board().host_pins() ----
  //
  // These three throw Failure if the two models differ or the panel would be damaged. Time then
  // stands at the fault, and only the const members and finish() have a meaning.

  // Changes several pins at once, and takes no time. At time 0 this gives their starting levels,
  // and is no edge. A pin that is let go rests at its idle level. An unknown one keeps its last
  // level for the models, and the rule checker is told that it is unknown.
  void set(const PinSetting& setting) {
    if (now_ == Time::zero()) return set_starting_levels(setting);
    try {
      front_->set(setting, now_, report());
    } catch (...) {
      rethrow_as_failure();
    }
    if (observed_) record(now_);
  }
  void set_at(Time time, const PinSetting& setting) {
    advance_to(time);
    set(setting);
  }
  // A time that has passed does nothing. One past kLongestTime throws InputError.
  void advance_to(Time time) {
    // Video moves time twice a pixel, with nothing to run. This short cut is worth a tenth of its
    // speed.
    if (!only_host_clocks_ || time >= std::min(next_progress_, display_->referee().deadline()))
      return run_to_host_time(time);
    now_ = std::max(now_, time);
    date_findings();
  }

  // ---- Reading them ----

  Levels levels() const { return front_->host().levels; }  // as the host has set them

  // The level on the wire, from the RTL if it runs and otherwise from the golden model. The pin may
  // also be one of the display's behind a stage.
  std::uint64_t read(const Pin& pin) const { return reading(pin).level; }
  Reading reading(const Pin& pin) const;
  // For "RTL" and "golden model", whichever run.
  std::vector<std::pair<std::string, Reading>> read_each_model(const PinBits& bits) const;

  // Calls `act`, and meanwhile tells the listener of each time at which a pin may have changed. The
  // listener may read the pins, and must not change the simulation.
  void watch_pins(const std::function<void(Time)>& listener, const std::function<void()>& act);

  // If the host changes nothing, no output that it can see changes before this time; there is none
  // if that holds until `limit`. It is never late. It may be early, so advance to it, read, and ask
  // again. The cost grows with `limit` only while a tick could change such an output.
  std::optional<Time> next_output_change(Time limit) const;

  // The most clocks by which this output has been later than our core may be, and by which any has.
  Lateness lateness(const std::string& output) const;

  // ---- The screen. Nothing here moves time or gives a hint ----

  // The last frame that the panel has finished, or dark glass before the first.
  Screen screen() const { return latest_frame_(); }
  // Each row as it was last driven, so some may be a frame newer than others.
  Screen glass() const { return take_snapshot(now_)(); }
  const Panel& panel() const { return *panel_; }  // to draw either

  // The listener is told the time of each frame as it is finished, and may then call screen(). It
  // must not change the simulation.
  void on_frame(std::function<void(Time)> listener) { frame_listener_ = std::move(listener); }

  // The panel is watched from the start. While it is not, a golden model that runs alone crosses
  // any time at once, and finishes no frames.
  void watch_panel(bool watched);
  bool panel_is_watched() const { return watched_; }

  // ---- Findings. No question changes them ----

  // Those of every pin change so far, and of `pending` if the host were to set that now. An open
  // finding is taken as final, and the pins as staying as they are.
  Findings findings(const PinSetting& pending = {}) const {
    return view(log_with_open(pending), aside_);
  }
  // The log that it is a view of. It opens with all of log().
  Log log_with_open(const PinSetting& pending = {}) const;

  // The findings that are final.
  const Log& log() const { return log_; }
  const Context& context() const { return context_; }
  const SetAside& set_aside() const { return aside_; }
  void on_operation(std::function<void(const Operation&)> listener) {
    context_.on_operation = std::move(listener);
  }

  struct ViolationCount {
    std::uint64_t count = 0;
    const Finding* latest = nullptr;  // until the simulation next changes
  };
  // Final and open ones that are not allowed, without the changes of the last 50 ns or so. It costs
  // far less than findings().
  ViolationCount count_violations() const;

  // findings() will have the hints about this screen, in place of those about the last.
  void advise(const Screen& screen);
  // They join the log instead.
  void keep_advice();
  // findings() will leave out those that these rules have had so far.
  void deal_with(const RuleList& rules);

  // The host has just waited for as long as the chip's own oscillator needs.
  void note_paced_wait() { context_.paced_at = now_; }
  // Time may go on, to draw the screen, but no finding is dated later than this.
  void end_run(Ending ending);

  // Says what the host is doing, for the findings and failures that follow.
  void begin(const Step& step);
  void set_line(int line) { context_.place.line = line; }
  // These two are as in Context.
  void name_sources(std::function<Source(int)> name) { context_.source_of = std::move(name); }
  void name_signals(std::map<std::string, std::string> by_pin) {
    context_.signal_of = [names = std::move(by_pin)](const std::string& pin) {
      return names.contains(pin) ? names.at(pin) : "";
    };
  }
  Step step() const { return {step_name_, context_.place}; }

  // From here on the pins come from a capture that opens with `opening`. Findings and failures then
  // give the capture's own times, of which `start` is the present one.
  void begin_capture(const PinSetting& opening, Time sample_period, Time start = {});
  Time origin() const { return origin_ - lead_; }  // when those times are 0
  Time began() const { return began_ - lead_; }    // when the capture did

  // Closes the waves, which after a failure run on a little. Throws InputError if they cannot be
  // written.
  void finish(bool failed);
  bool waves_are_empty() const { return waves_ && waves_->is_empty(); }  // their window was missed

 protected:
  const SimulationOptions& options() const { return options_; }

 private:
  Report report() { return {log_, context_}; }
  void date_findings() { context_.now = std::max(std::min(now_, ended_), lead_) - origin_; }
  Time deadline() const;
  void pass_deadlines();
  void power_on(const HostLevels& host);
  void set_starting_levels(PinSetting setting);
  void open_waves();
  Time end_of_waves() const;  // after a failure
  void run_to_host_time(Time time);
  void run_to(Time time);
  void run_slice(Time until);
  Time end_of_slice(Time until);
  void exchange_pins();
  void finish_frame();
  std::function<Screen()> take_snapshot(Time time) const;
  void record(Time time);
  void sample(Time time);
  const RunningBoard& unit_of(const Pin& pin) const;
  void rethrow_as_failure();

  const Board& board_;
  SimulationOptions options_;
  Log log_;
  Log advice_;
  Context context_;
  SetAside aside_;
  std::string step_name_;
  // Private times count from power-on. The lead passes once the host has given its starting levels.
  Time lead_ = board_.powered_for;
  Time now_{};
  Time origin_ = lead_;
  Time began_ = lead_;
  Time ended_ = Time::max();
  Time next_progress_{};
  bool watched_ = true;
  bool only_host_clocks_ = false;

  std::unique_ptr<Panel> panel_;
  std::unique_ptr<RunningBoard> stage_;  // if the board has one
  std::unique_ptr<RunningBoard> display_;
  RunningBoard* front_ = nullptr;  // the one that the host is wired to
  std::optional<Links> links_;

  std::function<Screen()> latest_frame_;
  std::function<void(Time)> frame_listener_;

  std::unique_ptr<Waves> waves_;
  std::vector<std::function<void(Time)>> pin_listeners_;
  bool observed_ = false;  // by the waves or by those
  bool tracing_ = false;
  std::optional<Failure> put_off_;  // a mismatch, while the host runs on for the waves
  std::uint64_t operations_recorded_ = 0;
  std::uint64_t violations_recorded_ = 0;
};

}  // namespace dispsim
