#include "sim/engine/lockstep.h"

#include <algorithm>
#include <utility>

namespace dispsim {
namespace {

Ticks ticks_of(std::uint64_t beat) { return beat % 2 == 0 ? Ticks{1, false} : Ticks{0, true}; }

bool differ(const Outputs& a, const Outputs& b) {
  std::uint64_t bits = 0;
#pragma GCC unroll 16
  for (std::size_t word = 0; word < a.size(); ++word) bits |= a[word] ^ b[word];
  return bits != 0;
}

Outputs first_outputs(const Model* model) {
  Outputs outputs{};
  if (model != nullptr) model->read(outputs);
  return outputs;
}

}  // namespace

Lockstep::Lockstep(const Board& board, Parts parts, Levels at_power_on, Options options)
    : pinout_(board.pinout),
      clocking_(board.clocking),
      parts_(parts),
      comparing_(parts.core != nullptr && parts.golden != nullptr),
      every_cycle_(options.every_cycle && parts.core != nullptr),
      latency_(options.latency),
      levels_(at_power_on),
      seen_(SampledPins::by_all(at_power_on)),
      rtl_(first_outputs(parts.core != nullptr ? parts.core : parts.golden)),
      golden_(first_outputs(parts.golden)),
      comparison_(pinout_, clocking_, latency_, rtl_) {
  for (const Strobes& pins : board.strobes) strobes_ |= pins.strobes | pins.also;
  if (clocking_.tick_hertz != 0) schedule_beats_after(0);
  // A core leaves reset with the golden model's outputs.
  if (comparing_) comparison_.expect(golden_, 0, 0);
  wake(RestLooks::other_pins);
}

// Here the clocks are those of the host.
void Lockstep::compare_late_answer(Edges edges) {
  const std::uint64_t clock = host_clocks_ += edges.meet({.rises = clocking_.host_clock}) ? 1 : 0;
  comparison_.expect_answer(golden_, edges, clock, clock);
  comparison_.follow(rtl_, clock);
  comparison_.check_deadlines(rtl_, clock);
}

void Lockstep::set_inputs(Levels levels) {
  const Levels changed = (std::exchange(levels_, levels) ^ levels) & strobes_;
  if (parts_.core != nullptr) parts_.core->set_inputs(SampledPins::by_all(levels), rtl_);
  wake(changed == 0              ? RestLooks::other_pins
       : (changed & levels) != 0 ? RestLooks::strobe_rose
                                 : RestLooks::strobe_fell);
}

void Lockstep::set_seen(const SampledPins& seen) {
  edges_ = {};
  for (std::size_t chip = 0; chip < kMostChips; ++chip) {
    edges_.rises |= ~seen_.chips[chip] & seen.chips[chip];
    edges_.falls |= seen_.chips[chip] & ~seen.chips[chip];
  }
  seen_ = seen;
  new_inputs_ = true;
}

inline void Lockstep::wake(RestLooks::Event event) {
  at_rest_ = parts_.core == nullptr && held_back_.empty();
  looks_.begin(event);
}

// The scheduler. It visits only the clocks on which something happens: the pins are sampled, a beat
// falls, the core is given that beat, or the core is not yet at rest.
void Lockstep::run_until(Time time) {
  if (clocking_.host_clocked()) return;
  const std::uint64_t end = clocking_.clock_at(time);
  const bool may_jump = parts_.core == nullptr && !watched_ && !tracer_;

  while (clock_ < end) {
    if (may_jump && !new_inputs_ && at_rest_) return jump_to(end);

    const bool awake = new_inputs_ || !at_rest_ || every_cycle_;
    const std::uint64_t next =
        awake ? clock_ + 1 : std::min(next_beat_clock_.value(), core_beat_clock_);
    clock_ = std::min(next, end);
    if (next > end) return;

    if (new_inputs_) give_golden_inputs();
    if (clock_ == next_beat_clock_.value()) give_golden_beat();
    if (parts_.core == nullptr) {
      if (!at_rest_) release_answer();
      if (parts_.panel != nullptr) parts_.panel->watch(golden_, beat_);
    } else if (awake || clock_ == core_beat_clock_) {
      run_core_clock();
    }
    if (tracer_) tracer_(this->time());
  }
}

inline void Lockstep::give_golden_inputs() {
  new_inputs_ = false;
  input_beat_ = beat_;
  due_ = std::max(due_, clock_ + clocking_.pin_latency);
  if (parts_.golden != nullptr) parts_.golden->set_inputs(seen_, golden_);
  if (parts_.core == nullptr && clocking_.answer_delay > 0) {
    held_back_.emplace_back(clock_ + clocking_.answer_delay, golden_);
    at_rest_ = false;
  }
  if (comparing_) comparison_.expect_answer(golden_, edges_, clock_, due_);
  // A hold-off can make this later than the change at the core's pins.
  if (comparing_ && at_rest_ && comparison_.is_waiting(clock_)) wake(RestLooks::other_pins);
}

void Lockstep::release_answer() {
  if (held_back_.front().first > clock_) return;
  rtl_ = held_back_.front().second;
  held_back_.pop_front();
  at_rest_ = held_back_.empty();
}

inline void Lockstep::give_golden_beat() {
  beat_ = std::exchange(next_beat_, next_beat_ + clocking_.beat_stride());
  next_beat_clock_.step();
  due_ = std::max(due_, clock_ + clocking_.tick_latency);
  if (parts_.core != nullptr) core_beat_clock_ = clock_ + clocking_.tick_delay;
  if (parts_.golden != nullptr) parts_.golden->advance(ticks_of(beat_), golden_);
  if (comparing_) comparison_.expect(golden_, clock_, due_);
}

// Most clocks change no output.
[[gnu::always_inline]] inline void Lockstep::follow_core(std::uint64_t clock) {
  if (differ(rtl_, followed_)) {
    followed_ = rtl_;
    news_for_panel_ = true;
  } else if (!comparison_.is_waiting(clock)) {
    return;
  }
  if (comparing_) comparison_.follow(rtl_, clock);
}

[[gnu::always_inline]] inline void Lockstep::look_for_rest() {
  const RestLooks::Look look = looks_.next();
  if (look == RestLooks::none || !parts_.core->unchanged() || look == RestLooks::first) return;
  at_rest_ = !(comparing_ && comparison_.is_waiting(clock_));
  if (at_rest_) looks_.found_rest();
}

// Inlining this raises the ratios of scripts/bench.sh by about 2%.
[[gnu::always_inline]] inline void Lockstep::run_core_clock() {
  Ticks ticks;
  if (clock_ == core_beat_clock_) {
    ticks = ticks_of(beat_);
    core_beat_ = beat_;
    core_beat_clock_ = kNever;
    news_for_panel_ = true;
    wake(RestLooks::beat);
  }

  parts_.core->lower_clock(ticks, rtl_);
  follow_core(clock_ - 1);
  if (!at_rest_) look_for_rest();
  if (tracer_) tracer_(time() - clocking_.time_of_clock(1) / 2);
  if (at_rest_ && !every_cycle_) return;

  parts_.core->advance(ticks, rtl_);
  follow_core(clock_);
  if (comparing_) comparison_.check_deadlines(rtl_, clock_);
  if (parts_.panel != nullptr && std::exchange(news_for_panel_, false))
    parts_.panel->watch(rtl_, core_beat_);
}

void Lockstep::jump_to(std::uint64_t clock) {
  clock_ = clock;
  if (clock < next_beat_clock_.value()) return;
  const std::uint64_t beat = clocking_.beats_by(clock);
  parts_.golden->advance({beat / 2 - beat_ / 2, beat % 2 == 1}, golden_);
  if (parts_.panel != nullptr) parts_.panel->forget();
  schedule_beats_after(beat);
}

void Lockstep::schedule_beats_after(std::uint64_t beat) {
  beat_ = beat;
  next_beat_ = clocking_.half_ticks ? beat + 1 : (beat | 1) + 1;
  next_beat_clock_ = clocking_.clocks_from(next_beat_);
}

void Lockstep::stop_checking() {
  comparing_ = false;
  parts_.panel = nullptr;
}

std::optional<Time> Lockstep::next_answer(Time limit) const {
  if (clocking_.host_clocked()) return std::nullopt;
  const std::uint64_t end = clocking_.clock_at(limit);
  const auto at = [&](std::uint64_t clock) {
    return clock <= end ? std::optional(clocking_.time_of_clock(clock)) : std::nullopt;
  };
  if (new_inputs_ || !at_rest_ || core_beat_clock_ != kNever) return at(clock_ + 1);

  // Only a host makes a chip drive a two-way pin, so one that is let go stays so.
  const std::uint64_t last_two_way_beat = input_beat_ + 2 * clocking_.longest_answer;
  std::uint64_t last_beat = last_two_way_beat;
  std::vector<std::size_t> watched;
  for (const Pin& pin : pinout_.pins()) {
    const bool may_change = pin.two_way() ? outputs()[*pin.output] != 0 && beat_ < last_two_way_beat
                                          : pin.output && pin.answers_host;
    if (may_change) watched.push_back(*pin.output);
    if (may_change && !pin.two_way()) last_beat = kNever;
  }
  if (watched.empty() || next_beat_clock_.value() > end) return std::nullopt;
  if (parts_.golden == nullptr) return at(next_beat_clock_.value());

  const std::unique_ptr<Model> ahead = parts_.golden->clone();
  Outputs later{};
  const auto changed = [&](std::size_t word) { return later[word] != golden_[word]; };
  Multiples clock = next_beat_clock_;
  for (std::uint64_t beat = next_beat_; clock.value() <= end && beat <= last_beat;
       beat += clocking_.beat_stride()) {
    ahead->advance(ticks_of(beat), later);
    if (std::ranges::any_of(watched, changed)) return at(clock.value());
    clock.step();
  }
  return std::nullopt;
}

}  // namespace dispsim
