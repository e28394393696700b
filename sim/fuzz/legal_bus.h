// A burst of accesses to a parallel bus, each interval anywhere from its datasheet's limit upwards.
// Every pin changes at a time of its own, and carries rubbish whenever it may.
#pragma once

#include <map>
#include <optional>
#include <string>

#include "sim/fuzz/waveform.h"
#include "sim/model/clocking.h"
#include "sim/parts/strobe_timing.h"

namespace dispsim {

class LegalBus {
 public:
  struct Timing {
    StrobeTiming::Limits limits;
    Time access;
    std::optional<Time> release;  // if the datasheet says how soon the chip lets go of DB
    std::uint64_t hold_off;       // the core's, in clocks
  };

  struct Access {
    Strings strobes = {};  // they move together, with a little skew
    bool active = true;
    std::map<std::string, std::uint64_t> address = {};
    bool read = false;
    unsigned byte = 0;     // written or expected
    unsigned bits = 0xFF;  // of DB that are driven or checked
    Time not_before{};
    Time expected_until = kLongestTime;
  };

  LegalBus(Traffic& random, const Timing& timing, const Clocking& clocking);

  void add(const Access& access);
  Time ended() const { return ended_; }  // when the last strobe had settled

  // Adds the steps. They end with DB let go, and not before `end`.
  void play(Time end = {});

 private:
  Time plan_start(const Access& access);
  void plan_address(const Access& access, Time start);
  void plan_data(const Access& access, Time start, Time end);
  void expect_byte(const Access& access, Time at);
  void expect_release(Time before);
  Time bus_free() const;

  Traffic& random_;
  Waveform wave_;
  Timing timing_;
  Time clock_;
  std::map<std::string, std::uint64_t> address_;
  Time started_{};  // a burst may follow any other step at once, so it opens with a whole cycle
  Time ended_{};
  bool was_read_ = false;
};

}  // namespace dispsim
