// What a design shares with runtime.cxx.
#pragma once

#include <stdexcept>
#include <string>

namespace dispsim::shim {

// Thrown where Verilator's runtime would end the program.
struct Stopped : std::runtime_error {
  using std::runtime_error::runtime_error;
};

// Where this thread's design looks first for a file that it opens, as with $readmemh.
inline thread_local const char* source_folder = nullptr;

}  // namespace dispsim::shim
