// Runs a board's RTL and golden model side by side, and compares every output.
//
// The RTL gets the host's pins, and the golden model what the Sampler makes of them. The golden
// model answers at once, and the Comparison says how the RTL may follow. A chip that its host
// clocks has no sampling, and no latency unless some is asked for.
//
// A clock is skipped only when the one before it had the same inputs and changed nothing.
#pragma once

#include <cstdint>
#include <deque>
#include <exception>
#include <functional>
#include <optional>

#include "sim/engine/comparison.h"
#include "sim/engine/rest_looks.h"
#include "sim/model/board.h"

namespace dispsim {

class Lockstep {
 public:
  struct Parts {
    Model* core;  // either model may be null,
    Model* golden;
    Panel* panel;  // and so may this
  };

  struct Options {
    bool every_cycle = false;
    std::uint64_t latency = 0;  // clocks by which the core may be later than ours
  };

  Lockstep(const Board& board, Parts parts, Levels at_power_on, Options options);

  // For a chip that its host clocks: the pins have changed, and both models answer. This and
  // run_until() throw Mismatch, PanelFault or CoreStopped.
  void answer(Levels before, Levels after) {
    const SampledPins pins = SampledPins::by_all(after);
    if (parts_.core != nullptr) parts_.core->set_inputs(pins, rtl_);
    if (parts_.golden != nullptr) parts_.golden->set_inputs(pins, golden_);
    const bool clock_rose = (~before & after & clocking_.host_clock) != 0;
    if (comparing_ && latency_ == 0) comparison_.check_equal(rtl_, golden_);
    if (comparing_ && latency_ != 0) compare_late_answer({~before & after, before & ~after});
    if (clock_rose && parts_.panel != nullptr) parts_.panel->watch(outputs(), ++beat_);
  }

  // For any other chip: the pins have changed.
  void set_inputs(Levels levels);
  // What the chips see on the coming clock.
  void set_seen(const SampledPins& seen);

  void run_until(Time time);

  // While the panel need not see every tick, a golden model that runs alone crosses any time at
  // once.
  void set_watched(bool watched) { watched_ = watched; }
  // The tracer is called with the time of each edge of the clock that is run.
  void set_tracer(std::function<void(Time)> tracer) { tracer_ = std::move(tracer); }
  // For running on after a failure: nothing is compared, and the panel sees no more.
  void stop_checking();

  // If the pins stay as they are, no output that a host can see changes before this. Nothing if
  // that is after `limit`.
  std::optional<Time> next_answer(Time limit) const;

  Time time() const { return clocking_.time_of_clock(clock_); }
  Time time_of_last_beat() const { return clocking_.time_of_clock(clocking_.clock_of_beat(beat_)); }
  const Outputs* rtl() const { return parts_.core != nullptr ? &rtl_ : nullptr; }
  const Outputs* golden() const { return parts_.golden != nullptr ? &golden_ : nullptr; }
  const Outputs& outputs() const {
    return parts_.core != nullptr || clocking_.answer_delay > 0 ? rtl_ : golden_;
  }
  const Comparison& comparison() const { return comparison_; }

 private:
  static constexpr std::uint64_t kNever = UINT64_MAX;

  void compare_late_answer(Edges edges);
  void give_golden_inputs();
  void release_answer();
  void give_golden_beat();
  void follow_core(std::uint64_t clock);
  void look_for_rest();
  void run_core_clock();
  void jump_to(std::uint64_t clock);
  void schedule_beats_after(std::uint64_t beat);
  void wake(RestLooks::Event event);

  const Pinout& pinout_;
  Clocking clocking_;
  Parts parts_;
  bool comparing_;
  bool every_cycle_;
  std::uint64_t latency_;
  bool watched_ = true;
  std::function<void(Time)> tracer_;

  std::uint64_t clock_ = 0;  // the last edge that has passed
  std::uint64_t host_clocks_ = 0;
  Levels strobes_ = 0;
  Levels levels_;
  SampledPins seen_;
  Edges edges_;  // that any chip has newly seen
  bool new_inputs_ = false;

  std::uint64_t beat_ = 0;        // the last that has passed
  std::uint64_t input_beat_ = 0;  // the last before the latest pin change
  std::uint64_t next_beat_ = 0;
  Multiples next_beat_clock_{kNever, 1, 1};
  std::uint64_t core_beat_ = 0;             // the last that the core has had
  std::uint64_t core_beat_clock_ = kNever;  // when it gets the next, once that has passed

  std::uint64_t due_ = 0;  // when the core must have followed every event so far
  bool at_rest_ = true;
  RestLooks looks_;

  Outputs rtl_{};            // or without a core, the answers that are no longer held back
  Outputs followed_ = rtl_;  // as the comparison last had them
  bool news_for_panel_ = true;
  std::deque<std::pair<std::uint64_t, Outputs>> held_back_;  // each until a clock
  Outputs golden_{};
  Comparison comparison_;
};

}  // namespace dispsim
