// A stretch of pin activity for a legal random host. Each pin is planned on its own, at times that
// count from the start of the stretch, and the whole is then played as vector steps.
#pragma once

#include <map>
#include <string>

#include "sim/fuzz/traffic.h"

namespace dispsim {

class Waveform {
 public:
  explicit Waveform(Traffic& random) : random_(random) {}

  // Often exactly `least`, often within a clock or two of it, and now and then far longer.
  Time at_least(Time least);
  // Often at one end or the other.
  Time between(Time earliest, Time latest);

  void set(Time at, const std::string& pin, std::uint64_t level);
  void release(Time at, const std::string& pin);
  void expect(Time at, const std::string& pin, const std::string& level);

  // An edge of a strobe, which may ring. Returns when it has settled.
  Time edge(Time at, const std::string& pin, bool level);

  // Adds the steps, and a wait that reaches at least `end`. Returns how long they take.
  Time play(Time end);

 private:
  Traffic& random_;
  std::multimap<Time, std::string> steps_;
  std::map<std::string, Time> settled_;
};

}  // namespace dispsim
