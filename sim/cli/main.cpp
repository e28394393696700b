#include "sim/chips/registry.h"
#include "sim/cli/cli.h"

int main(int argc, char** argv) {
  using namespace dispsim;
  return run_main(argc, argv, [](const Strings& arguments, const Console& console) {
    return run_cli(arguments, all_chips(), console);
  });
}
