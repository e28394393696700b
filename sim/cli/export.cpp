// dispsim export
#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <sstream>

#include "sim/base/output_file.h"
#include "sim/cli/commands.h"
#include "sim/cli/folders.h"
#include "sim/loader/own_cores.h"

namespace dispsim {
namespace {

using Contents = std::map<std::string, std::string>;  // by file name

// Adds a file, and returns its line in a flat list.
std::string add_file(const std::filesystem::path& file, Contents& files) {
  files[file.filename()] = TextFile(file).read_all();
  return file.filename().string() + "\n";
}

// Adds a .f list and all that it names, and returns the flat list.
std::string add_list(const std::filesystem::path& list, Contents& files) {
  std::string flat;
  std::istringstream sources(TextFile(list).read_all());
  for (std::string source; sources >> source;) flat += add_file(list.parent_path() / source, files);
  return files[list.filename()] = flat;
}

// `name` is the core, or a module that holds it.
Contents files_of(const std::string& name, const std::string& core) {
  const std::filesystem::path rtl = data_folder() / "rtl";
  Contents files;
  std::string list = add_list(rtl / core / (core + ".f"), files);
  if (name != core) {
    add_list(rtl / "modules" / (name + ".f"), files);
    return files;
  }
  add_file(rtl / core / (core + ".sdc"), files);

  const std::string example = "my_" + core;
  const std::string last = add_file(data_folder() / "examples/cores" / (example + ".v"), files);
  if (files[example + ".v"].find("dispsim_ticks") != std::string::npos)
    list += add_file(rtl / "common/dispsim_ticks.v", files);
  files[example + ".f"] = list + last;
  return files;
}

Strings cores_and_modules() {
  Strings names = shipped_cores(data_folder());
  for (const std::filesystem::path& file :
       std::filesystem::directory_iterator(data_folder() / "rtl/modules")) {
    if (file.extension() == ".f") names.push_back(file.stem());
  }
  std::ranges::sort(names);
  return names;
}

// The expander is tested in front of an HD44780.
std::string vectors_for(const std::string& core) {
  const std::filesystem::path vectors = std::filesystem::canonical(data_folder() / "vectors");
  const std::filesystem::path own = exists(vectors / core) ? vectors / core : vectors / "hd44780";
  const std::string near = std::filesystem::proximate(own);
  return near.starts_with("..") ? own.string() : near;
}

}  // namespace

int export_command(const std::string& name, const std::filesystem::path& folder,
                   const Console& console) {
  const Strings names = cores_and_modules();
  const std::string& chosen = names[option_value("export", name).index_in("core", names)];
  const std::string core = chosen.substr(0, chosen.find('_'));
  if (folder.empty()) throw InputError({"--output"}, "this needs the name of a folder");

  Contents missing;
  Strings edited;
  for (const auto& [file, text] : files_of(chosen, core)) {
    std::error_code ignored;
    if (!exists(symlink_status(folder / file, ignored))) {
      missing[file] = text;
    } else if (TextFile(folder / file).read_all() != text) {
      edited.push_back(file);
    }
  }
  if (!edited.empty()) {
    throw InputError({folder},
                     fmt::format("nothing was written, because that would replace your {}; "
                                 "export to another folder",
                                 join(edited)));
  }
  for (const auto& [file, text] : missing) write_file(folder / file, text);

  console.out << fmt::format(
      "wrote {} to {}\n{}\nto check your edits{}: {} run --rtl {} {}\n",
      counted(missing.size(), "file"), shell_word(folder),
      chosen == core
          ? fmt::format("{0}.f lists the core's files, and my_{0}.f adds an example of its use",
                        core)
          : fmt::format("{}.f lists the module's files", chosen),
      chosen == core ? "" : " of its core", shell_word(console.program), shell_word(folder),
      shell_word(vectors_for(core)));
  return kPassed;
}

}  // namespace dispsim
