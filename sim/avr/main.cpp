// dispsim-avr. It links to simavr, which is under the GPL, and so is a program of its own.
#include <fmt/core.h>

#include <cstdio>
#include <deque>
#include <optional>

#include "sim/avr/live.h"
#include "sim/avr/target.h"
#include "sim/avr/wires.h"
#include "sim/chips/registry.h"
#include "sim/cli/show.h"
#include "sim/vectors/steps.h"

namespace dispsim::avr {
namespace {

// One run of the firmware. A run that fails is made again, for its waves and for each model's
// screen.
class Session {
 public:
  Session(const Firmware& firmware, const Target& target, const WiringChoices& choices,
          Bench& bench)
      : target_(target),
        mcu_(firmware, target.mcu),
        names_(mcu_, target.arduino),
        wiring_(names_.wire(bench.board().host_pins(), choices)),
        description_(wiring_.description()),
        trail_(firmware) {}

  void run(Bench& bench, const Action& steps, const FirmwareArguments& arguments,
           std::ostream& out) {
    bench.note(target_.describe());
    for (const std::string& warning : target_.warnings) bench.warn(warning);
    bench.name_signals(signals_by_pin(wiring_, names_.signals()));
    Wires wires(mcu_, names_, wiring_, trail_, bench);
    try {
      std::optional<Live> live;
      if (arguments.live) {
        live.emplace(arguments, names_, mcu_.serial(), bench, out);
        wires.pause_every(Live::kSlice, [&] { live->keep_up(); });
      }
      steps(bench);
    } catch (const Live::Stopped&) {
      if (!arguments.steps.empty())
        bench.cannot_judge("the run was stopped before the end of its steps");
    } catch (const Failure&) {
      add_remarks(bench);
      throw;
    }
    add_remarks(bench);
  }

  const std::string& wiring() const { return description_; }

  void complete(Result& result) {
    trail_.explain(result);
    result.serial = mcu_.serial().received();
  }

 private:
  void add_remarks(Bench& bench) {
    for (const std::string& warning : mcu_.core().warnings()) bench.warn(warning);
    for (const std::string& warning : mcu_.mishaps().warnings()) bench.warn(warning);
    if (const auto cause =
            mcu_.mishaps().cause_of_silence(mcu_.has_halted(), mcu_.ports().has_pulsed()))
      bench.explain_silence(*cause);
    for (const std::string& reason : mcu_.core().unsimulated()) bench.cannot_judge(reason);
    if (const std::size_t left = mcu_.serial().unsent())
      bench.warn(
          fmt::format("the run ended before the firmware had taken the last {} of serial text",
                      counted(left, "byte")));
    const auto came_too_soon = [&](const Finding& finding) {
      return finding.rule->has(Rule::of_start_up) && finding.time < bench.board().power_on_wait;
    };
    if (!target_.startup_is_known &&
        std::ranges::any_of(bench.findings().violations.kept, came_too_soon)) {
      bench.warn(
          "the firmware started at power-on, but a real AVR first waits as its fuses say; "
          "try --startup 65ms, which is the factory's setting, or --board for an Arduino");
    }
  }

  const Target& target_;
  Mcu mcu_;
  PinNames names_;
  Wiring wiring_;
  std::string description_;
  Trail trail_;
};

int firmware_command(const FirmwareArguments& arguments, const ChipTypes& chips,
                     const Console& console) {
  const Setup setup = read_setup(arguments, "--steps", arguments.steps, chips);
  const Time duration = parse_time(arguments.duration.value_or("1s"), {"--for"});
  const Firmware firmware = read_firmware(arguments.file);
  const Target target = choose_target(arguments, firmware);

  const Action steps = [&](Bench& bench) {
    if (setup.vector) return run_steps(setup.vector->steps, setup.config, bench);
    bench.begin({"firmware", {arguments.file}});
    while (arguments.live && !arguments.duration) bench.wait(duration);
    bench.announce(duration, {"--for"});
    bench.wait(duration);
  };
  std::deque<Session> sessions;
  const auto run = [&](Bench& bench) {
    sessions.emplace_back(firmware, target, arguments.wiring, bench)
        .run(bench, steps, arguments, console.raw_out);
  };

  // Advice on waves names the program that can open them.
  Console dispsim = console;
  if (dispsim.program.ends_with("-avr")) dispsim.program.erase(dispsim.program.rfind('-'));
  Result result = run_shown(
      {.config = setup.config, .run = run, .ending = Ending::stopped}, arguments,
      std::filesystem::path(arguments.file).stem().string() + "-avr",
      [&] { return arguments.file; }, console);
  sessions.front().complete(result);
  return print_shown(result, setup.config, sessions.front().wiring(), arguments, dispsim);
}

}  // namespace
}  // namespace dispsim::avr

int main(int argc, char** argv) {
  using namespace dispsim;
  // simavr prints remarks with printf. Our own output goes to std::cout, which keeps the real
  // stream.
  if (std::FILE* nowhere = std::fopen("/dev/null", "w")) stdout = nowhere;
  return run_main(argc, argv, [](const Strings& arguments, const Console& console) {
    return run_firmware_cli(arguments, all_chips(), console, avr::firmware_command);
  });
}
