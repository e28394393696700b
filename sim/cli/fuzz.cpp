// dispsim fuzz
#include "sim/fuzz/fuzz.h"

#include <fmt/core.h>

#include <algorithm>

#include "sim/base/output_file.h"
#include "sim/cli/commands.h"
#include "sim/cli/progress.h"
#include "sim/reports/words.h"
#include "sim/vectors/vector.h"

namespace dispsim {
namespace {

constexpr std::uint64_t kLegalEpisodes = 8;

// Saves the episode as a vector, and reports the failure as `run` will.
void report_episode(const Episode& episode, const std::string& stem, const FuzzArguments& arguments,
                    const ChipTypes& chips, const Console& console) {
  JobOptions options = arguments.job_options(stem, console.err);
  std::string flags;
  if (episode.rtl_only) {
    options.bench.models = Models::rtl;
    flags += " --model rtl";
  }
  if (!arguments.core_clock.empty()) flags += " --core-clock " + shell_word(arguments.core_clock);
  if (!arguments.rtl.empty()) flags += " --rtl " + shell_word(arguments.rtl);
  if (arguments.latency != 0) flags += fmt::format(" --latency {}", arguments.latency);
  if (arguments.random_state) flags += fmt::format(" --random-state {}", *arguments.random_state);
  const auto path =
      std::filesystem::path(arguments.waves.empty() ? options.failure_waves : options.waves)
          .replace_extension(".yaml");
  write_file(path, to_vector_file(episode, stem), FileKind::vector);
  Job job = make_job(load_vectors(path, chips).front());
  job.config = arguments.with_core_clock(job.config);
  const Result result = run_job(job, options);
  if (episode.legal) console.out << report_findings(result.findings, false);
  console.out << report_failure(result, console.program)
              << fmt::format(
                     "shrunk to {}: {} run{} {}\n",
                     counted(episode.operations.size(), episode.legal ? "operation" : "step"),
                     shell_word(console.program), flags, shell_word(path.string()));
}

std::string refute(const Bin& waived) {
  return fmt::format("it reached \"{}\", which the plan rules out: {}", waived.describe(),
                     waived.waiver->reason);
}

const char* verdict(const FuzzArguments& arguments) {
  if (arguments.legal) return "all as the host meant, and no rule broken";
  return arguments.models == Models::both ? "no mismatch"
                                          : "one model alone, so nothing was compared";
}

}  // namespace

int fuzz_command(const FuzzArguments& arguments, const FuzzedChip& hosts, const ChipTypes& chips,
                 const Console& console) {
  const ChipType& chip = find_chip(chips, option_value("--chip", arguments.chip));
  const std::uint64_t seed = option_value("--seed", arguments.seed).number(UINT64_MAX);
  Config config = arguments.with_core_clock(Config(chip));
  apply_settings(arguments.settings, config);
  const std::uint64_t each =
      arguments.legal ? hosts.legal_episode_operations : hosts.episode_operations;
  const std::uint64_t total =
      arguments.steps.empty() ? (arguments.legal ? kLegalEpisodes : hosts.default_episodes) * each
                              : option_value("--steps", arguments.steps).number(UINT64_MAX);
  if (total == 0) throw InputError({"--steps"}, "0 steps would check nothing");
  if (arguments.coverage && arguments.legal)
    throw InputError({"--coverage"}, "a run with --legal has no coverage plan; leave out --legal");

  Fuzzer fuzzer({hosts, config, seed, arguments.legal, arguments.models},
                BenchOptions{arguments.simulation_options()});
  const Coverage& coverage = fuzzer.coverage();
  Time simulated{};
  std::uint64_t number = 0;
  std::optional<Progress> progress(console);
  for (std::uint64_t done = 0; done < total; done += each, ++number) {
    progress->update(fmt::format("{} of {} operations", done, total), simulated);
    const std::string stem =
        fmt::format("{}-{}-{}-{}", chip.name, arguments.legal ? "legal" : "fuzz", seed, number + 1);
    fuzzer.set_random_state(arguments.random_state_of(stem));
    const auto [episode, result] =
        fuzzer.play(std::min(each, total - done), arguments.job_options(stem, console.err).waves,
                    arguments.window);
    arguments.need_own_cores_used();
    simulated += result.duration;
    const Bin* waived = coverage.wrongly_waived();
    if (!result.failure && waived == nullptr) continue;

    progress.reset();
    console.out << fmt::format("FAIL  {} seed {}, episode {} ({}): {}\n", chip.name, seed,
                               number + 1, episode.describe(),
                               result.failure ? result.failure->what() : refute(*waived))
                << std::flush;
    if (result.failure && !arguments.fail_fast)
      report_episode(fuzzer.shrink(episode), stem, arguments, chips, console);
    return kFailed;
  }
  progress.reset();

  if (arguments.coverage) console.out << coverage.report();
  const bool left_open = arguments.coverage && !coverage.empty().empty();
  const std::string bins =
      arguments.legal ? "" : fmt::format(", {} of {} bins", coverage.hit(), coverage.reachable());
  console.out << fmt::format(
      "{}  {} seed {}: {} in {}, {} simulated{}; {}\n", left_open ? "FAIL" : "pass", chip.name,
      seed, counted(total, "operation"), counted(number, "episode"),
      format_time(std::chrono::floor<std::chrono::milliseconds>(simulated)), bins,
      left_open ? "some reachable bins of the coverage plan were never hit" : verdict(arguments));
  return left_open ? kFailed : kPassed;
}

}  // namespace dispsim
