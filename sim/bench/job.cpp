#include "sim/bench/job.h"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

namespace dispsim {
namespace {

// Enough to hold the traffic before a screen expectation, and small enough to open at once.
constexpr int kFramesBeforeFailure = 2;
constexpr Time kShortestFrame = std::chrono::microseconds{200};

// After a failed expectation the chip still works, so the glass is given time to catch up.
Screen screen_after(const Failure& failure, Bench& bench) {
  try {
    return failure.kind == Failure::Kind::expectation ? bench.look() : bench.glass();
  } catch (const Failure&) {
    return bench.glass();
  }
}

Result run_once(const Job& job, const BenchOptions& options,
                const std::function<void(const Operation&)>& operations = {},
                const RecordingOptions& filmed = {}) {
  const Board board = job.config.make_board();
  Bench bench(board, options);
  if (operations) {
    // A replay lists them from the start of its capture.
    bench.on_operation([&](const Operation& operation) {
      if (!job.is_replay || bench.context().from_capture) operations(operation);
    });
  }
  std::optional<ScreenRecorder> film;
  if (filmed.listed > 0 || !filmed.gif.empty()) film.emplace(bench, filmed, job.is_replay);
  Result result;
  try {
    job.run(bench);
    result.duration = bench.now() - bench.began();
    bench.end_run(job.ending);
    if (job.shows_screen) result.screen = bench.look();
    if (job.needs_traffic)
      bench.need_traffic("check the wiring on the line that starts with 'pins:'");
    const FindingList violations = bench.findings().violations;
    if (job.strict && !violations.empty()) {
      const Finding& first = violations.kept.front();
      result.failure.emplace(Failure::Kind::violation, first.time, Step{"", first.place},
                             "the host broke a rule");
    } else if (job.strict && !bench.unjudged().empty()) {
      result.failure.emplace(Failure::Kind::violation, bench.context().now, bench.step(),
                             bench.unjudged().front());
    }
  } catch (const Failure& failure) {
    result.failure = failure;
    result.duration = bench.origin() + failure.time - bench.began();
  }
  // Before a last look at the screen adds hints of its own.
  result.findings = bench.findings();
  if (result.failure && job.shows_screen && !result.screen)
    result.screen = screen_after(*result.failure, bench);
  if (result.screen) {
    result.drawing = bench.panel().draw(*result.screen);
    if (job.paints_picture) result.picture = bench.panel().picture(*result.screen);
  }
  if (film) result.screens = film->finish();
  if (filmed.listed == 0) result.screens.reset();
  bench.finish(result.failure.has_value());
  if (bench.waves_are_empty())
    bench.warn("the run ended before the waves were to start, so they are empty");
  result.notes = bench.notes();
  result.warnings = result.unjudged = bench.unjudged();
  result.warnings.insert(result.warnings.end(), bench.warnings().begin(), bench.warnings().end());
  if (options.waves) result.waves = options.waves->file;
  result.origin = bench.origin();
  return result;
}

WaveOptions whole_waves(const Job& job, const JobOptions& options) {
  return {.file = options.waves,
          .chip = job.config.chip().name,
          .of_capture = job.is_replay,
          .window = options.window};
}

WaveOptions waves_round(Time failure, const Job& job, const JobOptions& options) {
  const Time frame = std::max(job.config.make_board().frame_time, kShortestFrame);
  return {options.failure_waves, job.config.chip().name,
          std::max(Time::zero(), failure - kFramesBeforeFailure * frame), failure + frame,
          job.is_replay};
}

// This run's verdict is not used, so its host may go on past a mismatch.
void trace_again(const Job& job, BenchOptions bench, WaveOptions waves, Result& result) {
  bench.warn = {};
  waves.host_runs_on = true;
  bench.waves = std::move(waves);
  try {
    result.waves = run_once(job, bench).waves;
  } catch (const InputError& error) {
    result.waves_error = error.what();
  }
}

// Whether a core is wrong or only late shows when it is given more time.
void advise_on_latency(const Job& job, BenchOptions options, Failure& mismatch) {
  constexpr std::uint64_t kMoreClocks = 16;
  const std::uint64_t allowed = std::exchange(options.latency, options.latency + kMoreClocks);
  options.warn = {};
  const Board board = job.config.make_board();
  Bench bench(board, options);
  try {
    job.run(bench);
    bench.look();
  } catch (const Failure&) {  // NOLINT(bugprone-empty-catch): it may be both late and wrong
  }
  const Lateness late = bench.lateness(mismatch.output);
  if (late.of_output <= allowed) return;
  mismatch.details.push_back(fmt::format(
      "The right value came {} late. If the core is meant to be that slow, give --latency {}.",
      counted(late.of_output - allowed, "clock"), late.of_any));
}

}  // namespace

Result run_job_once(const Job& job, const JobOptions& options) {
  BenchOptions bench = options.bench;
  if (!options.waves.empty()) bench.waves = whole_waves(job, options);
  return run_once(job, bench, options.operations, options.film);
}

void explain_failure(const Job& job, const JobOptions& options, Result& result) {
  if (!result.failure) return;
  const Time failed_at = result.origin + result.failure->time;
  // Tracing is slow, so without --waves only a run that has failed is traced.
  if (options.waves.empty() && !options.failure_waves.empty())
    trace_again(job, options.bench, waves_round(failed_at, job, options), result);
  if (result.failure->kind != Failure::Kind::mismatch || !options.explains_mismatch) return;

  if (!options.waves.empty()) trace_again(job, options.bench, whole_waves(job, options), result);
  advise_on_latency(job, options.bench, *result.failure);
  result.differing = find_differing_screens(job.config.make_board(), job.run, options.bench,
                                            failed_at, job.paints_picture);
}

}  // namespace dispsim
