// The golden model's recent answers, against which the RTL's outputs are judged.
#pragma once

#include <cstdint>
#include <cstring>
#include <exception>
#include <vector>

#include "sim/model/clocking.h"
#include "sim/model/pins.h"

namespace dispsim {

struct Mismatch : std::exception {
  Mismatch(const Pin& output, std::uint64_t from_rtl, std::uint64_t from_golden)
      : pin(&output), rtl(from_rtl), golden(from_golden) {}

  const Pin* pin;
  std::uint64_t rtl;
  std::uint64_t golden;
};

class Comparison {
 public:
  Comparison(const Pinout& pinout, const Clocking& clocking);
  Comparison(const Comparison&) = delete;
  Comparison& operator=(const Comparison&) = delete;

  Outputs& latest() { return latest_->outputs; }
  const Outputs& latest() const { return latest_->outputs; }

  // Makes room for the answer to an event on `clock`, which the core will have followed by
  // `settled`.
  Outputs& next(std::uint64_t clock, std::uint64_t settled) {
    if (++latest_ == answers_.end()) latest_ = answers_.begin();
    latest_->clock = clock;
    latest_->settled = settled;
    return latest_->outputs;
  }

  // Throws Mismatch. `pin_clock` is the last on which the chips saw a pin change.
  void check(const Outputs& rtl, std::uint64_t clock, std::uint64_t pin_clock) const {
    if (std::memcmp(&rtl, &latest_->outputs, pins_.size() * sizeof rtl[0]) != 0)
      judge_differences(rtl, clock, pin_clock);
  }

 private:
  struct Answer {
    Outputs outputs{};
    std::uint64_t clock = 0;
    std::uint64_t settled = 0;
  };

  void judge_differences(const Outputs& rtl, std::uint64_t clock, std::uint64_t pin_clock) const;

  std::vector<const Pin*> pins_;  // by word
  std::vector<Answer> answers_;   // a ring that reaches back past the core's latency
  std::vector<Answer>::iterator latest_;
};

}  // namespace dispsim
