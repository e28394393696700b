#include "sim/avr/target.h"

#include <fmt/core.h>

namespace dispsim::avr {
namespace {

std::uint32_t checked_clock(std::uint64_t hertz, const Place& place) {
  if (hertz < 1'000 || hertz > 100'000'000)
    throw InputError(place, "the clock must lie between 1kHz and 100MHz");
  return static_cast<std::uint32_t>(hertz);
}

std::string in_megahertz(std::uint32_t hertz) { return fmt::format("{} MHz", hertz / 1e6); }

}  // namespace

std::string Target::describe() const {
  return fmt::format(
      "avr: {} at {}{}, starting {}", lower(mcu.name), in_megahertz(mcu.hertz),
      arduino != nullptr ? " (" + arduino->name + ")" : "",
      mcu.startup == Time::zero() ? "at power-on" : format_time(mcu.startup) + " after power-on");
}

Target choose_target(const FirmwareArguments& arguments, const Firmware& firmware) {
  const Place file{firmware.file};
  Target target{.mcu = {firmware.mcu, Arduino::kHertz, {}}};
  if (!arguments.board.empty()) {
    const Arduino& board = find_arduino(option_value("--board", arguments.board));
    target = {&board, {board.mcu, Arduino::kHertz, Arduino::kStartup}, true};
    if (arguments.mcu.empty() && !firmware.mcu.empty() && firmware.mcu != board.mcu) {
      throw InputError(file, fmt::format("this firmware is for an {0}, and the {1} has an {2}; if "
                                         "yours has the former, add --mcu {0}",
                                         firmware.mcu, board.name, board.mcu));
    }
  }
  if (!arguments.mcu.empty()) target.mcu.name = arguments.mcu;
  if (target.mcu.name.empty())
    throw InputError(file, "the file does not say which AVR it is for; give --board or --mcu");

  if (!arguments.clock.empty()) {
    target.mcu.hertz = checked_clock(parse_hertz(arguments.clock, {"--clock"}), {"--clock"});
  } else if (firmware.hertz && target.arduino == nullptr) {
    target.mcu.hertz = checked_clock(*firmware.hertz, file);
  } else if (firmware.hertz && *firmware.hertz != target.mcu.hertz) {
    target.warnings.push_back(
        fmt::format("{} names a clock of {}, but runs at the board's; --clock changes that",
                    firmware.file, in_megahertz(*firmware.hertz)));
  }
  if (!arguments.startup.empty()) {
    target.mcu.startup = parse_time(arguments.startup, {"--startup"});
    target.startup_is_known = true;
  }
  return target;
}

}  // namespace dispsim::avr
