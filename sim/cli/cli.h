// The programs, as functions so that tests can call them.
#pragma once

#include <functional>
#include <ostream>
#include <string>

#include "sim/bench/chip_type.h"

namespace dispsim {

enum ExitStatus : int { kPassed = 0, kFailed = 1, kBadInput = 2 };

struct Console {
  std::ostream& out;
  std::ostream& err;
  std::string program = "dispsim";  // as the user typed it
  bool terminal = false;            // colour and a progress line are welcome

  // The same two, for our own control characters. In a command, `out` and `err` escape any.
  std::ostream& raw_out = out;
  std::ostream& raw_err = err;
};

int run_cli(const Strings& arguments, const ChipTypes& chips, const Console& raw);

// dispsim-avr. Its command is passed in, because only that program may link to simavr.
struct FirmwareArguments;
using FirmwareCommand = int (*)(const FirmwareArguments&, const ChipTypes&, const Console&);
int run_firmware_cli(const Strings& arguments, const ChipTypes& chips, const Console& raw,
                     FirmwareCommand command);

// All of a program's main().
int run_main(int argc, char** argv, const std::function<int(const Strings&, const Console&)>& cli);

}  // namespace dispsim
