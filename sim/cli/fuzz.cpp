// dispsim fuzz
#include "sim/formats/fuzz.h"

#include <fmt/core.h>

#include <algorithm>

#include "sim/cli/commands.h"
#include "sim/cli/progress.h"
#include "sim/formats/file.h"
#include "sim/formats/reports/words.h"
#include "sim/formats/vector.h"

namespace dispsim {
namespace {

constexpr std::uint64_t kDefaultEpisodes = 8;

// Saves the episode as a vector, and reports the failure as `run` will.
void report_episode(const Episode& episode, const std::string& stem, const FuzzArguments& arguments,
                    const Chips& chips, const Console& console) {
  const JobOptions options = arguments.job_options(stem, console.err);
  const auto path =
      std::filesystem::path(arguments.waves.empty() ? options.failure_waves : options.waves)
          .replace_extension(".yaml");
  write_file(path, to_vector_file(episode, stem));
  console.out << report_failure(run_job(make_job(load_vectors(path, chips).front()), options),
                                console.program)
              << fmt::format("shrunk to {}: {} run {}\n",
                             counted(episode.operations.size(), "step"),
                             shell_word(console.program), shell_word(path.string()));
}

}  // namespace

int fuzz_command(const FuzzArguments& arguments, const Chips& chips, const Console& console) {
  const Chip& chip = find_chip(chips, option_value("--chip", arguments.chip));
  const std::uint64_t seed = option_value("--seed", arguments.seed).number(UINT64_MAX);
  const std::uint64_t total = arguments.steps.empty()
                                  ? kDefaultEpisodes * chip.episode_operations
                                  : option_value("--steps", arguments.steps).number(UINT64_MAX);
  if (total == 0) throw InputError({"--steps"}, "0 steps would check nothing");

  Fuzzer fuzzer({arguments.models, arguments.every_cycle});
  Time simulated{};
  std::uint64_t number = 0;
  std::optional<Progress> progress(console);
  for (std::uint64_t done = 0; done < total; done += chip.episode_operations, ++number) {
    progress->update(fmt::format("{} of {} operations", done, total), simulated);
    const Episode episode =
        make_episode(chip, seed, number, std::min(chip.episode_operations, total - done));
    const std::string stem = fmt::format("{}-fuzz-{}-{}", chip.name, seed, number + 1);
    const Result result = fuzzer.run(episode, arguments.job_options(stem, console.err).waves);
    simulated += result.duration;
    if (!result.failure) continue;

    progress.reset();
    console.out << fmt::format("FAIL  {} seed {}, episode {} ({}): {}\n", chip.name, seed,
                               number + 1, episode.config.describe(), result.failure->what())
                << std::flush;
    if (!arguments.fail_fast)
      report_episode(fuzzer.shrink(episode), stem, arguments, chips, console);
    return kFailed;
  }
  progress.reset();
  console.out << fmt::format("pass  {} seed {}: {} in {}, {} simulated; {}\n", chip.name, seed,
                             counted(total, "operation"), counted(number, "episode"),
                             format_time(std::chrono::floor<std::chrono::milliseconds>(simulated)),
                             arguments.models == Models::both
                                 ? "no mismatch"
                                 : "one model alone, so nothing was compared");
  return kPassed;
}

}  // namespace dispsim
