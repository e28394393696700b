// Feeds tests/icarus/replay.v. Given a top module, it prints the wiring of its ports. Given one of
// dispsim's VCDs too, it prints a line for each step of the verilated model: the time, and then the
// clocks, the other inputs and the outputs in binary.
//
// It reads the VCD itself, for a Capture has no signal over 64 bits, and does not tell apart steps
// that share a time.
#include <fmt/core.h>

#include <algorithm>
#include <cstdio>
#include <exception>
#include <fstream>
#include <limits>
#include <regex>
#include <sstream>
#include <string>
#include <unordered_map>
#include <vector>

#include "sim/base/error.h"
#include "sim/base/text.h"

namespace dispsim {
namespace {

enum class Kind { clock, input, output };

struct Port {
  std::string name;
  Kind kind = Kind::input;
  std::size_t width = 1;
  std::string bits;  // empty until the VCD gives them
};
using Ports = std::vector<Port>;

std::ifstream open(const std::string& path) {
  std::ifstream file(path);
  if (!file) throw InputError({path}, "cannot open it");
  return file;
}

Ports read_ports(const std::string& path) {
  const std::regex direction(R"(^\s*(input|output|inout)\b)");
  const std::regex declaration(
      R"(\s*(input|output) +(?:wire|reg) +(?:\[ *(\d+):0\] +)?(\w+),? *(//.*)?)");
  std::ifstream file = open(path);
  Ports ports;
  for (std::string line; std::getline(file, line) && line != ");";) {
    if (!std::regex_search(line, direction)) continue;
    std::smatch match;
    if (!std::regex_match(line, match, declaration)) throw InputError({path}, "bad port: " + line);
    Port port{match[3], Kind::input, match[2].matched ? std::stoul(match[2]) + 1 : 1, {}};
    if (match[1] == "output") port.kind = Kind::output;
    if (port.name == "clk" || port.name == "spcl") port.kind = Kind::clock;
    ports.push_back(port);
  }
  std::ranges::sort(ports, {}, &Port::name);  // the order in which the benchmarks have them too
  return ports;
}

// Prints a register or wire `group` that holds all the ports of one kind, the first one highest.
void print_group(const Ports& ports, Kind kind, const std::string& group, Strings& connections) {
  std::size_t width = 0;
  for (const Port& port : ports) width += port.kind == kind ? port.width : 0;
  fmt::print("localparam {}_width = {};\n", group, width);
  fmt::print("{} [{}:0] {};\n", kind == Kind::output ? "wire" : "reg", width - 1, group);
  for (const Port& port : ports) {
    if (port.kind != kind) continue;
    width -= port.width;
    fmt::print("localparam {}_at = {};\n", port.name, width);
    connections.push_back(fmt::format(".{}({}[{}+:{}])", port.name, group, width, port.width));
  }
}

void print_wiring(const Ports& ports) {
  Strings connections;
  print_group(ports, Kind::clock, "clocks", connections);
  print_group(ports, Kind::input, "inputs", connections);
  print_group(ports, Kind::output, "outputs", connections);
  fmt::print("`TOP top ({});\n", join(connections));
}

using Codes = std::unordered_multimap<std::string, Port*>;

// Verilator records an input only once it has evaluated it. A core that has no oscillator is not
// evaluated for data alone, so its data comes from the host's pins instead.
Codes read_header(std::istream& vcd, Ports& ports) {
  const bool host_clocked =
      std::ranges::none_of(ports, [](const Port& port) { return port.name == "ce"; });
  Codes codes;
  Strings scopes;
  for (std::string line; std::getline(vcd, line) && !line.starts_with("$enddefinitions");) {
    std::string keyword, type, second, code, name;
    std::istringstream(line) >> keyword >> type >> second >> code >> name;
    if (keyword == "$scope") scopes.push_back(second);
    if (keyword == "$upscope" && !scopes.empty()) scopes.pop_back();
    if (keyword != "$var" || scopes.size() != 2) continue;
    name = lower(name);
    for (Port& port : ports) {
      const bool from_host = host_clocked && port.kind == Kind::input && port.name != "rst";
      if (scopes[1] != (from_host ? "host" : "inside")) continue;
      if (port.name == name || (from_host && port.name == name + "_i")) codes.emplace(code, &port);
    }
  }
  return codes;
}

std::string levels_of(const Ports& ports, const std::string& path) {
  std::string text;
  for (const Kind kind : {Kind::clock, Kind::input, Kind::output}) {
    text += ' ';
    for (const Port& port : ports) {
      if (port.kind != kind) continue;
      if (port.bits.size() != port.width) throw InputError({path}, "no value for " + port.name);
      text += port.bits;
    }
  }
  return text;
}

// Within a step, the bench's own variables come in the order of their numbers, and then
// Verilator's.
constexpr int kInside = std::numeric_limits<int>::max();
int rank_of(const std::string& code) {
  return code.starts_with("~~~~") ? std::stoi(code.substr(4)) : kInside;
}

void print_steps(Ports& ports, const std::string& path) {
  std::ifstream vcd = open(path);
  const Codes codes = read_header(vcd, ports);
  std::string time;
  int last_rank = -1;
  bool changed = false;
  const auto end_step = [&] {
    if (changed) fmt::print("{}{}\n", time, levels_of(ports, path));
    changed = false;
    last_rank = -1;
  };

  for (std::string line; std::getline(vcd, line);) {
    if (line.starts_with('#')) {
      end_step();
      time = line.substr(1);
      continue;
    }
    const std::size_t space = line.find(' ');
    const bool scalar = space == std::string::npos;
    const std::string code = line.substr(scalar ? 1 : space + 1);
    const int rank = rank_of(code);
    if (rank != kInside && rank <= last_rank) end_step();
    last_rank = rank;
    for (auto [entry, end] = codes.equal_range(code); entry != end; ++entry) {
      std::string& bits = entry->second->bits;
      bits = scalar ? line.substr(0, 1) : line.substr(1, space - 1);
      std::ranges::replace(bits, 'z', '0');  // the host has let go of SPDA, which idles low
      changed = true;
    }
  }
  end_step();
}

}  // namespace
}  // namespace dispsim

int main(int argc, char** argv) {
  if (argc != 2 && argc != 3) {
    std::fputs("usage: waves_to_icarus TOP.v [WAVES.vcd]\n", stderr);
    return 2;
  }
  try {
    dispsim::Ports ports = dispsim::read_ports(argv[1]);
    if (argc == 2) {
      dispsim::print_wiring(ports);
    } else {
      dispsim::print_steps(ports, argv[2]);
    }
  } catch (const std::exception& error) {
    std::fprintf(stderr, "%s\n", error.what());
    return 2;
  }
}
