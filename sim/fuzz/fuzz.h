// Random lockstep. A run is a series of episodes, each from power-on in a configuration of its own.
#pragma once

#include <cstdint>
#include <string>
#include <unordered_map>
#include <vector>

#include "sim/bench/job.h"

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
  Config config;  // the keys that have not been given are varied
  std::uint64_t seed;
  bool legal;
  Models models;
};

// Successive episodes go through every configuration. The same arguments give the same episode.
Episode make_episode(const FuzzPlan& plan, std::uint64_t number, std::uint64_t operations);

std::string to_vector_file(const Episode& episode, const std::string& name);

class Fuzzer {
 public:
  explicit Fuzzer(BenchOptions options) : options_(std::move(options)) {}

  Result run(const Episode& episode, const std::filesystem::path& waves = {},
             WaveWindow window = {});

  // The shortest episode found that fails in the same way, with one step to an operation.
  // A legal host expects what its earlier steps did, so its episode is only cut short.
  Episode shrink(const Episode& episode);

 private:
  Episode drop_operations(Episode episode);
  Value parse(const std::string& step);

  BenchOptions options_;
  std::unordered_map<std::string, Value> parsed_;
  std::vector<Time> starts_;  // of each operation that the last run began, and then its end
};

}  // namespace dispsim
