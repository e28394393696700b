// Plays a capture into the bench.
#pragma once

#include <filesystem>
#include <optional>

#include "sim/bench/job.h"
#include "sim/captures/plan.h"
#include "sim/captures/recorder.h"
#include "sim/vectors/vector.h"

namespace dispsim {

struct ReplayOptions {
  CaptureFile file;
  bool power_on = false;            // power-on is at the capture's time 0
  std::optional<Test> after = {};   // runs first
  std::filesystem::path save = {};  // as a vector
};

// What a replay tells its caller as it goes.
struct ReplayNotes {
  double fraction_read = 0;
  std::optional<Recorder> recorder;  // for the caller to finish
};

// All three must outlive the job.
Job make_replay(const ReplayPlan& plan, const ReplayOptions& options, ReplayNotes& notes);

}  // namespace dispsim
