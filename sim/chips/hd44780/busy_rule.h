// Explains strobes that come while BF is set. All the writes that one instruction swallows have one
// cause, so they make one finding.
#pragma once

#include <optional>
#include <set>
#include <string>

#include "sim/chips/hd44780/operation.h"

namespace dispsim::hd44780 {

class BusyRule {
 public:
  BusyRule(const Clocking& clocking, Findings& findings)
      : clocking_(clocking), findings_(findings) {}

  // `what` has set BF for this many ticks.
  void begin(const Described& what, bool on_eight_bits, Time now, unsigned ticks);

  // The chip has taken a strobe other than a status read.
  void check_margin(Time now);
  // `misled` says that a capture shows BF=0 where the chip gave 1.
  void polled(bool misled);

  // Returns the finding that holds this write.
  Cause report_write(const Described& what, bool is_nibble, Time now);
  void report_read(const Described& what, Time now);
  bool began_on_eight_bits() const { return on_eight_bits_; }

 private:
  struct Lost {
    Described first;
    bool are_nibbles;
    Time first_at;
    Time reported_at;  // in the findings' time
    unsigned count = 1;
  };

  std::string describe(const Lost& lost, Time last_at) const;
  std::string after_what() const;
  bool maybe_in_time(Time now) const;

  Clocking clocking_;
  Findings& findings_;
  std::optional<Described> running_;  // what last set BF, if not power-on
  bool on_eight_bits_ = true;
  Time since_{};
  unsigned ticks_ = model::kPowerOnTicks;
  std::optional<Lost> lost_;
  bool polls_ = false;
  bool misled_ = false;
  bool margin_checked_ = true;
  std::set<unsigned> hinted_ticks_;
};

}  // namespace dispsim::hd44780
