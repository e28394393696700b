#include "sim/bench/job.h"

#include <algorithm>
#include <utility>

namespace dispsim {
namespace {

// Enough to hold the traffic before a screen expectation, and small enough to open at once.
constexpr int kFramesBeforeFailure = 2;
constexpr Time kShortestFrame = std::chrono::microseconds{200};

struct Run {
  Result result;
  Time origin;
  Time frame;
};

// After a failed expectation the chip still works, so the glass is given time to catch up.
Screen screen_after(const Failure& failure, Bench& bench) {
  try {
    return failure.kind == Failure::Kind::expectation ? bench.look() : bench.glass();
  } catch (const Failure&) {
    return bench.glass();
  }
}

Run run_once(const Job& job, const BenchOptions& options,
             const std::function<void(const Operation&)>& operations) {
  const Board board = job.config.make_board();
  Bench bench(board, options);
  if (operations) {
    // A replay lists them from the start of its capture.
    bench.findings().on_operation = [&, &findings = bench.findings()](const Operation& operation) {
      if (!job.is_replay || findings.from_capture) operations(operation);
    };
  }
  Result result;
  try {
    job.run(bench);
    result.duration = bench.now() - bench.began();
    // A replay runs on for a frame. After a vector, that frame only draws the screen.
    FindingList violations = bench.findings().violations;
    if (job.shows_screen) result.screen = bench.look();
    if (!job.is_replay) bench.findings().violations = std::move(violations);
    if (job.needs_traffic) bench.need_traffic("check the wiring on the pins line");
    if (job.strict && !bench.findings().violations.empty()) {
      const Finding& first = bench.findings().violations.kept().front();
      result.failure.emplace(Failure::Kind::violation, first.time, Step{"", first.place},
                             "the host broke a rule");
    } else if (job.strict && !bench.unjudged().empty()) {
      result.failure.emplace(Failure::Kind::violation, bench.findings().now, bench.step(),
                             bench.unjudged().front());
    }
  } catch (const Failure& failure) {
    result.failure = failure;
    result.duration = bench.origin() + failure.time - bench.began();
  }
  // Before a last look at the screen adds hints of its own.
  result.findings = bench.findings();
  result.findings.on_operation = {};
  result.notes = bench.notes();
  result.warnings = result.unjudged = bench.unjudged();
  result.warnings.insert(result.warnings.end(), bench.warnings().begin(), bench.warnings().end());
  if (result.failure && job.shows_screen && !result.screen)
    result.screen = screen_after(*result.failure, bench);
  if (result.screen) {
    result.drawing = bench.panel().draw(*result.screen);
    if (job.paints_picture) result.picture = bench.panel().picture(*result.screen);
  }
  bench.finish(result.failure.has_value());
  if (options.waves) result.waves = options.waves->file;
  return {std::move(result), bench.origin(), std::max(board.frame_time, kShortestFrame)};
}

}  // namespace

Result run_job(const Job& job, const JobOptions& options) {
  BenchOptions bench = options.bench;
  if (!options.waves.empty()) {
    bench.waves = WaveOptions{
        .file = options.waves, .chip = job.config.chip().name, .of_capture = job.is_replay};
    return run_once(job, bench, options.operations).result;
  }
  Run run = run_once(job, bench, options.operations);
  if (!run.result.failure || options.failure_waves.empty()) return std::move(run.result);

  // Tracing is slow, so only a run that has failed is traced, by running it again.
  const Time failed_at = run.origin + run.result.failure->time;
  bench.warn = {};
  bench.waves = WaveOptions{options.failure_waves, job.config.chip().name,
                            std::max(Time::zero(), failed_at - kFramesBeforeFailure * run.frame),
                            failed_at + run.frame, job.is_replay};
  try {
    run.result.waves = run_once(job, bench, {}).result.waves;
  } catch (const InputError& error) {
    run.result.waves_error = error.what();
  }
  return std::move(run.result);
}

}  // namespace dispsim
