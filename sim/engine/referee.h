// Feeds a rule checker its two views of the host: each pin change at its true time, less any rings,
// for the timing rules; and what the chips have sampled, for the rules of their protocol. Both
// views trail the host by some nanoseconds, and their findings are dated back to the change that
// caused them.
#pragma once

#include <memory>

#include "sim/engine/ring_filter.h"
#include "sim/engine/sampler.h"
#include "sim/model/board.h"

namespace dispsim {

class Referee {
 public:
  Referee(const Board& board, std::unique_ptr<Checker> checker, Levels at_power_on,
          Findings& findings);

  void host_changed(const PinChange& change) {
    if (strobes_.empty()) return checker_->watch(change);
    filter(change);
  }
  void chips_saw(const Seen& seen);

  // Gives the checker all that is still on its way, as if the pins will stay as they are.
  void catch_up(Sampler sampler, std::uint64_t next_clock, Levels levels);

  Checker& checker() const { return *checker_; }

 private:
  struct Moment {
    Spot spot;
    Time time{};  // since power-on
  };

  void filter(const PinChange& change);
  void watch_released();
  void follow(const Seen& seen);
  template <typename Judge>
  void dated(const Spot& spot, Judge judge);

  std::unique_ptr<Checker> checker_;
  Findings& findings_;
  const std::vector<Strobes>& strobes_;
  RingFilter rings_;
  Seen followed_;
  Levels strobe_pins_ = 0;
  Moment last_change_;
  Moment last_edge_;                // of a strobe
  std::uint64_t caught_up_to_ = 0;  // a clock
};

}  // namespace dispsim
