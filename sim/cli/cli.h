// The dispsim program, as a function so that tests can call it.
#pragma once

#include <ostream>
#include <string>

#include "sim/bench/chip.h"

namespace dispsim {

enum ExitStatus : int { kPassed = 0, kFailed = 1, kBadInput = 2 };

struct Console {
  std::ostream& out;
  std::ostream& err;
  std::string program = "dispsim";  // as the user typed it
  bool terminal = false;            // colour and a progress line are welcome
};

int run_cli(const Names& arguments, const Chips& chips, const Console& console);

}  // namespace dispsim
