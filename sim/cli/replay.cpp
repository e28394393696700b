// dispsim replay
#include "sim/captures/replay.h"

#include <fmt/core.h>

#include "sim/captures/capture.h"
#include "sim/cli/show.h"

namespace dispsim {

int replay_command(const ReplayArguments& arguments, const ChipTypes& chips,
                   const Console& console) {
  const Setup setup = read_setup(arguments, "--after", arguments.after, chips);
  ReplayOptions options{arguments.capture, arguments.maps, arguments.power_on, setup.vector};
  if (!arguments.sample_rate.empty())
    options.sample_rate = parse_sample_rate(arguments.sample_rate, {"--sample-rate"});
  options.save = arguments.save;
  need_distinct_files({"--save", arguments.save}, {"--png", arguments.png});

  ReplayNotes notes;
  const Result result = run_shown(
      make_replay(setup.config, options, notes), arguments,
      options.capture.stem().string() + "-replay",
      [&] { return fmt::format("{:.0f}% of the file read", 100 * notes.fraction_read); }, console);
  if (notes.recorder) notes.recorder->finish(result);
  return print_shown(result, setup.config, notes.wiring, notes.warnings, arguments, console);
}

}  // namespace dispsim
