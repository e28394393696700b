// The subcommands, after their options have been parsed. Each returns the exit status, or throws
// InputError.
#pragma once

#include <optional>
#include <string>

#include "sim/bench/job.h"
#include "sim/cli/cli.h"
#include "sim/fuzz/registry.h"
#include "sim/loader/own_cores.h"
#include "sim/wiring/mapping.h"

namespace dispsim {

// An option's argument, for code that expects a piece of a vector file.
inline Value option_value(const std::string& option, const std::string& text) {
  return {Value::Kind::plain, {option}, text};
}

// The arguments of --set.
inline void apply_settings(const Strings& settings, Config& config) {
  for (const std::string& setting : settings) {
    const std::string option = "--set " + setting;
    const auto sides = split_assignment(setting);
    if (!sides) throw InputError({option}, "expected NAME=VALUE");
    config.set(option_value(option, sides->first), option_value(option, sides->second));
  }
}

struct SimulationArguments {
  Models models = Models::both;
  bool every_cycle = false;
  std::uint64_t latency = 0;
  std::optional<std::uint64_t> random_state;
  std::string rtl;
  std::shared_ptr<OwnCores> own_cores;  // those in `rtl`, once they are built
  std::string waves;
  std::string waves_ending = ".vcd";
  WaveWindow window;
  std::string core_clock;
  bool fail_fast = false;  // only run and fuzz take it

  Config with_core_clock(Config config) const {
    if (!core_clock.empty()) config.set_core_clock(option_value("--core-clock", core_clock));
    return config;
  }

  // Each test has a random state of its own, which goes by its name.
  std::uint64_t random_state_of(const std::string& name) const {
    return random_state ? std::hash<std::string>()(std::to_string(*random_state) + " " + name) | 1
                        : 0;
  }

  SimulationOptions simulation_options() const {
    SimulationOptions options{.models = models, .every_cycle = every_cycle, .latency = latency};
    if (own_cores) options.own_cores = std::bind_front(&OwnCores::find, own_cores);
    return options;
  }

  void need_own_cores_used() const {
    if (own_cores) own_cores->need_use();
  }

  // For a run whose waves are to be called `stem`.
  JobOptions job_options(const std::string& stem, std::ostream& warnings) const {
    constexpr const char* kFailureWaves = "waves";
    const std::string file = stem + waves_ending;
    const auto warn = [&warnings](const std::string& text) {
      warnings << "warning: " << text << '\n' << std::flush;
    };
    if (window.to <= window.from)
      throw InputError({"--waves-to"}, "this must be later than --waves-from");
    SimulationOptions simulation = simulation_options();
    simulation.random_state = random_state_of(stem);
    return {.bench = {simulation, warn},
            .waves = waves.empty() ? "" : std::filesystem::path(waves) / file,
            .failure_waves = std::filesystem::path(kFailureWaves) / file,
            .window = window,
            .explains_mismatch = !fail_fast};
  }
};

struct RunArguments : SimulationArguments {
  Strings paths;
  Strings filters;
  std::optional<std::string> shard;
  std::optional<std::string> jobs;
  bool show = false;
  bool json = false;
  bool screens = false;
  std::string png;
  std::string gif;
  std::string junit;
  std::string html;
};

// For a command that plays a host's traffic to one chip, and shows the screen.
struct ShowArguments : SimulationArguments {
  std::string chip;
  Strings settings;
  WiringChoices wiring;
  bool strict = false;
  Strings allow;
  bool json = false;
  bool list = false;
  bool screens = false;
  bool live = false;  // only dispsim-avr takes it
  std::string png;
  std::string gif;
};

struct ReplayArguments : ShowArguments {
  Strings command_line;  // all of it, after the program's name
  std::string capture;
  bool power_on = false;
  std::string after;
  std::string sample_rate;
  std::string save;
};

struct FirmwareArguments : ShowArguments {
  std::string file;
  std::string board;
  std::string mcu;
  std::string clock;
  std::string startup;
  std::optional<std::string> duration;
  Strings buttons;
  std::string steps;
};

struct FuzzArguments : SimulationArguments {
  std::string chip;
  Strings settings;
  std::string seed = "1";
  std::string steps;
  bool legal = false;
  bool coverage = false;
};

int fuzz_command(const FuzzArguments& arguments, const FuzzedChip& hosts, const ChipTypes& chips,
                 const Console& console);
int run_command(const RunArguments& arguments, const ChipTypes& chips, const Console& console);
int replay_command(const ReplayArguments& arguments, const ChipTypes& chips,
                   const Console& console);
int describe_command(const std::string& chip, const ChipTypes& chips, const Console& console);
int export_command(const std::string& name, const std::filesystem::path& folder,
                   const Console& console);
int flags_command(const std::string& simulator, const Console& console);
int view_command(const std::string& vcd, const std::string& layout_file, const ChipTypes& chips,
                 const Console& console);

struct FileOption {
  std::string option;
  std::filesystem::path file;  // empty if it was not given
};

inline void need_distinct_files(const FileOption& a, const FileOption& b) {
  if (a.file.empty() || b.file.empty()) return;
  if (absolute(a.file).lexically_normal() != absolute(b.file).lexically_normal()) return;
  throw InputError({a.file.string()}, a.option + " and " + b.option + " name the same file");
}

}  // namespace dispsim
