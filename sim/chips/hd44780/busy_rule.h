// Explains strobes that come while BF is set. All the writes that one instruction swallows have one
// cause, so they make one finding.
#pragma once

#include <map>
#include <optional>
#include <string>

#include "sim/chips/hd44780/operation.h"

namespace dispsim::hd44780 {

class BusyRule {
 public:
  explicit BusyRule(const Clocking& clocking) : clocking_(clocking) {}

  // `what` has set BF for this many ticks.
  void begin(const Described& what, bool on_eight_bits, Time now, unsigned ticks,
             const Report& report);

  // The chip has taken a strobe other than a status read.
  void check_margin(Time now, const Report& report);
  // `misled` says that a capture shows BF=0 where the chip gave 1.
  void polled(bool misled);

  struct Write {
    bool is_nibble;
    bool wait_would_help;
  };
  // Returns the finding that holds this write.
  Cause report_write(const Described& what, Write write, Time now, const Report& report);
  void report_read(const Described& what, Time now, const Report& report);
  bool began_on_eight_bits() const { return on_eight_bits_; }

  // No more writes can be lost by this time, and close() then adds their finding.
  Time deadline() const { return lost_ ? since_ + clocking_.duration(ticks_ + 1) : Time::max(); }
  void close(const Report& report);
  void list_open(OpenFindings& open) const;

 private:
  struct Lost {
    Described first;
    bool are_nibbles;
    bool wait_would_help;
    Time first_at;
    bool in_doubt;
    Finding finding;
    unsigned count = 1;
  };

  std::string describe(const Lost& lost, Time last_at) const;
  std::string after_what(bool wait_would_help) const;
  bool maybe_in_time(Time now, const Report& report) const;

  Clocking clocking_;
  std::optional<Described> running_;  // what last set BF, if not power-on
  bool on_eight_bits_ = true;
  Time since_{};
  unsigned ticks_ = model::kPowerOnTicks;
  std::optional<Lost> lost_;
  bool polls_ = false;
  bool misled_ = false;
  bool margin_checked_ = true;
  // By the ticks of the instruction. They are withdrawn if the host ever polls.
  std::map<unsigned, Finding> slow_parts_;
};

}  // namespace dispsim::hd44780
