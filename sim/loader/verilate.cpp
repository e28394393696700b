#include "sim/loader/verilate.h"

#include <fmt/core.h>

#include <algorithm>
#include <regex>
#include <sstream>

#include "sim/base/output_file.h"
#include "sim/base/process.h"
#include "sim/loader/variables.h"

namespace dispsim {
namespace {

namespace fs = std::filesystem;

constexpr std::string_view kUnit = R"(// The model V{name} and its shim, as one unit.
#include "design.h"

{includes}
namespace {{

struct Facts {{
  using Top = V{name};
  static constexpr bool kCanTrace = {traced};
  static constexpr bool kCounts = {counts};
  static constexpr bool kStateIsPlain = {plain};

  [[gnu::flatten]] static void settle(V{name}___024root& root) {{ V{name}___024root___eval(&root); }}
  static void recompute_wires(V{name}___024root& root) {{ V{name}___024root___eval_settle(&root); }}

  static std::vector<dispsim::shim::Port> ports(Top& top) {{
    return {{{ports}}};
  }}
  static std::vector<dispsim::shim::Variable> variables(V{name}___024root& root) {{
    using dispsim::shim::Variable;
    return {{{variables}}};
  }}
}};

}}  // namespace

extern "C" [[gnu::visibility("default")]] dispsim::shim::Design* dispsim_create_{name}(
    const dispsim::shim::Options& options) {{
  return new dispsim::shim::VerilatedDesign<Facts>(options);
}}
)";

std::string text_of(const fs::path& file) { return TextFile(file).read_all(); }

// Calls `take` with the match in each line that has one.
void for_each_match(const std::string& text, const char* pattern, const auto& take) {
  const std::regex expression(pattern);
  std::istringstream lines(text);
  std::smatch match;
  for (std::string line; std::getline(lines, line);) {
    if (std::regex_search(line, match, expression)) take(match);
  }
}

void run_verilator(const Verilation& job, const Place& place) {
  std::error_code ignored;
  fs::remove_all(job.folder, ignored);
  fs::create_directories(job.folder, ignored);
  // Newer releases add warnings, which must not stop a build. Delays are ignored, as in synthesis.
  Strings command{job.verilator, "--cc",       "-O3",         "--unroll-count",
                  "80",          "-Wno-fatal", "--no-timing", "-Werror-INFINITELOOP"};
  command.insert(command.end(), job.arguments.begin(), job.arguments.end());
  command.insert(command.end(), {"--prefix", "V" + job.name, "--Mdir", job.folder});

  std::string output;
  const std::optional<int> status = run_program(command, &output);
  if (!status) {
    throw InputError(place,
                     fmt::format("this needs Verilator, and '{}' cannot be started; on Debian "
                                 "or Ubuntu, install it with: apt install verilator",
                                 job.verilator));
  }
  if (*status == 0) return;

  // An error's further lines are indented.
  std::string errors;
  bool in_error = false;
  std::istringstream lines(output);
  for (std::string line; std::getline(lines, line);) {
    if (!line.starts_with(' '))
      in_error = line.starts_with("%Error") && !line.starts_with("%Error: Exiting due to");
    if (line.find("... Looked in:") != std::string::npos) in_error = false;
    if (in_error) errors += "\n" + line;
  }
  throw InputError(place, "Verilator cannot build this:" +
                              (errors.empty() ? "\n" + trim_right(output, "\n") : errors));
}

std::vector<DeclaredPort> ports_in(const std::string& header) {
  std::vector<DeclaredPort> ports;
  for_each_match(header, R"(VL_(IN|OUT|INOUT)[0-9W]*\(+&(\w+)\)?,(-?\d+),(-?\d+))",
                 [&](const std::smatch& port) {
                   const std::string direction = lower(port.str(1));
                   ports.push_back({port[2], direction == "inout" ? direction : direction + "put",
                                    std::abs(std::stoi(port[3]) - std::stoi(port[4])) + 1});
                 });
  return ports;
}

// Some of SystemVerilog keeps its state on the heap, or in the runtime, where it cannot be watched.
bool state_is_plain(const std::string& code) {
  return std::ranges::none_of(
      Strings{"VlQueue", "VlAssocArray", "VlClassRef", "    std::string ", "RANDOM", "VL_FREAD",
              "VL_FSCANF", "VL_FGET"},
      [&](const std::string& word) { return code.find(word) != std::string::npos; });
}

}  // namespace

Verilated verilate(const Verilation& job, const Place& place) {
  run_verilator(job, place);
  const std::string stem = job.folder / ("V" + job.name);
  Verilated result{ports_in(text_of(stem + ".h")), {}};
  for_each_match(text_of(stem + "__verFiles.dat"), R"re(^S .* "(.*)"$)re", [&](const auto& line) {
    std::error_code ignored;
    if (fs::is_regular_file(line.str(1), ignored) &&
        line.str(1).find("verilator_bin") == std::string::npos)
      result.sources.push_back(line[1]);
  });

  std::vector<fs::path> files(fs::directory_iterator(job.folder), {});
  std::ranges::sort(files);
  std::string includes;
  std::string headers;
  std::string running_code;
  for (const fs::path& file : files) {
    const std::string name = file.filename();
    if (name.ends_with(".h")) headers += text_of(file);
    if (!name.ends_with(".cpp")) continue;
    includes += fmt::format("#include \"{}\"\n", name);
    if (!name.ends_with("__Slow.cpp") && name.find("__Trace") == std::string::npos)
      running_code += text_of(file);
  }

  std::string ports;
  for (const DeclaredPort& port : result.ports) {
    ports += fmt::format("\n{{\"{0}\", {1}, {2}, &top.{0}}},", port.name,
                         port.direction == "output", port.width);
  }
  std::string variables;
  for (const auto& [name, kind, width] : variables_in(text_of(stem + "___024root.h"), running_code))
    variables += fmt::format("\n{{root.{}, Variable::{}, {}}},", name, kind, width);

  write_file(job.unit(),
             fmt::format(kUnit, fmt::arg("name", job.name), fmt::arg("includes", includes),
                         fmt::arg("traced", std::ranges::count(job.arguments, "--trace") > 0),
                         fmt::arg("counts", std::ranges::count(job.arguments, "--coverage") > 0),
                         fmt::arg("plain", state_is_plain(headers + running_code)),
                         fmt::arg("ports", ports), fmt::arg("variables", variables)));
  return result;
}

}  // namespace dispsim
