#include <unistd.h>

#include <cstdlib>
#include <iostream>

#include "sim/chips/registry.h"
#include "sim/cli/cli.h"

int main(int argc, char** argv) {
  try {
    const bool terminal = isatty(STDOUT_FILENO) != 0 && isatty(STDERR_FILENO) != 0 &&
                          std::getenv("NO_COLOR") == nullptr;
    const int status = dispsim::run_cli({argv + 1, argv + argc}, dispsim::all_chips(),
                                        {std::cout, std::cerr, argv[0], terminal});
    if (std::cout.flush()) return status;
    std::cerr << "error: cannot write to standard output\n";
  } catch (const std::exception& error) {
    std::cerr << "error: " << error.what() << '\n';
  }
  return dispsim::kBadInput;
}
