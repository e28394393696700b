// Random lockstep. A run is a series of episodes, each from power-on in a configuration of its own.
#pragma once

#include <cstdint>
#include <string>
#include <unordered_map>
#include <vector>

#include "sim/bench/job.h"
#include "sim/fuzz/registry.h"

namespace dispsim {

struct Episode {
  Config config;
  std::vector<Strings> operations;  // the steps of each
  bool legal = false;               // so a violation fails it
  bool rtl_only = false;            // the golden model cannot follow its configuration
  Strings habits_left_out = {};

  std::string describe() const;  // its configuration and its host
};

struct FuzzPlan {
  FuzzedChip chip;
  Config config;  // the settings that have not been given are varied
  std::uint64_t seed;
  bool legal;
  Models models;
};

std::string to_vector_file(const Episode& episode, const std::string& name);

class Fuzzer {
 public:
  struct Played {
    Episode episode;
    Result result;
  };

  Fuzzer(FuzzPlan plan, BenchOptions options);

  // For the episodes that follow.
  void set_random_state(std::uint64_t seed) { options_.random_state = seed; }

  // Makes up the next episode, and runs it. The same plan gives the same episodes. They go through
  // every configuration in turn, but for those that a careless host spends on empty bins.
  Played play(std::uint64_t operations, const std::filesystem::path& waves, WaveWindow window);

  // Of the careless host's episodes so far.
  const Coverage& coverage() const { return coverage_; }

  // The shortest episode found that fails in the same way, with one step to an operation.
  // A legal host expects what its earlier steps did, so its episode is only cut short.
  Episode shrink(const Episode& episode);

 private:
  Episode configure(Traffic& traffic) const;
  Result improvise(Episode& episode, Traffic& traffic, std::uint64_t operations,
                   JobOptions options);
  Result run(const Episode& episode, JobOptions options);
  Result run(const Episode& episode) { return run(episode, {options_}); }
  std::function<void(const std::string&)> player(const Config& config, Bench& bench);
  Episode drop_operations(Episode episode);
  Value parse(const std::string& step);

  FuzzPlan plan_;
  BenchOptions options_;
  Coverage coverage_;
  std::uint64_t number_ = 0;  // of the next episode
  bool gaining_ = true;       // the last one reached a new bin
  std::unordered_map<std::string, Value> parsed_;
  std::vector<Time> starts_;  // of each operation that the last run began, and then its end
};

}  // namespace dispsim
