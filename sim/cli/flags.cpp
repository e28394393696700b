// dispsim flags
#include "sim/cli/commands.h"
#include "sim/cli/folders.h"

namespace dispsim {
namespace {

constexpr const char* kPluginLink = "dispsim.lib";

std::string existing(const std::filesystem::path& file) {
  if (!std::filesystem::exists(file))
    throw InputError({file.string()}, "this part of dispsim is missing");
  return file.string();
}

std::filesystem::path linked(const std::filesystem::path& link,
                             const std::filesystem::path& folder) {
  std::error_code error;
  if (std::filesystem::read_symlink(link, error) != folder) {
    if (!error) std::filesystem::remove(link, error);
    std::filesystem::create_directory_symlink(folder, link, error);
    if (error) throw InputError({link.string()}, "cannot make this link: " + error.message());
  }
  return link;
}

// A shell splits $(dispsim flags) at each space, and heeds no quotes in it. A folder that would
// need them is therefore named by a link in the current one.
std::filesystem::path plain(const std::filesystem::path& folder, const char* link) {
  return shell_word(folder) == folder.string() ? folder : linked(link, folder);
}

std::filesystem::path models_folder() {
  return plain(existing(data_folder() / "hdl"), "dispsim.hdl");
}

Strings icarus_flags() {
  const std::string models = existing(models_folder() / "verilog");
  existing(plugin_folder() / "dispsim.vpi");
  return {"-c", models + "/icarus.f",
          "-y", models,
          "-I", models,
          "-L", plain(plugin_folder(), kPluginLink),
          "-m", "dispsim"};
}

Strings verilator_flags() {
  const std::string models = existing(models_folder() / "verilog");
  existing(plugin_folder() / "libdispsim_dpi.so");
  // The linker runs in another folder.
  const std::string plugins = absolute(plain(plugin_folder(), kPluginLink));
  return {"--timing",
          "--timescale",
          "1ns/1ps",
          "-y",
          models,
          models + "/dispsim.vlt",
          plugins + "/libdispsim_dpi.so",
          "-LDFLAGS",
          "-Wl,-rpath," + plugins};
}

// hdl/vhdl/dispsim_foreign.vhd says why GHDL always needs a link.
Strings ghdl_flags() {
  existing(plugin_folder() / "libdispsim_dpi.so");
  linked(kPluginLink, plugin_folder());
  Strings files;
  for (const std::string part : {"foreign", "pkg", "models"})
    files.push_back(existing(models_folder() / "vhdl" / ("dispsim_" + part + ".vhd")));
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
