// Runs the RTL and the golden model side by side, and compares every output.
//
// Both see the inputs as the 48 MHz clock samples them. The golden model answers at once. An RTL
// output may differ from it only while that output has changed within the core's latency.
// A chip that its host clocks has neither sampling nor latency.
#pragma once

#include <cstdint>
#include <optional>

#include "sim/bench/chip.h"
#include "sim/bench/waves.h"

namespace dispsim {

struct Mismatch {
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

  Lockstep(const Board& board, Parts parts, bool every_cycle);

  // Only a chip that its host clocks can differ at once.
  std::optional<Mismatch> set_inputs(Levels before, Levels after);

  // Stops early at the first mismatch. With `watched`, the panel sees every tick even if the golden
  // model runs alone; otherwise that crosses the time in one step.
  std::optional<Mismatch> run_until(Time time, bool watched);

  // For running on after a failure: nothing is compared, and the panel sees no more.
  void stop_checking() {
    comparing_ = false;
    parts_.panel = nullptr;
  }

  Time time() const { return time_of_clock(clock_); }
  const Outputs* rtl() const { return parts_.core != nullptr ? &rtl_ : nullptr; }
  const Outputs* golden() const { return parts_.golden != nullptr ? &golden_ : nullptr; }

 private:
  static constexpr std::uint64_t kNever = UINT64_MAX;

  void show(const Outputs& pins, std::uint64_t beat);
  void jump_to(std::uint64_t clock);
  void schedule_beat(std::uint64_t beat);
  void take_inputs();
  void take_beat();
  void read_golden();
  void clock_core();
  std::optional<Mismatch> compare();

  const Pinout& pinout_;
  Clocking clocking_;
  Parts parts_;
  bool every_cycle_;
  bool comparing_;

  std::uint64_t clock_ = 0;  // the last edge that has passed
  std::optional<Levels> new_inputs_;
  std::uint64_t beat_ = 0;  // the last that has passed
  std::uint64_t next_beat_ = 0;
  std::uint64_t next_beat_clock_ = 0;
  std::uint64_t core_beat_ = 0;  // the last that the core has had
  std::uint64_t core_beat_clock_ = kNever;
  std::uint64_t settled_ = 0;  // when the core will have followed every event so far
  std::uint64_t awake_until_ = 0;

  Outputs rtl_{};
  Outputs golden_{};
  Outputs own_latency_{};
  Outputs due_{};  // for each output, the clock by which the RTL must have followed
};

}  // namespace dispsim
