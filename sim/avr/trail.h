// Where the firmware was at each pin change. The simulation keeps only a line number with a change,
// so each chain of calls gets a number below 0, which is turned into source lines after the run.
#pragma once

#include <cstdint>
#include <map>
#include <vector>

#include "sim/avr/firmware.h"
#include "sim/bench/job.h"

namespace dispsim::avr {

class Trail {
 public:
  explicit Trail(const Firmware& firmware) : firmware_(firmware) {}

  const std::string& file() const { return firmware_.file; }
  int mark(const std::vector<std::uint32_t>& calls);
  void explain(Result& result) const;

 private:
  const Firmware& firmware_;
  std::map<std::vector<std::uint32_t>, int> marks_;
  std::vector<const std::vector<std::uint32_t>*> chains_;  // for -1, -2 and so on
};

}  // namespace dispsim::avr
