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
  std::vector<Names> operations;  // the steps of each
};

// Successive episodes go through every configuration. The same arguments give the same episode.
Episode make_episode(const Chip& chip, std::uint64_t seed, std::uint64_t number,
                     std::uint64_t operations);

std::string to_vector_file(const Episode& episode, const std::string& name);

class Fuzzer {
 public:
  explicit Fuzzer(BenchOptions options) : options_(std::move(options)) {}

  // Violations are expected, and do not fail it.
  Result run(const Episode& episode, const std::filesystem::path& waves = {});

  // The shortest episode found that fails in the same way, with one step to an operation.
  Episode shrink(const Episode& episode);

 private:
  Episode drop_operations(Episode episode);
  Value parse(const std::string& step);

  BenchOptions options_;
  std::unordered_map<std::string, Value> parsed_;
  std::vector<Time> starts_;  // of each operation that the last run began, and then its end
};

}  // namespace dispsim
