// Runs Verilator, and joins the model that it writes to the shim. The project's own build and --rtl
// both go through here.
#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include "sim/base/error.h"
#include "sim/base/text.h"

namespace dispsim {

struct Verilation {
  std::string verilator;         // the program
  std::string name;              // the model is V<name>, and dispsim_create_<name> makes one
  Strings arguments;             // the sources, the top module and any options
  std::filesystem::path folder;  // for the output; it is emptied first

  std::filesystem::path unit() const { return folder / ("V" + name + "__all.cxx"); }
};

struct DeclaredPort {
  std::string name;
  std::string direction;  // "input", "output" or "inout"
  int width;
};

struct Verilated {
  std::vector<DeclaredPort> ports;
  Strings sources;  // every file that was read, included ones too
};

// Writes job.unit(), which holds all of the model. If Verilator fails, this throws InputError with
// its words, at `place`.
Verilated verilate(const Verilation& job, const Place& place);

}  // namespace dispsim
