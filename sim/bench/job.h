// Runs a test or a replay from power-on to its verdict.
#pragma once

#include <filesystem>
#include <functional>
#include <optional>
#include <string>

#include "sim/bench/bench.h"
#include "sim/bench/chip_type.h"
#include "sim/bench/differing_screens.h"

namespace dispsim {

struct Job {
  Config config;
  std::function<void(Bench&)> run;  // must do the same each time
  bool strict = true;               // a violation that is left over fails it
  bool is_replay = false;           // its waves start with the capture
  Ending ending = Ending::steps_done;
  bool shows_screen = false;    // the result has the screen even if the job passes
  bool needs_traffic = false;   // without a bus operation, it has judged nothing
  bool paints_picture = false;  // and a picture of it
};

struct JobOptions {
  BenchOptions bench;
  std::filesystem::path waves = {};          // write the whole run here
  std::filesystem::path failure_waves = {};  // otherwise, write the end of a failing run here
  std::function<void(const Operation&)> operations = {};  // told of each
  WaveWindow window = {};                                 // of `waves`
  RecordingOptions film = {};
  bool explains_mismatch = false;  // by whether the core is late, and what each model shows
};

struct Result {
  std::optional<Failure> failure;
  Findings findings;
  Strings notes;
  Strings warnings;                   // these include the next
  Strings unjudged;                   // why it could not see all that it was to judge
  std::optional<std::string> serial;  // what a microcontroller sent
  Time duration{};
  Time origin{};  // since power-on: when the times of the findings and the failure are 0
  std::optional<Screen> screen;
  std::string drawing;
  Image picture;
  std::optional<Shots> screens;
  std::optional<DifferingScreens> differing;
  std::filesystem::path waves;  // empty if none were written
  std::string waves_error;      // why a failure has none
};

Result run_job_once(const Job& job, const JobOptions& options);
// If it failed, runs it again to add the waves and the explanation that the options ask for.
void explain_failure(const Job& job, const JobOptions& options, Result& result);

inline Result run_job(const Job& job, const JobOptions& options) {
  Result result = run_job_once(job, options);
  explain_failure(job, options, result);
  return result;
}

}  // namespace dispsim
