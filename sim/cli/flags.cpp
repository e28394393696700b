// dispsim flags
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

// hdl/vhdl/dispsim_foreign.vhd says why GHDL needs a link.
Strings ghdl_flags() {
  const std::filesystem::path link = "dispsim.lib";
  existing(plugin_folder() / "libdispsim_dpi.so");
  std::error_code error;
  if (std::filesystem::read_symlink(link, error) != plugin_folder()) {
    if (!error) std::filesystem::remove(link, error);
    std::filesystem::create_directory_symlink(plugin_folder(), link, error);
    if (error) throw InputError({link.string()}, "cannot make this link: " + error.message());
  }
  Strings files;
  for (const std::string part : {"foreign", "pkg", "models"})
    files.push_back(existing(data_folder() / "hdl/vhdl" / ("dispsim_" + part + ".vhd")));
  return files;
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
