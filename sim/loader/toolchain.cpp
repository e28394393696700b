#include "sim/loader/toolchain.h"

#include <fmt/core.h>

#include <cstdlib>
#include <future>
#include <iterator>
#include <sstream>

#include "sim/base/file.h"
#include "sim/base/process.h"

namespace dispsim {
namespace {

namespace fs = std::filesystem;

std::string variable(const char* name, const std::string& otherwise = {}) {
  const char* value = std::getenv(name);
  return value != nullptr && *value != '\0' ? value : otherwise;
}

fs::path cache_root() {
  const std::string chosen = variable("DISPSIM_CACHE");
  if (!chosen.empty()) return fs::absolute(chosen);
  const std::string home = variable("HOME");
  if (home.empty() && variable("XDG_CACHE_HOME").empty())
    throw InputError({"DISPSIM_CACHE"}, "HOME is not set, so set this to a folder for built cores");
  return fs::path(variable("XDG_CACHE_HOME", home + "/.cache")) / "dispsim";
}

// What a tool prints when it is asked about itself.
std::string ask(const Strings& command, std::string_view tool, std::string_view package,
                std::string_view chosen_by, const Place& place) {
  std::string answer;
  if (run_program(command, &answer) == 0) return trim_right(answer, "\n");
  throw InputError(place,
                   fmt::format("building this needs {}, and '{}' does not run. On Debian or "
                               "Ubuntu, install it with: apt install {}. To use another, set {}",
                               tool, command[0], package, chosen_by));
}

}  // namespace

std::string digest(std::string_view text) {
  return fmt::format("{:016x}", std::hash<std::string_view>()(text));
}

Toolchain::Toolchain(fs::path shim, const Place& place)
    : shim_(std::move(shim)), verilator_(variable("VERILATOR", "verilator")) {
  const auto ask_verilator = [&](const Strings& command) {
    return ask(command, "Verilator", "verilator", "VERILATOR", place);
  };
  auto version = std::async(ask_verilator, Strings{verilator_, "--version"});
  const std::string include =
      ask_verilator({verilator_, "--getenv", "VERILATOR_ROOT"}) + "/include";

  std::istringstream words(variable("CXX", "c++") + " --version");
  compiler_.assign(std::istream_iterator<std::string>(words), {});
  std::string identity = version.get() + ask(compiler_, "a C++ compiler", "g++", "CXX", place);
  compiler_.pop_back();
  compiler_.insert(compiler_.end(), {"-std=c++17", "-O1", "-fPIC", "-fvisibility=hidden", "-w",
                                     "-pthread", "-DVM_SC=0", "-DVM_COVERAGE=0", "-DVM_TRACE=1",
                                     "-DVM_TRACE_VCD=1", "-DVM_TRACE_FST=0", "-DVL_TIME_CONTEXT",
                                     "-I" + include, "-I" + include + "/vltstd"});
  identity += join(compiler_);
  for (const char* file : {"design.h", "runtime.cxx", "runtime.h", "shim.h", "state.h"})
    identity += TextFile(shim_ / file).read_all();

  cache_ = cache_root() / digest(identity + DISPSIM_VERSION);
  std::error_code error;
  fs::create_directories(cache_, error);
  if (error) {
    throw InputError({cache_}, "cannot make this folder for built cores (" + error.message() +
                                   "); set DISPSIM_CACHE to another");
  }
}

// The result appears whole, since other runs may share the cache.
void Toolchain::run_compiler(const Strings& arguments, const fs::path& result,
                             const Place& place) const {
  const TemporaryFolder work(cache_);
  const fs::path made = work.path() / result.filename();
  Strings command = compiler_;
  command.insert(command.end(), arguments.begin(), arguments.end());
  command.insert(command.end(), {"-I" + shim_.string(), "-o", made});
  std::string output;
  if (run_program(command, &output) != 0) {
    throw InputError(place, "the C++ compiler cannot build what Verilator made of this:\n" +
                                trim_right(output, "\n"));
  }
  fs::rename(made, result);
}

void Toolchain::compile(const fs::path& unit, const fs::path& library, const Place& place) const {
  const fs::path runtime = cache_ / "runtime.o";
  const fs::path object = fs::path(unit).replace_extension(".o");
  auto runtime_built = std::async([&] {
    if (!fs::exists(runtime)) run_compiler({"-c", shim_ / "runtime.cxx"}, runtime, place);
  });
  // Parsing Verilator's headers would be a third of the time of each later build.
  const fs::path header = cache_ / "design.h.gch";
  if (!fs::exists(header)) run_compiler({"-x", "c++-header", shim_ / "design.h"}, header, place);
  run_compiler({"-I" + cache_.string(), "-c", unit}, object, place);
  runtime_built.get();
  run_compiler({"-shared", "-Wl,--no-undefined", object, runtime, "-Wl,--as-needed", "-latomic"},
               library, place);
}

}  // namespace dispsim
