// Plays a capture into the bench.
#pragma once

#include <filesystem>
#include <optional>

#include "sim/bench/job.h"
#include "sim/captures/recorder.h"
#include "sim/vectors/vector.h"

namespace dispsim {

struct ReplayOptions {
  std::filesystem::path capture;
  Strings maps = {};                              // PIN=SIGNAL
  bool power_on = false;                          // power-on is at the capture's time 0
  std::optional<Test> after = {};                 // runs first
  std::optional<std::uint64_t> sample_rate = {};  // if the file does not say, or is wrong
  std::filesystem::path save = {};                // as a vector
};

// What a replay learns about its capture as it goes.
struct ReplayNotes {
  Strings wiring;
  Strings warnings;
  double fraction_read = 0;
  std::optional<Recorder> recorder;  // for the caller to finish
};

// `notes` must outlive the job.
Job make_replay(const Config& config, const ReplayOptions& options, ReplayNotes& notes);

}  // namespace dispsim
