// dispsim run
#include <fmt/core.h>

#include <algorithm>
#include <iterator>
#include <thread>
#include <utility>

#include "sim/base/output_file.h"
#include "sim/base/png.h"
#include "sim/cli/commands.h"
#include "sim/cli/selection.h"
#include "sim/cli/workers.h"
#include "sim/reports/html.h"
#include "sim/reports/json.h"
#include "sim/reports/junit.h"
#include "sim/reports/many_failures.h"
#include "sim/reports/words.h"

namespace dispsim {
namespace {

constexpr std::uint64_t kMostJobs = 1024;
constexpr std::size_t kIndent = 6;

std::size_t thread_count(const RunArguments& arguments) {
  std::size_t threads = std::max(1U, std::thread::hardware_concurrency());
  if (arguments.jobs) threads = option_value("--jobs", *arguments.jobs).number(kMostJobs);
  if (threads == 0) throw InputError({"--jobs"}, "0 jobs would run nothing");
  // A test that comes after the failure must leave no file.
  const bool writes_files =
      !arguments.waves.empty() || !arguments.png.empty() || !arguments.gif.empty();
  return arguments.fail_fast && writes_files ? 1 : threads;
}

// Bad input in one file or test is reported, and the rest still run.
class Regression {
 public:
  Regression(const RunArguments& arguments, const Console& console)
      : arguments_(arguments), console_(console) {}

  void attempt(const std::string& input, const std::function<void()>& work) {
    try {
      work();
    } catch (const InputError& error) {
      add({.chip = "", .name = input, .place = {input}, .error = error.what()}, false);
    }
  }

  std::vector<Test> load(const ChipTypes& chips) {
    std::vector<Test> tests;
    const auto warn = [&](const std::string& text) { console_.err << "warning: " << text << '\n'; };
    for (const std::string& path : arguments_.paths) {
      attempt(path, [&] {
        for (const auto& file : find_vector_files(path, warn)) {
          attempt(file,
                  [&] { std::ranges::move(load_vectors(file, chips), std::back_inserter(tests)); });
        }
      });
    }
    return tests;
  }

  void run(const std::vector<Selected>& tests, std::size_t threads) {
    if (gif_is_one_file() && tests.size() > 1) {
      throw InputError(
          {"--gif"},
          fmt::format("there are {} tests, so give a folder, or choose one with --filter",
                      tests.size()));
    }
    Workers workers(tests.size(), threads, arguments_.fail_fast,
                    [&](std::size_t index, const BenchOptions& callbacks) {
                      return run_one(tests[index], callbacks);
                    });
    for (std::size_t index = 0; workers.is_wanted(index); ++index) {
      Record record = workers.take(index, record_of(*tests[index].test).title(), console_);
      const bool in_full = record.verdict() != Verdict::fail || explain(tests[index], record);
      add(std::move(record), shows(tests[index]), in_full);
    }
  }

  bool has_errors() const { return count(records_, Verdict::error) > 0; }

  int finish() const {
    const std::size_t passed = count(records_, Verdict::pass);
    const std::size_t failed = count(records_, Verdict::fail);
    const std::size_t errors = count(records_, Verdict::error);
    if (arguments_.json) {
      console_.out << report_json(records_, arguments_.rtl);
    } else if (passed + failed > 0 || errors == 0) {
      console_.out << failures_.summary() << fmt::format("{} passed, {} failed\n", passed, failed);
    }
    if (errors > 0 && passed + failed > 0)
      console_.err << counted(errors, "error") << " in the input; see above\n";

    if (!arguments_.junit.empty())
      write_file(arguments_.junit, report_junit(records_, console_.program));
    if (!arguments_.html.empty())
      write_file(arguments_.html, report_html(records_, arguments_.html));
    return errors > 0 ? kBadInput : failed > 0 ? kFailed : kPassed;
  }

 private:
  bool shows(const Selected& test) const {
    return arguments_.show || arguments_.screens || test.alone;
  }

  bool gif_is_one_file() const { return lower(arguments_.gif).ends_with(".gif"); }

  RecordingOptions film_of(const Selected& test) const {
    RecordingOptions film;
    film.listed = film.pictured = arguments_.html.empty() ? 0 : kMostScreensOnThePage;
    if (arguments_.screens) film.listed = RecordingOptions::kMostScreens;
    film.gif = arguments_.gif;
    if (!film.gif.empty() && !gif_is_one_file()) film.gif /= test.stem + ".gif";
    return film;
  }

  // The page has the first few screens, and the other reports have a list only if it was asked for.
  void share_out_screens(Record& record) const {
    if (!record.result.screens) return;
    const auto& [shots, cut] = *record.result.screens;
    for (const Shot& shot : shots) {
      if (!shot.png.empty()) record.film.shots.push_back(shot);
    }
    record.film.cut = cut || record.film.shots.size() < shots.size();
    if (!arguments_.screens) record.result.screens.reset();
  }

  Job job_of(const Selected& test) const {
    Job job = make_job(*test.test);
    job.config = arguments_.with_core_clock(job.config);
    job.paints_picture = !arguments_.png.empty() || !arguments_.html.empty();
    job.shows_screen =
        shows(test) || job.paints_picture || arguments_.json || !arguments_.gif.empty();
    return job;
  }

  JobOptions options_of(const Selected& test) const {
    JobOptions options = arguments_.job_options(test.stem, console_.err);
    if (arguments_.fail_fast) options.failure_waves.clear();
    options.bench.random_state = arguments_.random_state_of(test.test->name);
    return options;
  }

  // Failures are explained in their order, so that the same few always get waves. Returns whether
  // this one is worth printing in full.
  bool explain(const Selected& test, Record& record) {
    const bool in_full = failures_.is_worth_telling(record);
    JobOptions options = options_of(test);
    options.explains_mismatch &= in_full || !arguments_.html.empty() || !arguments_.waves.empty();
    if (arguments_.waves.empty() && !arguments_.fail_fast && !failures_.gets_waves(record, in_full))
      options.failure_waves.clear();
    explain_failure(job_of(test), options, record.result);
    return in_full;
  }

  // On a worker's thread.
  Record run_one(const Selected& test, const BenchOptions& callbacks) const {
    const Job job = job_of(test);
    JobOptions options = options_of(test);
    options.film = film_of(test);
    options.bench.progress = callbacks.progress;
    options.bench.warn = callbacks.warn;

    Record record = record_of(*test.test);
    const auto start = std::chrono::steady_clock::now();
    try {
      record.result = run_job_once(job, options);
      share_out_screens(record);
      if (job.paints_picture) record.png = encode_png(std::exchange(record.result.picture, {}));
      if (!arguments_.png.empty())
        write_file(std::filesystem::path(arguments_.png) / (test.stem + ".png"), record.png);
    } catch (const InputError& error) {
      record.error = error.what();
    }
    record.real_time = std::chrono::steady_clock::now() - start;
    return record;
  }

  void add(Record record, bool show, bool in_full = true) {
    if (record.verdict() == Verdict::error) {
      console_.err << "error: " << record.error << '\n';
    } else if (!arguments_.json) {
      console_.raw_out << label(record.verdict());
      console_.out << "  " << visible(record.title()) << " (" << format_time(record.result.duration)
                   << ")\n"
                   << indented(in_full ? report_test(record, show, console_.program) : "", kIndent)
                   << std::flush;
    }
    records_.push_back(std::move(record));
  }

  std::string label(Verdict verdict) const {
    const bool passed = verdict == Verdict::pass;
    if (!console_.terminal) return passed ? "pass" : "FAIL";
    return passed ? "\x1B[32mpass\x1B[0m" : "\x1B[1;31mFAIL\x1B[0m";
  }

  const RunArguments& arguments_;
  const Console& console_;
  Records records_;
  ManyFailures failures_;
};

}  // namespace

int run_command(const RunArguments& arguments, const ChipTypes& chips, const Console& console) {
  need_distinct_files({"--junit", arguments.junit}, {"--html", arguments.html});
  for (const std::string& report : {arguments.junit, arguments.html}) check_output(report);
  arguments.with_core_clock(Config(chips.front()));  // a bad rate is one error, not one a test
  arguments.job_options("", console.err);            // and so is a bad window
  const std::size_t threads = thread_count(arguments);
  const Selection selection(arguments);
  Regression regression(arguments, console);
  const std::vector<Test> tests = regression.load(chips);
  regression.attempt("--filter", [&] { regression.run(selection.choose(tests), threads); });
  if (!regression.has_errors())
    regression.attempt("--rtl", [&] { arguments.need_own_cores_used(); });
  return regression.finish();
}

}  // namespace dispsim
