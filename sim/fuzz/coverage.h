// Which bins of a plan a run has reached.
#pragma once

#include <map>
#include <string>
#include <vector>

#include "sim/fuzz/plan.h"

namespace dispsim {

class Config;

struct Bin {
  const Cross* cross;
  Observation values;
  std::map<std::string, Strings> needs;  // the values that it allows these settings
  const Waiver* waiver;                  // null if it can be reached
  bool is_only_at_power_on = false;
  bool is_hit = false;

  // Whether it exists with the settings that have been given.
  bool fits(const Config& config) const;
  std::string describe() const;  // "writes: RAM=CGRAM, direction=up"
};

class Coverage {
 public:
  // Bins that do not fit the settings given in `fixed` are left out of every figure.
  Coverage(CoveragePlan plan, const Config& fixed);
  Coverage(const Coverage&) = delete;
  Coverage& operator=(const Coverage&) = delete;

  // The observations that follow come from this configuration.
  void begin_episode(const Config& config);
  void count(const Observation& observed);

  std::size_t reachable() const { return reachable_.size(); }
  std::size_t hit() const { return reachable_.size() - empty_.size(); }
  const std::vector<const Bin*>& empty() const { return empty_; }
  const std::vector<const Bin*>& empty_in_episode() const { return empty_in_episode_; }
  // The first bin that was reached though the plan says that it cannot be, or null.
  const Bin* wrongly_waived() const { return wrongly_waived_; }

  // Each cross with its count, then the empty bins, then the unreachable ones.
  std::string report() const;

 private:
  void mark(Bin& bin);

  CoveragePlan plan_;
  std::vector<std::vector<Bin>> bins_;  // of each cross; the last axis counts fastest
  std::vector<const Bin*> reachable_;
  std::vector<const Bin*> unreachable_;
  std::vector<const Bin*> empty_;
  std::vector<const Bin*> empty_in_episode_;
  const Bin* wrongly_waived_ = nullptr;
  Observation settings_;  // of this episode
};

}  // namespace dispsim
