#include "sim/loader/own_cores.h"

#include <dlfcn.h>
#include <fmt/core.h>

#include <algorithm>
#include <future>
#include <sstream>

#include "sim/base/output_file.h"
#include "sim/base/process.h"
#include "sim/loader/verilate.h"

namespace dispsim {
namespace {

namespace fs = std::filesystem;

fs::path list_of(const fs::path& folder, const std::string& core) { return folder / (core + ".f"); }

Strings cores_in(const fs::path& folder, const fs::path& data) {
  std::error_code ignored;
  if (!fs::is_directory(folder, ignored))
    throw InputError({folder}, "--rtl takes a folder, such as 'dispsim export' writes");
  Strings cores;
  Strings lists;
  for (const std::string& name : shipped_cores(data)) {
    lists.push_back(name + ".f");
    if (fs::exists(list_of(folder, name), ignored)) cores.push_back(name);
  }
  if (cores.empty())
    throw InputError({folder},
                     "this folder has no core's file list, which is one of " + join(lists));
  return cores;
}

std::string bytes_of(const fs::path& path) {
  BinaryFile file(path);
  std::string bytes;
  for (std::string_view piece; !(piece = file.read()).empty();) bytes += piece;
  return bytes;
}

// The file that declares a module, for a message about it.
Place declaration_of(const std::string& module, const Strings& sources, const fs::path& list) {
  for (const std::string& source : sources) {
    std::istringstream lines(TextFile(source).read_all());
    int number = 0;
    for (std::string line; std::getline(lines, line);) {
      ++number;
      std::ranges::replace_if(
          line, [](char c) { return c == '(' || c == '#' || c == ';'; }, ' ');
      std::string keyword;
      std::string name;
      std::istringstream(line) >> keyword >> name;
      if (keyword == "module" && name == module) return {source, number};
    }
  }
  return {list};
}

void check_ports(const std::string& core, const Verilated& own, const Verilated& shipped,
                 const fs::path& list) {
  const auto words = [](const DeclaredPort& port) {
    return fmt::format("an {} of {}", port.direction,
                       counted(static_cast<std::size_t>(port.width), "bit"));
  };
  Strings faults;
  for (const DeclaredPort& wanted : shipped.ports) {
    const auto found = std::ranges::find(own.ports, wanted.name, &DeclaredPort::name);
    if (found == own.ports.end()) {
      faults.push_back(fmt::format("has no port '{}', which is {}", wanted.name, words(wanted)));
    } else if (words(*found) != words(wanted)) {
      faults.push_back(fmt::format("has '{}' as {}, where it must be {}", wanted.name,
                                   words(*found), words(wanted)));
    }
  }
  if (!faults.empty()) {
    throw InputError(declaration_of(core, own.sources, list),
                     "the module " + core + " " + join(faults, "; it "));
  }
}

// A manifest lists the files of a build, and its library is named after all that they hold.
fs::path library_for(const fs::path& manifest, const std::string& sources) {
  std::string contents = manifest.filename().string() + sources;
  std::istringstream lines(sources);
  for (std::string source; std::getline(lines, source);) {
    std::error_code ignored;
    contents += fs::is_regular_file(source, ignored) ? digest(bytes_of(source)) : "gone";
  }
  return manifest.parent_path() / (digest(contents) + ".so");
}

}  // namespace

Strings shipped_cores(const fs::path& data) {
  Strings names;
  for (const fs::path& folder : fs::directory_iterator(data / "rtl")) {
    if (fs::exists(list_of(folder, folder.filename()))) names.push_back(folder.filename());
  }
  std::ranges::sort(names);
  return names;
}

OwnCores::OwnCores(const fs::path& folder, fs::path data, std::uint64_t clock_hertz)
    : folder_(folder),
      data_(std::move(data)),
      clock_hertz_(clock_hertz),
      names_(cores_in(folder, data_)),
      tools_(data_ / "shim", {list_of(folder, names_.front())}) {
  for (const std::string& name : names_) built_[name] = load(name);
}

std::optional<shim::Loaded> OwnCores::find(const std::string& core) {
  const auto found = built_.find(core);
  if (found == built_.end()) return std::nullopt;
  used_ = true;
  return shim::Loaded{found->second, folder_.c_str()};
}

void OwnCores::need_use() const {
  if (used_) return;
  throw InputError({list_of(folder_, names_.front())},
                   "nothing that was run has this core, so none of --rtl was checked");
}

shim::Create* OwnCores::load(const std::string& name) const {
  const fs::path list = list_of(folder_, name);
  const fs::path manifest =
      tools_.cache() /
      digest(join({fs::current_path(), list, data_, std::to_string(clock_hertz_)}, "\n"));
  fs::path library;
  if (fs::exists(manifest)) library = library_for(manifest, TextFile(manifest).read_all());
  if (!fs::exists(library)) library = build(name, manifest);

  // It stays loaded, since its runtime leaves objects for each thread to destroy.
  void* handle = dlopen(library.c_str(), RTLD_NOW | RTLD_LOCAL);
  void* create = handle != nullptr ? dlsym(handle, "dispsim_create_own") : nullptr;
  if (create == nullptr) {
    throw InputError({list}, fmt::format("cannot load what was built from this: {}. Delete that "
                                         "file to have it built again",
                                         dlerror()));
  }
  return reinterpret_cast<shim::Create*>(create);
}

fs::path OwnCores::build(const std::string& name, const fs::path& manifest) const {
  const fs::path list = list_of(folder_, name);
  if (bytes_of(list) != TextFile(list).read_all())
    throw InputError({list, 1},
                     "Verilator cannot read this; save it as UTF-8 with no byte-order mark");
  const TemporaryFolder work(tools_.cache());
  const fs::path our_list = list_of(data_ / "rtl" / name, name);
  auto shipped = std::async([&] {
    return verilate(
        {tools_.verilator(), "ours", {"-F", our_list, "--top-module", name}, work.path() / "ours"},
        {our_list});
  });

  // One build serves with waves and without, since building takes longer than tracing costs.
  Strings sources{"-I" + folder_, "-F", list, "--trace"};
  Verilation job{tools_.verilator(), "own", {}, work.path() / "own"};
  const auto verilate_with = [&](const Strings& more) {
    job.arguments = sources;
    job.arguments.insert(job.arguments.end(), more.begin(), more.end());
    return verilate(job, {list});
  };

  // A core need not have CLOCK_HZ, and Verilator refuses to set a parameter that is not there.
  const std::string clock = fmt::format("CLOCK_HZ={}", clock_hertz_);
  Verilated own;
  try {
    own = verilate_with({"--top-module", name, "-G" + clock});
    sources.push_back("-DDISPSIM_" + clock);
  } catch (const InputError&) {
    own = verilate_with({"--top-module", name});
  }
  check_ports(name, own, shipped.get(), list);
  const fs::path board = data_ / "shim" / (name + "_board.v");
  if (fs::exists(board)) own = verilate_with({"--top-module", board.stem(), board});

  own.sources.push_back(list);
  const std::string files = join(own.sources, "\n");
  fs::path library = library_for(manifest, files);
  tools_.compile(job.unit(), library, {list});
  write_file(work.path() / "manifest", files);
  fs::rename(work.path() / "manifest", manifest);
  return library;
}

}  // namespace dispsim
