// The timing rules of a parallel bus with a strobe: its cycle and width, and the setup and hold of
// the address round the whole strobe and of write data round its end.
#pragma once

#include <optional>
#include <string>

#include "sim/model/pins.h"
#include "sim/model/report.h"

namespace dispsim {

class StrobeTiming {
 public:
  struct Limits {
    Time cycle;
    Time write_width;
    Time read_width;
    Time address_setup;
    Time address_hold;
    Time data_setup;
    Time data_hold;
  };

  struct Wording {
    std::string strobe;   // "E"
    std::string address;  // "RS or RW"
    const Rule *cycle, *width, *address_setup, *address_hold, *data_setup, *data_hold;
  };

  struct Event {
    Time time;
    bool active;   // the strobe, after the change
    bool writing;  // the direction before it
    bool address_changed;
    bool data_changed;
    Levels bus;  // the address and data pins before the change
  };

  struct Core {
    Time clock;
    std::uint64_t hold_off;  // in clocks
  };

  StrobeTiming(const Limits& limits, Wording wording, const Core& core, bool active);

  void watch(const Event& event, const Report& report);

  // The chip saw the strobe end after a ring, and took this from the bus. A ring may have put off
  // the end until the bus had moved on.
  void ended_after_ring(Levels bus, const Report& report);

  // Drops the time of every edge so far. A strobe that is under way will not be judged.
  void forget();

  // The start of the present strobe, or of the one that has just ended, was seen.
  bool whole_strobe() const { return began_.has_value(); }

 private:
  void begin(Time now, const Report& report);
  void end(Time now, bool writing, const Report& report);
  // A legal interval of this many edges must also be long enough for the core.
  void check_core_follows(std::string_view what, Time interval, Time legal, int edges,
                          const Report& report);
  void address_changed(Time now, bool inside_strobe, const Report& report);

  Limits limits_;
  Wording wording_;
  Core core_;
  bool told_of_slow_core_ = false;
  bool active_;
  Levels bus_at_end_ = 0;
  bool was_write_ = false;
  std::optional<Time> idle_since_;
  std::optional<Time> began_, ended_, write_ended_, address_at_, data_at_;
};

}  // namespace dispsim
