#include "sim/bench/lockstep.h"

#include <algorithm>

namespace dispsim {
namespace {

constexpr Time kHalfClock{10};

}  // namespace

Lockstep::Lockstep(const Board& board, Parts parts, bool every_cycle)
    : pinout_(board.pinout()),
      clocking_(board.clocking()),
      parts_(parts),
      every_cycle_(every_cycle && parts.core != nullptr),
      comparing_(parts.core != nullptr && parts.golden != nullptr) {
  if (parts_.core != nullptr) parts_.core->read(rtl_);
  if (parts_.golden != nullptr) parts_.golden->read(golden_);
  for (std::size_t i = 0; i < pinout_.output_count(); ++i) {
    own_latency_[i] = pinout_.output(i).latency.value_or(kClockHertz);
  }
  if (clocking_.host_clock == 0) schedule_beat(0);
  awake_until_ = clocking_.pin_latency;  // the end of reset is a pin change too
}

std::optional<Mismatch> Lockstep::set_inputs(Levels before, Levels after) {
  if (parts_.core != nullptr) parts_.core->set_inputs(after);
  if (clocking_.host_clock == 0) {
    new_inputs_ = after;
    return std::nullopt;
  }

  if ((~before & after & clocking_.host_clock) != 0) ++beat_;
  if (parts_.core != nullptr) parts_.core->read(rtl_);
  if (parts_.golden != nullptr) {
    parts_.golden->set_inputs(after);
    parts_.golden->read(golden_);
  }
  if (auto mismatch = compare()) return mismatch;
  show(parts_.core != nullptr ? rtl_ : golden_, beat_);
  return std::nullopt;
}

std::optional<Mismatch> Lockstep::run_until(Time time, bool watched) {
  if (clocking_.host_clock != 0) return std::nullopt;
  const std::uint64_t end = clock_at(time);
  const bool traced = parts_.waves != nullptr && time >= parts_.waves->from();
  const bool may_jump = parts_.core == nullptr && !watched && !traced;

  while (clock_ < end) {
    if (may_jump && !new_inputs_) {
      jump_to(end);
      break;
    }
    const bool awake = every_cycle_ || new_inputs_ || clock_ < awake_until_;
    const std::uint64_t next = awake ? clock_ + 1 : std::min(next_beat_clock_, core_beat_clock_);
    clock_ = std::min(next, end);
    if (next > end) break;

    if (new_inputs_) take_inputs();
    if (clock_ == next_beat_clock_) take_beat();
    if (parts_.core == nullptr) {
      show(golden_, beat_);
    } else if (awake || clock_ == core_beat_clock_) {
      clock_core();
      if (auto mismatch = compare()) return mismatch;
      show(rtl_, core_beat_);
    }
    if (traced) parts_.waves->sample(this->time(), rtl(), golden());
  }
  return std::nullopt;
}

void Lockstep::show(const Outputs& pins, std::uint64_t beat) {
  if (parts_.panel != nullptr) parts_.panel->watch(pins, beat);
}

void Lockstep::jump_to(std::uint64_t clock) {
  clock_ = clock;
  if (clock < next_beat_clock_) return;
  const std::uint64_t beat = clocking_.beats_by(clock);
  parts_.golden->advance(beat / 2 - beat_ / 2);
  if (beat % 2 == 1) parts_.golden->half_tick();
  parts_.golden->read(golden_);
  if (parts_.panel != nullptr) parts_.panel->forget();
  schedule_beat(beat);
}

void Lockstep::schedule_beat(std::uint64_t beat) {
  beat_ = beat;
  next_beat_ = clocking_.half_ticks ? beat + 1 : (beat | 1) + 1;
  next_beat_clock_ = clocking_.clock_of_beat(next_beat_);
}

void Lockstep::take_inputs() {
  settled_ = std::max(settled_, clock_ + clocking_.pin_latency);
  if (parts_.core != nullptr) awake_until_ = std::max(awake_until_, settled_);
  if (parts_.golden != nullptr) {
    parts_.golden->set_inputs(*new_inputs_);
    read_golden();
  }
  new_inputs_.reset();
}

void Lockstep::take_beat() {
  schedule_beat(next_beat_);
  settled_ = std::max(settled_, clock_ + clocking_.tick_latency);
  if (parts_.core != nullptr) core_beat_clock_ = clock_ + clocking_.tick_delay;
  if (parts_.golden == nullptr) return;
  if (beat_ % 2 == 0) {
    parts_.golden->advance(1);
  } else {
    parts_.golden->half_tick();
  }
  read_golden();
}

void Lockstep::read_golden() {
  const Outputs before = golden_;
  parts_.golden->read(golden_);
  for (std::size_t i = 0; i < pinout_.output_count(); ++i) {
    if (golden_[i] != before[i]) due_[i] = std::min(settled_, clock_ + own_latency_[i]);
  }
}

void Lockstep::clock_core() {
  Beat beat = Beat::none;
  if (clock_ == core_beat_clock_) {
    beat = beat_ % 2 == 0 ? Beat::tick : Beat::half_tick;
    core_beat_ = beat_;
    core_beat_clock_ = kNever;
    // In the waves, one more clock shows the enable going low again.
    awake_until_ = std::max({awake_until_, settled_, clock_ + (parts_.waves != nullptr ? 1 : 0)});
  }
  parts_.core->clock_low(beat);
  if (parts_.waves != nullptr) parts_.waves->sample(time() - kHalfClock, rtl(), golden());
  parts_.core->clock_high();
  parts_.core->read(rtl_);
}

std::optional<Mismatch> Lockstep::compare() {
  if (!comparing_ || rtl_ == golden_) return std::nullopt;
  for (std::size_t i = 0; i < pinout_.output_count(); ++i) {
    if (rtl_[i] == golden_[i] || clock_ < due_[i]) continue;
    return Mismatch{&pinout_.output(i), rtl_[i], golden_[i]};
  }
  return std::nullopt;
}

}  // namespace dispsim
