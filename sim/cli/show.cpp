#include "sim/cli/show.h"

#include <fmt/core.h>

#include "sim/base/output_file.h"
#include "sim/base/png.h"
#include "sim/cli/progress.h"
#include "sim/reports/json.h"
#include "sim/reports/words.h"

namespace dispsim {

Setup read_setup(const ShowArguments& arguments, const std::string& option,
                 const std::string& vector, const ChipTypes& chips) {
  const ChipType& chip = find_chip(chips, option_value("--chip", arguments.chip));
  Setup setup{Config(chip), std::nullopt};
  if (!vector.empty()) {
    const std::vector<Test> tests = load_vectors(vector, chips);
    if (tests.size() > 1)
      throw InputError(tests[1].place, option + " takes a vector with one test");
    if (&tests[0].config.chip() != &chip) {
      throw InputError(tests[0].place, fmt::format("this vector is for {}, not {}",
                                                   tests[0].config.chip().name, chip.name));
    }
    setup = {tests[0].config, tests[0]};
  }
  apply_settings(arguments.settings, setup.config);
  setup.config = arguments.with_core_clock(setup.config);
  return setup;
}

Result run_shown(Job job, const ShowArguments& arguments, const std::string& stem,
                 const std::function<std::string()>& activity, const Console& console) {
  job.strict = arguments.strict;
  job.shows_screen = job.needs_traffic = true;
  job.paints_picture = !arguments.png.empty();

  Progress progress(console);
  JobOptions options = arguments.job_options(stem, console.err);
  need_distinct_files({"--gif", arguments.gif}, {"--png", arguments.png});
  for (const std::string& picture : {arguments.gif, arguments.png}) check_output(picture);
  for (const std::string& names : arguments.allow)
    options.bench.allowed.merge(rules_named(job.config.chip(), option_value("--allow", names)));
  options.film = {.listed = arguments.screens ? RecordingOptions::kMostScreens : 0,
                  .gif = arguments.gif};
  if (arguments.live) {
    // What the user typed cannot be run again.
    options.failure_waves.clear();
    options.explains_mismatch = false;
  } else {
    options.bench.progress = [&](Time time) { progress.update(activity(), time); };
  }
  if (arguments.list) {
    options.operations = [&](const Operation& operation) {
      console.out << report_operation(operation);
    };
  }
  Result result = run_job(job, options);
  arguments.need_own_cores_used();
  return result;
}

int print_shown(const Result& result, const Config& config, const std::string& wiring,
                const ShowArguments& arguments, const Console& console) {
  if (!arguments.png.empty()) write_png(result.picture, arguments.png);
  for (const std::string& reason : result.unjudged)
    (arguments.json ? console.err : console.out) << "warning: " << reason << '\n';
  if (arguments.json) {
    console.out << report_json(config.chip(), result, arguments.rtl);
    console.err << report_failure(result, console.program);
  } else {
    console.out << trim_right(config.chip().name + ' ' + config.describe()) << "\npins: " << wiring
                << '\n';
    for (const std::string& note : result.notes) console.out << note << '\n';
    console.out << report_serial(result.serial.value_or("")) << report_screens(result)
                << report_findings(result.findings) << report_failure(result, console.program)
                << report_summary(result, arguments.models);
  }
  if (result.failure && result.failure->kind == Failure::Kind::violation &&
      !result.findings.violations.empty()) {
    (arguments.json ? console.err : console.out)
        << "--strict fails this run; to accept a rule that you cannot mend, name it, as in --allow "
        << result.findings.violations.kept.front().name() << '\n';
  }
  return result.failure ? kFailed : kPassed;
}

}  // namespace dispsim
