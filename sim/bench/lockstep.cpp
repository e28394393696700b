#include "sim/bench/lockstep.h"

#include <algorithm>
#include <utility>

namespace dispsim {
namespace {

Beat kind_of(std::uint64_t beat) { return beat % 2 == 0 ? Beat::tick : Beat::half_tick; }

}  // namespace

Lockstep::Lockstep(const Board& board, Parts parts, Levels at_power_on, bool every_cycle)
    : pinout_(board.pinout()),
      words_(pinout_.output_count()),
      clocking_(board.clocking()),
      beat_stride_(clocking_.beat_stride()),
      parts_(parts),
      comparing_(parts.core != nullptr && parts.golden != nullptr),
      seen_(Seen::by_all(at_power_on)),
      // A clock may bring both a pin change and a beat.
      answers_(2 * std::max(clocking_.pin_latency, clocking_.tick_latency) + 2),
      golden_(answers_.data()) {
  for (std::size_t i = 0; i < answers_.size(); ++i) {
    answers_[i].after = &answers_[(i + 1) % answers_.size()];
    answers_[i].after->before = &answers_[i];
  }
  if (parts_.core != nullptr) parts_.core->read(rtl_);
  if (parts_.golden != nullptr) parts_.golden->read(golden_->outputs);
  for (std::size_t i = 0; i < words_; ++i) {
    own_latency_[i] = pinout_.output(i).latency.value_or(clocking_.clock_hertz);
    access_clocks_[i] = pinout_.output(i).access_clocks;
  }
  if (clocking_.host_clock == 0) schedule_beats_after(0);
  // The end of reset is a pin change too.
  awake_until_ = every_cycle && parts.core != nullptr ? kNever : clocking_.pin_latency;
  stay_awake_for_work(~at_power_on, at_power_on, 0);
}

void Lockstep::set_seen(const Seen& seen, std::uint64_t held_until) {
  if (parts_.core != nullptr) awake_until_ = std::max(awake_until_, held_until + 1);
  stay_awake_for_work(seen_.chips[0], seen.chips[0], seen.clock);
  seen_ = seen;
  new_inputs_ = true;
}

void Lockstep::stay_awake_for_work(Levels before, Levels after, std::uint64_t clock) {
  if (parts_.core == nullptr || clocking_.clocks_of_work == nullptr) return;
  awake_until_ = std::max(awake_until_,
                          clock + clocking_.pin_latency + clocking_.clocks_of_work(before, after));
}

[[gnu::flatten]] void Lockstep::run_clocks(Time time, bool watched) {
  const std::uint64_t end = clocking_.clock_at(time);
  const bool traced = parts_.waves != nullptr && time >= parts_.waves->from();
  const bool may_jump = parts_.core == nullptr && !watched && !traced;
  const bool may_hurry = parts_.core != nullptr && parts_.waves == nullptr;

  while (clock_ < end) {
    if (may_jump && !new_inputs_) return jump_to(end);
    if (may_hurry && !new_inputs_) hurry_to(end);

    const bool awake = new_inputs_ || clock_ < awake_until_;
    const std::uint64_t next =
        awake ? clock_ + 1 : std::min(next_beat_clock_.value(), core_beat_clock_);
    clock_ = std::min(next, end);
    if (next > end) break;

    if (new_inputs_) take_inputs();
    if (clock_ == next_beat_clock_.value()) take_beat();
    if (parts_.core == nullptr) {
      show(golden_->outputs, beat_);
    } else if (awake || clock_ == core_beat_clock_) {
      clock_core(clock_ == core_beat_clock_ ? give_beat() : Beat::none);
    }
    if (traced) parts_.waves->sample(this->time(), rtl(), golden());
  }
}

// The commonest clocks, run as above but with fewer questions: those on which nothing is given to
// the core, and whole beats while the host is quiet.
inline void Lockstep::hurry_to(std::uint64_t end) {
  run_plain_clocks(
      std::min({end, awake_until_, next_beat_clock_.value() - 1, core_beat_clock_ - 1}));
  if (clock_ < awake_until_ || core_beat_clock_ != kNever) return;
  while (next_beat_clock_.value() + clocking_.tick_latency <= end) {
    clock_ = next_beat_clock_.value();
    take_beat();
    clock_ = core_beat_clock_;
    clock_untraced(give_beat());
    run_plain_clocks(settled_);
  }
}

inline void Lockstep::run_plain_clocks(std::uint64_t last) {
  while (clock_ < last) {
    ++clock_;
    clock_untraced(Beat::none);
  }
}

void Lockstep::jump_to(std::uint64_t clock) {
  clock_ = clock;
  if (clock < next_beat_clock_.value()) return;
  const std::uint64_t beat = clocking_.beats_by(clock);
  parts_.golden->advance(beat / 2 - beat_ / 2);
  if (beat % 2 == 1) parts_.golden->half_tick();
  parts_.golden->read(golden_->outputs);
  if (parts_.panel != nullptr) parts_.panel->forget();
  schedule_beats_after(beat);
}

void Lockstep::schedule_beats_after(std::uint64_t beat) {
  beat_ = beat;
  next_beat_ = clocking_.half_ticks ? beat + 1 : (beat | 1) + 1;
  next_beat_clock_ = clocking_.clocks_from(next_beat_);
}

inline void Lockstep::take_inputs() {
  settled_ = std::max(settled_, clock_ + clocking_.pin_latency);
  if (parts_.core != nullptr) awake_until_ = std::max(awake_until_, settled_);
  if (parts_.golden != nullptr) parts_.golden->answer(seen_, next_answer());
  new_inputs_ = false;
}

inline void Lockstep::take_beat() {
  beat_ = std::exchange(next_beat_, next_beat_ + beat_stride_);
  next_beat_clock_.step();
  settled_ = std::max(settled_, clock_ + clocking_.tick_latency);
  if (parts_.core != nullptr) core_beat_clock_ = clock_ + clocking_.tick_delay;
  if (parts_.golden != nullptr) parts_.golden->beat(kind_of(beat_), next_answer());
}

inline Outputs& Lockstep::next_answer() {
  golden_ = golden_->after;
  golden_->clock = clock_;
  golden_->settled = settled_;
  return golden_->outputs;
}

inline Beat Lockstep::give_beat() {
  core_beat_ = beat_;
  core_beat_clock_ = kNever;
  awake_until_ = std::max(awake_until_, settled_);
  return kind_of(beat_);
}

inline void Lockstep::clock_untraced(Beat beat) {
  parts_.core->clock(beat, rtl_);
  compare();
  show(rtl_, core_beat_);
}

void Lockstep::clock_core(Beat beat) {
  if (parts_.waves == nullptr) return clock_untraced(beat);
  // One more clock shows the enable going low again.
  if (beat != Beat::none) awake_until_ = std::max(awake_until_, clock_ + 1);
  parts_.core->clock_low(beat);
  parts_.waves->sample(time() - clocking_.time_of_clock(1) / 2, rtl(), golden());
  parts_.core->clock_high();
  parts_.core->read(rtl_);
  compare();
  show(rtl_, core_beat_);
}

// An output may differ only if its last change in the golden model is not yet due from the core.
[[gnu::noinline]] void Lockstep::judge_differences() const {
  for (std::size_t i = 0; i < words_; ++i) {
    const std::uint64_t wanted = golden_->outputs[i];
    if (rtl_[i] == wanted) continue;
    if (clock_ < seen_.clock + access_clocks_[i]) continue;
    const Answer* change = golden_;
    while (clock_ < change->settled && change->before->outputs[i] == wanted)
      change = change->before;
    if (clock_ >= std::min(change->settled, change->clock + own_latency_[i]))
      throw Mismatch(pinout_.output(i), rtl_[i], wanted);
  }
}

}  // namespace dispsim
