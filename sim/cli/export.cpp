// dispsim export
#include <fmt/core.h>

#include <map>
#include <sstream>

#include "sim/base/file.h"
#include "sim/cli/commands.h"
#include "sim/cli/folders.h"
#include "sim/loader/own_cores.h"

namespace dispsim {
namespace {

using Contents = std::map<std::string, std::string>;  // by file name

Contents files_of(const std::string& core) {
  const std::filesystem::path rtl = data_folder() / "rtl";
  Contents files;
  const auto add = [&](const std::filesystem::path& file) {
    files[file.filename()] = TextFile(file).read_all();
    return file.filename().string() + "\n";
  };

  std::string list;
  std::istringstream sources(TextFile(rtl / core / (core + ".f")).read_all());
  for (std::string source; sources >> source;) list += add(rtl / core / source);
  files[core + ".f"] = list;
  add(rtl / core / (core + ".sdc"));

  const std::string example = "my_" + core;
  const std::string last = add(data_folder() / "examples/cores" / (example + ".v"));
  if (files[example + ".v"].find("dispsim_ticks") != std::string::npos)
    list += add(rtl / "common/dispsim_ticks.v");
  files[example + ".f"] = list + last;
  return files;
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
  const Strings cores = shipped_cores(data_folder());
  const std::string& core = cores[option_value("export", name).index_in("core", cores)];
  if (folder.empty()) throw InputError({"--output"}, "this needs the name of a folder");

  Contents missing;
  Strings edited;
  for (const auto& [file, text] : files_of(core)) {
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
      "wrote {0} to {1}\n{2}.f lists the core's files, and my_{2}.f adds an example of its use\n"
      "to check your edits: {3} run --rtl {1} {4}\n",
      counted(missing.size(), "file"), shell_word(folder), core, shell_word(console.program),
      shell_word(vectors_for(core)));
  return kPassed;
}

}  // namespace dispsim
