// What `dispsim replay` and dispsim-avr share: one host, one chip, and the screen at the end.
#pragma once

#include <functional>
#include <optional>
#include <string>

#include "sim/cli/commands.h"
#include "sim/vectors/vector.h"

namespace dispsim {

struct Setup {
  Config config;
  std::optional<Test> vector;
};

// The chip, as configured by the vector that `option` names, if any, and then by --set.
Setup read_setup(const ShowArguments& arguments, const std::string& option,
                 const std::string& vector, const ChipTypes& chips);

// Its VCD is called `stem`.vcd, and `activity` is for the progress line.
Result run_shown(Job job, const ShowArguments& arguments, const std::string& stem,
                 const std::function<std::string()>& activity, const Console& console);

// Returns the exit status.
int print_shown(const Result& result, const Config& config, const std::string& wiring,
                const ShowArguments& arguments, const Console& console);

}  // namespace dispsim
