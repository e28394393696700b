// dispsim replay
#include "sim/captures/replay.h"

#include <fmt/core.h>

#include "sim/captures/capture.h"
#include "sim/cli/show.h"

namespace dispsim {
namespace {

ReplayPlan plan_or_suggest(const CaptureFile& file, const Config& config,
                           const ReplayArguments& arguments, const Console& console) {
  try {
    return plan_replay(file, config, arguments.wiring);
  } catch (const MendableError& error) {
    std::string command = shell_word(console.program);
    for (const Strings& words : {arguments.command_line, error.options}) {
      for (const std::string& word : words) command += " " + shell_word(word);
    }
    throw InputError({file.path.string()},
                     error.cause + ". This command is most likely right:\n  " + command);
  }
}

}  // namespace

int replay_command(const ReplayArguments& arguments, const ChipTypes& chips,
                   const Console& console) {
  const Setup setup = read_setup(arguments, "--after", arguments.after, chips);
  ReplayOptions options{{arguments.capture}, arguments.power_on, setup.vector, arguments.save};
  if (!arguments.sample_rate.empty())
    options.file.sample_rate = parse_sample_rate(arguments.sample_rate, {"--sample-rate"});
  need_distinct_files({"--save", arguments.save}, {"--png", arguments.png});
  const ReplayPlan plan = plan_or_suggest(options.file, setup.config, arguments, console);

  ReplayNotes notes;
  const Result result = run_shown(
      make_replay(plan, options, notes), arguments, options.file.path.stem().string() + "-replay",
      [&] { return fmt::format("{:.0f}% of the file read", 100 * notes.fraction_read); }, console);
  if (notes.recorder) notes.recorder->finish(result);
  return print_shown(result, plan.config, plan.wiring.description(), arguments, console);
}

}  // namespace dispsim
