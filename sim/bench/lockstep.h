// Runs the RTL and the golden model side by side, and compares every output.
//
// The RTL gets the host's pins, and the golden model what the Sampler makes of them.
// The golden model answers at once. An RTL
// output may differ from it only while that output has changed within the core's latency.
// A chip that its host clocks has neither sampling nor latency.
#pragma once

#include <algorithm>
#include <cstdint>
#include <exception>
#include <vector>

#include "sim/bench/chip.h"
#include "sim/bench/waves.h"

namespace dispsim {

struct Mismatch : std::exception {
  Mismatch(const Pin& output, std::uint64_t from_rtl, std::uint64_t from_golden)
      : pin(&output), rtl(from_rtl), golden(from_golden) {}

  const Pin* pin;
  std::uint64_t rtl;
  std::uint64_t golden;
};

class Lockstep {
 public:
  // Either model may be null, and so may the waves.
  struct Parts {
    Core* core;
    Golden* golden;
    Panel* panel;
    Waves* waves;
  };

  Lockstep(const Board& board, Parts parts, Levels at_power_on, bool every_cycle);
  Lockstep(const Lockstep&) = delete;
  Lockstep& operator=(const Lockstep&) = delete;

  // These two throw Mismatch or PanelFault. Only a chip that its host clocks can differ at once.
  void set_inputs(Levels before, Levels after);

  // What the chips see on the coming clock. Their hold-offs last until the clock `held_until`.
  void set_seen(const Seen& seen, std::uint64_t held_until);

  // With `watched`, the panel sees every tick even if the golden model runs alone; otherwise that
  // crosses the time in one step.
  void run_until(Time time, bool watched) {
    if (clocking_.host_clock == 0) run_clocks(time, watched);
  }

  // For running on after a failure: nothing is compared, and the panel sees no more.
  void stop_checking() {
    comparing_ = false;
    parts_.panel = nullptr;
  }

  Time time() const { return clocking_.time_of_clock(clock_); }
  const Outputs* rtl() const { return parts_.core != nullptr ? &rtl_ : nullptr; }
  const Outputs* golden() const { return parts_.golden != nullptr ? &golden_->outputs : nullptr; }

 private:
  static constexpr std::uint64_t kNever = UINT64_MAX;

  // What the golden model gave after a beat or a pin change.
  struct Answer {
    Outputs outputs{};
    std::uint64_t clock = 0;
    std::uint64_t settled = 0;  // when the core will have followed it
    Answer* before = nullptr;
    Answer* after = nullptr;
  };

  void run_clocks(Time time, bool watched);
  void hurry_to(std::uint64_t end);
  void run_plain_clocks(std::uint64_t last);
  void show(const Outputs& pins, std::uint64_t beat);
  void jump_to(std::uint64_t clock);
  void schedule_beats_after(std::uint64_t beat);
  void stay_awake_for_work(Levels before, Levels after, std::uint64_t clock);
  void take_inputs();
  void take_beat();
  Outputs& next_answer();
  Beat give_beat();
  void clock_untraced(Beat beat);
  void clock_core(Beat beat);
  void compare() const;
  void judge_differences() const;

  const Pinout& pinout_;
  std::size_t words_;  // of Outputs, in use
  Clocking clocking_;
  std::uint64_t beat_stride_;
  Parts parts_;
  bool comparing_;

  std::uint64_t clock_ = 0;  // the last edge that has passed
  Seen seen_;
  bool new_inputs_ = false;
  std::uint64_t beat_ = 0;  // the last that has passed
  std::uint64_t next_beat_ = 0;
  Multiples next_beat_clock_;
  std::uint64_t core_beat_ = 0;  // the last that the core has had
  std::uint64_t core_beat_clock_ = kNever;
  std::uint64_t settled_ = 0;  // when the core will have followed every event so far
  std::uint64_t awake_until_ = 0;

  Outputs rtl_{};
  Outputs own_latency_{};
  Outputs access_clocks_{};
  std::vector<Answer> answers_;  // a ring that reaches back past the core's latency
  Answer* golden_;               // the latest
};

[[gnu::always_inline]] inline void Lockstep::set_inputs(Levels before, Levels after) {
  if (clocking_.host_clock == 0) {
    if (parts_.core == nullptr) return;
    parts_.core->set_inputs(after);
    awake_until_ = std::max(awake_until_, clock_ + 1 + clocking_.pin_latency);
    return;
  }
  if (parts_.core != nullptr) parts_.core->answer(after, rtl_);
  if (parts_.golden != nullptr) parts_.golden->answer(Seen::by_all(after), golden_->outputs);
  compare();
  if ((~before & after & clocking_.host_clock) != 0)
    show(parts_.core != nullptr ? rtl_ : golden_->outputs, ++beat_);
}

[[gnu::always_inline]] inline void Lockstep::compare() const {
  constexpr std::size_t kFew = 8;
  if (!comparing_) return;
  const bool same = same_words<0, kFew>(rtl_, golden_->outputs) &&
                    (words_ <= kFew || same_words<kFew>(rtl_, golden_->outputs));
  if (!same) judge_differences();
}

inline void Lockstep::show(const Outputs& pins, std::uint64_t beat) {
  if (parts_.panel != nullptr) parts_.panel->watch(pins, beat);
}

}  // namespace dispsim
