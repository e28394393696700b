// dispsim replay
#include "sim/formats/captures/replay.h"

#include <fmt/core.h>

#include "sim/cli/commands.h"
#include "sim/cli/progress.h"
#include "sim/formats/captures/capture.h"
#include "sim/formats/json.h"
#include "sim/formats/png.h"
#include "sim/formats/report.h"

namespace dispsim {
namespace {

Test load_lead_in(const std::string& file, const Chip& chip, const Chips& chips) {
  const std::vector<Test> tests = load_vectors(file, chips);
  if (tests.size() > 1) throw InputError(tests[1].place, "--after takes a vector with one test");
  if (&tests[0].config.chip() != &chip) {
    throw InputError(tests[0].place, fmt::format("this vector is for {}, not {}",
                                                 tests[0].config.chip().name, chip.name));
  }
  return tests[0];
}

ReplayOptions replay_options(const ReplayArguments& arguments, const Chip& chip,
                             const Chips& chips) {
  ReplayOptions options{arguments.capture, arguments.maps, arguments.power_on};
  if (!arguments.after.empty()) options.after = load_lead_in(arguments.after, chip, chips);
  if (!arguments.sample_rate.empty())
    options.sample_rate = parse_sample_rate(arguments.sample_rate, {"--sample-rate"});
  options.save = arguments.save;
  if (!options.save.empty() &&
      std::filesystem::absolute(arguments.save).lexically_normal() ==
          std::filesystem::absolute("./" / std::filesystem::path(arguments.png))
              .lexically_normal()) {
    throw InputError({arguments.save}, "--save and --png name the same file");
  }
  return options;
}

void apply_settings(const Names& settings, Config& config) {
  for (const std::string& setting : settings) {
    const std::string option = "--set " + setting;
    const std::size_t equals = setting.find('=');
    if (equals == std::string::npos) throw InputError({option}, "expected KEY=VALUE");
    config.set(option_value(option, setting.substr(0, equals)),
               option_value(option, setting.substr(equals + 1)));
  }
}

std::string summary(const Result& result, Models models) {
  std::uint64_t violations = 0;
  for (const auto& [rule, count] : result.findings.violations.counts()) violations += count;
  const bool stopped = result.failure && result.failure->kind != Failure::Kind::violation;
  return fmt::format("{} in {}; {}; {}\n",
                     counted(result.findings.operation_count, "bus operation"),
                     format_time(result.duration),
                     stopped                  ? "stopped by the failure above"
                     : models == Models::both ? "RTL and golden model agree"
                     : models == Models::rtl  ? "RTL alone"
                                              : "golden model alone",
                     violations == 0 ? "no rule broken" : counted(violations, "violation"));
}

}  // namespace

int replay_command(const ReplayArguments& arguments, const Chips& chips, const Console& console) {
  const Chip& chip = find_chip(chips, option_value("--chip", arguments.chip));
  const ReplayOptions options = replay_options(arguments, chip, chips);
  Config config = options.after ? options.after->config : Config(chip);
  apply_settings(arguments.settings, config);

  JobOptions job_options =
      arguments.job_options(options.capture.stem().string() + "-replay", console.err);
  if (arguments.list) {
    job_options.bench.operations = [&](const Operation& operation) {
      console.out << report_operation(operation);
    };
  }

  ReplayNotes notes;
  Job job = make_replay(config, options, notes);
  job.strict = arguments.strict;
  job.paints_picture = !arguments.png.empty();
  const Result result = [&] {
    Progress progress(console);
    job_options.bench.progress = [&](Time time) {
      progress.update(fmt::format("{:.0f}% of the file read", 100 * notes.fraction_read), time);
    };
    return run_job(job, job_options);
  }();
  if (notes.recorder) notes.recorder->finish(result);
  if (!arguments.png.empty()) write_png(result.picture, arguments.png);

  for (const std::string& warning : notes.warnings) console.err << "warning: " << warning << '\n';
  if (arguments.json) {
    console.out << report_json(chip, result);
    console.err << report_failure(result, console.program);
  } else {
    console.out << trim_right(chip.name + ' ' + config.describe())
                << "\npins: " << join(notes.wiring, " ") << '\n'
                << result.drawing << report_findings(result.findings.violations, "violation")
                << report_findings(result.findings.hints, "hint")
                << report_failure(result, console.program) << summary(result, arguments.models);
  }
  return result.failure ? kFailed : kPassed;
}

}  // namespace dispsim
