// dispsim flags
#include <fmt/core.h>

#include "sim/base/file.h"
#include "sim/cli/commands.h"
#include "sim/cli/folders.h"

namespace dispsim {
namespace {

std::string existing(const std::filesystem::path& file) {
  if (!std::filesystem::exists(file))
    throw InputError({file.string()}, "this part of dispsim is missing");
  return file.string();
}

Strings icarus_flags() {
  const std::string models = existing(data_folder() / "hdl/verilog");
  existing(plugin_folder() / "dispsim.vpi");
  return {"-c", models + "/icarus.f", "-y", models,   "-I", models,
          "-L", plugin_folder(),      "-m", "dispsim"};
}

Strings verilator_flags() {
  const std::string models = existing(data_folder() / "hdl/verilog");
  return {"--timing",
          "--timescale",
          "1ns/1ps",
          "-y",
          models,
          models + "/dispsim.vlt",
          existing(plugin_folder() / "libdispsim_dpi.so"),
          "-LDFLAGS",
          "-Wl,-rpath," + plugin_folder().string()};
}

// GHDL wants the library's absolute path in the source, so a copy that has it is written here.
Strings ghdl_flags() {
  const std::filesystem::path copy = "dispsim_foreign.vhd";
  const std::filesystem::path models = data_folder() / "hdl/vhdl";
  const std::string library = existing(plugin_folder() / "libdispsim_dpi.so");
  if (library.find_first_of(" \"") != std::string::npos)
    throw InputError({library}, "GHDL cannot load a library from a path with a space or a quote");
  const std::string source = TextFile(models / "dispsim_foreign.vhd.in").read_all();
  OutputFile file(copy);
  file.write(fmt::format(fmt::runtime(source), fmt::arg("library", library)));
  file.flush();
  return {copy, existing(models / "dispsim_pkg.vhd"), existing(models / "dispsim_models.vhd")};
}

}  // namespace

int flags_command(const std::string& simulator, const Console& console) {
  const Choices<Strings (*)()> simulators{
      {"icarus", icarus_flags}, {"verilator", verilator_flags}, {"ghdl", ghdl_flags}};
  Strings words = option_value("flags", simulator).choice("simulator", simulators)();
  for (std::string& word : words) word = shell_word(word);
  console.out << join(words, " ") << '\n';
  return kPassed;
}

}  // namespace dispsim
