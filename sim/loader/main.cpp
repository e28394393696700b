// Verilates a model for the project's own build.
// Usage: dispsim_verilate VERILATOR NAME FOLDER ARGUMENT...
#include <cstdio>

#include "sim/loader/verilate.h"

int main(int argc, char** argv) {
  if (argc < 4) return 2;
  try {
    dispsim::verilate({argv[1], argv[2], {argv + 4, argv + argc}, argv[3]}, {argv[2]});
    return 0;
  } catch (const std::exception& error) {
    std::fprintf(stderr, "%s\n", error.what());
    return 1;
  }
}
