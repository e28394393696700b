// dispsim run
#include <fmt/core.h>

#include <algorithm>
#include <cctype>
#include <iterator>
#include <set>

#include "sim/cli/commands.h"
#include "sim/cli/progress.h"
#include "sim/formats/png.h"
#include "sim/formats/report.h"
#include "sim/formats/vector.h"

namespace dispsim {
namespace {

constexpr std::size_t kLongestStem = 100;
constexpr std::size_t kIndent = 6;

class Regression {
 public:
  Regression(const RunArguments& arguments, const Console& console)
      : arguments_(arguments), console_(console) {}

  // Bad input in one file or test is reported, and the rest still run.
  template <typename Work>
  void attempt(const Work& work) {
    try {
      work();
    } catch (const InputError& error) {
      console_.err << "error: " << error.what() << '\n';
      ++errors_;
    }
  }

  void run(const Test& test, bool alone) {
    if (arguments_.fail_fast && failed_ > 0) return;
    const bool show = arguments_.show || alone;
    const std::string title = test.config.chip().name + " " + test.name;
    const std::string stem = unique_stem(title);
    Job job = make_job(test);
    job.paints_picture = !arguments_.png.empty();
    job.shows_screen = show || job.paints_picture;

    const Result result = [&] {
      Progress progress(console_);
      JobOptions options = arguments_.job_options(stem, console_.err);
      if (arguments_.fail_fast) options.failure_waves.clear();
      options.bench.progress = [&](Time time) { progress.update(title, time); };
      return run_job(job, options);
    }();
    if (!arguments_.png.empty())
      write_png(result.picture, std::filesystem::path(arguments_.png) / (stem + ".png"));

    ++(result.failure ? failed_ : passed_);
    std::string details = show ? result.drawing : "";
    if (result.failure && !test.checks.empty()) details += "checks: " + test.checks + "\n";
    details += report_findings(result.findings.violations, "violation");
    if (result.failure || show) details += report_findings(result.findings.hints, "hint");
    details += report_failure(result, console_.program);
    console_.out << verdict(!result.failure) << "  " << title << " ("
                 << format_time(result.duration) << ")\n"
                 << indented(details, kIndent) << std::flush;
  }

  int finish() const {
    if (passed_ + failed_ > 0)
      console_.out << fmt::format("{} passed, {} failed\n", passed_, failed_);
    if (errors_ > 0 && passed_ + failed_ > 0)
      console_.err << counted(errors_, "error") << " in the input; see above\n";
    return errors_ > 0 ? kBadInput : failed_ > 0 ? kFailed : kPassed;
  }

 private:
  std::string verdict(bool passed) const {
    if (!console_.terminal) return passed ? "pass" : "FAIL";
    return passed ? "\x1B[32mpass\x1B[0m" : "\x1B[1;31mFAIL\x1B[0m";
  }

  // A file name that no other test of this run has.
  std::string unique_stem(const std::string& title) {
    std::string base;
    for (const char c : lower(title.substr(0, kLongestStem))) {
      const bool keep = std::isalnum(static_cast<unsigned char>(c)) != 0 || c == '_';
      if (keep || !base.ends_with('-')) base += keep ? c : '-';
    }
    base = trim_right(base, "-");
    std::string stem = base;
    for (int copy = 2; !stems_.insert(stem).second; ++copy) stem = fmt::format("{}-{}", base, copy);
    return stem;
  }

  const RunArguments& arguments_;
  const Console& console_;
  std::set<std::string> stems_;
  std::size_t passed_ = 0;
  std::size_t failed_ = 0;
  std::size_t errors_ = 0;
};

}  // namespace

int run_command(const RunArguments& arguments, const Chips& chips, const Console& console) {
  Regression regression(arguments, console);
  std::vector<Test> tests;
  for (const std::string& path : arguments.paths) {
    regression.attempt([&] {
      for (const auto& file : find_vector_files(path)) {
        regression.attempt(
            [&] { std::ranges::move(load_vectors(file, chips), std::back_inserter(tests)); });
      }
    });
  }
  for (const Test& test : tests)
    regression.attempt([&] { regression.run(test, tests.size() == 1); });
  return regression.finish();
}

}  // namespace dispsim
