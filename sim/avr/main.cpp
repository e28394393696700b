// dispsim-avr. It links to simavr, which is under the GPL, and so is a program of its own.
#include <cstdio>
#include <iostream>
#include <optional>

#include "sim/avr/wires.h"
#include "sim/chips/registry.h"
#include "sim/cli/show.h"
#include "sim/vectors/steps.h"

namespace dispsim::avr {
namespace {

std::uint32_t clock_of(const FirmwareArguments& arguments) {
  const Place place{"--clock"};
  const std::uint64_t hertz = parse_hertz(arguments.clock, place);
  if (hertz < 1'000 || hertz > 100'000'000)
    throw InputError(place, "the clock must lie between 1kHz and 100MHz");
  return static_cast<std::uint32_t>(hertz);
}

int firmware_command(const FirmwareArguments& arguments, const ChipTypes& chips,
                     const Console& console) {
  const Setup setup = read_setup(arguments, "--steps", arguments.steps, chips);
  const std::uint32_t hertz = clock_of(arguments);
  const Time duration = parse_time(arguments.duration, {"--for"});
  const Firmware firmware = read_firmware(arguments.elf);
  const std::string& name = arguments.mcu.empty() ? firmware.mcu : arguments.mcu;
  if (name.empty())
    throw InputError({arguments.elf}, "the file does not say which AVR it is for; give --mcu");

  std::string wiring;
  std::optional<Mcu> mcu;
  const auto run = [&](Bench& bench) {
    const Wiring ports =
        wire_ports(mcu.emplace(firmware, name, hertz), bench.board().host_pins(), arguments.wiring);
    const Wires wires(*mcu, bench, ports, arguments.elf);
    wiring = ports.description();
    if (setup.vector) {
      run_steps(setup.vector->steps, setup.config, bench);
    } else {
      bench.begin({"firmware", {arguments.elf}});
      bench.announce(duration, {"--for"});
      bench.wait(duration);
    }
  };

  // Advice on waves names the program that can open them.
  Console dispsim = console;
  if (dispsim.program.ends_with("-avr")) dispsim.program.erase(dispsim.program.rfind('-'));
  const Result result = run_shown(
      {setup.config, run}, arguments, std::filesystem::path(arguments.elf).stem().string() + "-avr",
      [&] { return arguments.elf; }, console);
  return print_shown(result, setup.config, wiring, arguments, dispsim);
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
