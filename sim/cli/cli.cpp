#include "sim/cli/cli.h"

#include <unistd.h>

#include <CLI/CLI.hpp>
#include <cstdlib>
#include <iostream>

#include "sim/base/output_file.h"
#include "sim/cli/commands.h"
#include "sim/cli/escaping.h"
#include "sim/cli/folders.h"

namespace dispsim {
namespace {

constexpr const char* kFooter = "Exit status: 0 passed, 1 failed, 2 bad usage or input.";
constexpr std::uint64_t kMostLatency = 1000;

void add_simulation_options(CLI::App& command, SimulationArguments& arguments) {
  const auto choose_models = [&arguments](const std::string& name) {
    arguments.models = models_named(option_value("--model", name));
  };
  command
      .add_option_function<std::string>(
          "--model", choose_models,
          "Run the Verilog core (rtl), the C++ model (golden), or both and compare them (default)")
      ->type_name("both|rtl|golden");
  CLI::Option* waves =
      command
          .add_option("--waves", arguments.waves, "Write the waves of each run into this folder")
          ->type_name("DIR");
  const auto add_limit = [&](const std::string& option, Time& limit, const std::string& help) {
    const auto take = [option, &limit](const std::string& text) {
      limit = parse_time(text, {option});
    };
    command.add_option_function<std::string>(option, take, help)->needs(waves)->type_name("TIME");
  };
  add_limit("--waves-from", arguments.window.from, "Start the waves at this simulated time");
  add_limit("--waves-to", arguments.window.to, "End the waves at this simulated time");
  const auto choose_format = [&arguments](const std::string& name) {
    arguments.waves_ending = option_value("--waves-format", name)
                                 .choice<const char*>("format", {{"vcd", ".vcd"}, {"fst", ".fst"}});
  };
  command
      .add_option_function<std::string>(
          "--waves-format", choose_format,
          "Write waves as VCD (default), or as FST, which is far smaller")
      ->type_name("vcd|fst");
  command
      .add_option("--core-clock", arguments.core_clock,
                  "The rate of the cores' clk input, up to 200MHz (default 48MHz)")
      ->type_name("RATE");
  command.add_flag(
      "--every-cycle", arguments.every_cycle,
      "Do not skip the clocks in which a core is idle. This is slower, and gives the same results");
}

void add_own_core_options(CLI::App& command, SimulationArguments& arguments) {
  const auto choose_folder = [&arguments](const std::string& folder) {
    if (folder.empty()) throw InputError({"--rtl"}, "this needs the name of a folder");
    arguments.rtl = folder;
  };
  command
      .add_option_function<std::string>(
          "--rtl", choose_folder,
          "Use your own Verilog: each CORE.f in this folder lists files that replace that core")
      ->type_name("DIR");
  const auto choose_latency = [&arguments](const std::string& clocks) {
    arguments.latency = option_value("--latency", clocks).number(kMostLatency);
  };
  command
      .add_option_function<std::string>(
          "--latency", choose_latency,
          "Let a core's outputs be up to this many clocks later than those of dispsim's own")
      ->type_name("N");
  const auto choose_seed = [&arguments](const std::string& seed) {
    arguments.random_state = option_value("--random-state", seed).number(UINT64_MAX);
  };
  command
      .add_option_function<std::string>(
          "--random-state", choose_seed,
          "Start every register at random, whatever its initial value, to check that rst sets it")
      ->type_name("SEED");
}

template <typename Arguments>
const Arguments& with_own_cores(Arguments& arguments, const ChipTypes& chips) {
  if (arguments.rtl.empty()) return arguments;
  if (arguments.models == Models::golden)
    throw InputError({"--rtl"}, "--model golden runs no Verilog; leave out one of the two");
  arguments.own_cores = std::make_shared<OwnCores>(
      arguments.rtl, data_folder(), arguments.with_core_clock(Config(chips.front())).core_hertz());
  return arguments;
}

void add_show_options(CLI::App& command, ShowArguments& arguments, const std::string& map_form,
                      const std::string& map_help) {
  command.add_option("--chip", arguments.chip, "The controller; 'dispsim describe' lists them")
      ->required()
      ->type_name("CHIP");
  command
      .add_option("--set", arguments.settings,
                  "Give a setting, as in panel=20x4; 'dispsim describe CHIP' lists them")
      ->allow_extra_args(false)
      ->type_name("NAME=VALUE");
  command.add_option("--map", arguments.wiring.maps, map_help)
      ->allow_extra_args(false)
      ->type_name(map_form);
  command.add_option("--tie", arguments.wiring.ties, "Hold a pin at one level")
      ->allow_extra_args(false)
      ->type_name("PIN=LEVEL");
  command.add_flag("--strict", arguments.strict,
                   "Exit with 1 if the host broke a rule, or its traffic could not be checked");
  command
      .add_option("--allow", arguments.allow,
                  "Only count the findings of these rules, so that they do not fail --strict")
      ->allow_extra_args(false)
      ->type_name("RULE[,RULE]");
  CLI::Option* json =
      command.add_flag("--json", arguments.json, "Print one JSON object and nothing else");
  command.add_flag("--list", arguments.list, "List the bus operations with their times")
      ->excludes(json);
  command.add_option("--png", arguments.png, "Write a picture of the module")->type_name("FILE");
  command.add_flag("--screens", arguments.screens, "List each different screen with its time");
  command.add_option("--gif", arguments.gif, "Write each different screen into an animated GIF")
      ->type_name("FILE");
}

CLI::App* add_run(CLI::App& app, RunArguments& arguments) {
  CLI::App* run = app.add_subcommand("run", "Run vector files, or the folders that hold them");
  run->add_option("PATH", arguments.paths, "Vector files or folders")->required()->type_name("");
  run->add_flag("--show", arguments.show,
                "Draw each test's final screen (the default when there is only one test)");
  run->add_flag("--fail-fast", arguments.fail_fast,
                "Stop at the first failure, and write no waves of it unless --waves is given");
  run->add_option("--png", arguments.png, "Write each test's final screen into this folder")
      ->type_name("DIR");
  run->add_flag("--screens", arguments.screens,
                "List each test's different screens with their times");
  run->add_option(
         "--gif", arguments.gif,
         "Write each test's screens as an animated GIF. Give a folder, or a .gif file for one test")
      ->type_name("FILE|DIR");
  run->add_option("--filter", arguments.filters, "Run only tests with this text in their name")
      ->allow_extra_args(false)
      ->type_name("TEXT");
  run->add_option("--shard", arguments.shard,
                  "Split the tests into N equal shares and run share I, counting from 1")
      ->type_name("I/N");
  run->add_option("-j,--jobs", arguments.jobs,
                  "How many tests to run at once (default: one for each processor core)")
      ->type_name("N");
  run->add_option("--junit", arguments.junit, "Write the results as JUnit XML")->type_name("FILE");
  run->add_option("--html", arguments.html, "Write the results as one web page")->type_name("FILE");
  run->add_flag("--json", arguments.json, "Print one JSON object and nothing else");
  add_simulation_options(*run, arguments);
  add_own_core_options(*run, arguments);
  return run;
}

CLI::App* add_replay(CLI::App& app, ReplayArguments& arguments) {
  CLI::App* replay =
      app.add_subcommand("replay", "Replay recorded bus traffic and show the screen");
  replay
      ->add_option("CAPTURE", arguments.capture,
                   "A VCD, FST, .vcd.gz, CSV or sigrok .sr file, or a raw .656 stream")
      ->required()
      ->type_name("");
  add_show_options(*replay, arguments, "PIN=SIGNAL",
                   "Connect a pin to a signal of the capture, as in E=D3");
  CLI::Option* power_on =
      replay->add_flag("--power-on", arguments.power_on,
                       "Take the capture's time 0 as power-on, and not as a later moment");
  replay->add_option("--after", arguments.after, "Run this vector first, to initialise the display")
      ->excludes(power_on)
      ->type_name("VECTOR");
  replay
      ->add_option("--sample-rate", arguments.sample_rate,
                   "The analyser's rate, if the file does not give it")
      ->type_name("RATE");
  replay->add_option("--save", arguments.save, "Write the capture as a vector")->type_name("FILE");
  add_simulation_options(*replay, arguments);
  add_own_core_options(*replay, arguments);
  return replay;
}

CLI::App* add_fuzz(CLI::App& app, FuzzArguments& arguments) {
  CLI::App* fuzz = app.add_subcommand(
      "fuzz",
      "Compare a core with its golden model under random traffic, and save any mismatch as a short "
      "vector. A run is made of episodes, each of which starts at power-on");
  fuzz->add_option("--chip", arguments.chip, "The controller")->required()->type_name("CHIP");
  fuzz->add_option("--set", arguments.settings, "Fix a setting that would otherwise be varied")
      ->allow_extra_args(false)
      ->type_name("NAME=VALUE");
  fuzz->add_option("--seed", arguments.seed, "The same seed gives the same run (default 1)")
      ->type_name("N");
  fuzz->add_option(
          "--steps", arguments.steps,
          "How many host operations, or fields of video, to run (default: a few seconds' worth)")
      ->type_name("N");
  fuzz->add_flag("--legal", arguments.legal,
                 "Use a host that keeps to the datasheet, and check what it reads and sees");
  fuzz->add_flag("--coverage", arguments.coverage,
                 "Count the cases (bins) of the chip's coverage plan, and fail if a reachable one "
                 "was never hit");
  fuzz->add_flag("--fail-fast", arguments.fail_fast,
                 "Stop at a mismatch, without reducing it to a short vector");
  add_simulation_options(*fuzz, arguments);
  add_own_core_options(*fuzz, arguments);
  return fuzz;
}

int parse_and_run(CLI::App& app, const Strings& arguments, const Console& raw,
                  const std::function<int(const Console&)>& command) {
  app.set_version_flag("--version", app.get_name() + " " DISPSIM_VERSION);
  const InputGuard guard;
  EscapingStream out(raw.out);
  EscapingStream err(raw.err);
  const Console console{out, err, raw.program, raw.terminal, raw.out, raw.err};
  try {
    app.parse(Strings(arguments.rbegin(), arguments.rend()));
    return command(console);
  } catch (const CLI::ParseError& error) {
    if (app.exit(error, console.out, console.err) == 0) return kPassed;
  } catch (const InputError& error) {
    console.err << "error: " << error.what() << '\n';
  }
  return kBadInput;
}

}  // namespace

int run_cli(const Strings& arguments, const ChipTypes& chips, const Console& raw) {
  CLI::App app(
      "Simulates display controllers. Each is a Verilog core and a C++ golden model, which run "
      "side by side and are compared.",
      "dispsim");
  app.footer(kFooter);
  app.require_subcommand(0, 1);

  RunArguments run_arguments;
  const CLI::App* run = add_run(app, run_arguments);
  ReplayArguments replay_arguments;
  replay_arguments.command_line = arguments;
  const CLI::App* replay = add_replay(app, replay_arguments);
  FuzzArguments fuzz_arguments;
  const CLI::App* fuzz = add_fuzz(app, fuzz_arguments);
  std::string chip;
  CLI::App* describe = app.add_subcommand(
      "describe", "List the chips, or one chip's pins, settings, steps, rules and hints");
  describe->add_option("CHIP", chip)->type_name("");
  std::string vcd;
  CLI::App* view = app.add_subcommand(
      "view", "Open waves that dispsim wrote in GTKWave, at their first mismatch or violation");
  view->add_option("WAVES", vcd, "A VCD, FST or .vcd.gz file")->required()->type_name("");
  std::string layout;
  view->add_option("--layout", layout, "Only write GTKWave's layout, to this file")
      ->type_name("FILE");
  std::string core;
  std::string folder;
  CLI::App* exported = app.add_subcommand(
      "export",
      "Copy a core into a folder of its own, to use in a design or to edit and check with --rtl");
  exported->add_option("CORE", core, "A chip, pcf8574, or a module such as hd44780_module")
      ->required()
      ->type_name("");
  exported->add_option("-o,--output", folder, "The folder")->required()->type_name("DIR");
  std::string simulator;
  CLI::App* flags = app.add_subcommand(
      "flags", "Print the arguments that give an HDL simulator the display models");
  flags->add_option("SIMULATOR", simulator, "icarus, verilator or ghdl")->required()->type_name("");

  return parse_and_run(app, arguments, raw, [&](const Console& console) -> int {
    if (run->parsed()) return run_command(with_own_cores(run_arguments, chips), chips, console);
    if (replay->parsed())
      return replay_command(with_own_cores(replay_arguments, chips), chips, console);
    if (fuzz->parsed())
      return fuzz_command(with_own_cores(fuzz_arguments, chips),
                          find_fuzzed_chip(option_value("--chip", fuzz_arguments.chip)), chips,
                          console);
    if (describe->parsed()) return describe_command(chip, chips, console);
    if (view->parsed()) return view_command(vcd, layout, chips, console);
    if (exported->parsed()) return export_command(core, folder, console);
    if (flags->parsed()) return flags_command(simulator, console);
    console.err << app.help();
    return kBadInput;
  });
}

int run_firmware_cli(const Strings& arguments, const ChipTypes& chips, const Console& raw,
                     FirmwareCommand command) {
  CLI::App app("Runs AVR firmware with its port pins wired to a display controller.",
               "dispsim-avr");
  app.footer(kFooter);
  FirmwareArguments firmware;
  app.add_option("FIRMWARE", firmware.file, "An .elf or .hex file")->required()->type_name("");
  add_show_options(app, firmware, "PIN=PORT",
                   "Wire a pin, as in E=PB3, RS=12 or 'DB[7:4]=PD[7:4]'");
  app.add_option("--board", firmware.board,
                 "Use this Arduino's AVR, clock, start-up time and pin names")
      ->type_name("uno|nano|mega|leonardo");
  app.add_option("--mcu", firmware.mcu, "The AVR (default: as the ELF file says)")
      ->type_name("NAME");
  app.add_option("--clock", firmware.clock,
                 "The AVR's clock rate (default: as the ELF file says, or 16MHz)")
      ->type_name("RATE");
  app.add_option("--startup", firmware.startup,
                 "The time from power-on until the firmware starts (default 0s)")
      ->type_name("TIME");
  CLI::Option* duration =
      app.add_option("--for", firmware.duration,
                     "How long the firmware runs (default 1s, or until Ctrl-C with --live)")
          ->type_name("TIME");
  app.add_option("--steps", firmware.steps,
                 "Run this vector while the firmware runs, to press keys, send serial text or "
                 "expect a screen")
      ->excludes(duration)
      ->type_name("VECTOR");
  CLI::Option* live =
      app.add_flag("--live", firmware.live, "Run at the speed of real time, and redraw the display")
          ->excludes("--json", "--list");
  app.add_option("--button", firmware.buttons,
                 "Let a keystroke in the terminal press a button, as in b=2, up=A0:144 or 5=S5")
      ->needs(live)
      ->allow_extra_args(false)
      ->type_name("KEYSTROKE=PIN[:LEVEL]");
  add_simulation_options(app, firmware);
  return parse_and_run(app, arguments, raw,
                       [&](const Console& console) { return command(firmware, chips, console); });
}

int run_main(int argc, char** argv, const std::function<int(const Strings&, const Console&)>& cli) {
  remove_drafts_on_signals();
  try {
    const bool terminal = isatty(STDOUT_FILENO) != 0 && isatty(STDERR_FILENO) != 0 &&
                          std::getenv("NO_COLOR") == nullptr;
    const int status = cli({argv + 1, argv + argc}, {std::cout, std::cerr, argv[0], terminal});
    if (std::cout.flush()) return status;
    std::cerr << "error: cannot write to standard output\n";
  } catch (const std::bad_alloc&) {
    std::cerr << "error: this run needs more memory than there is\n";
  } catch (const std::exception& error) {
    std::cerr << "error: " << error.what() << '\n';
  }
  return kBadInput;
}

}  // namespace dispsim
