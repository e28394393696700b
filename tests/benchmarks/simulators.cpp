#include "tests/benchmarks/simulators.h"

#include <backends/cxxrtl/cxxrtl.h>
#include <benchmark_models.h>

#include <array>
#include <cstdio>
#include <map>

#include "sim/base/file.h"
#include "sim/reports/words.h"
#include "tests/benchmarks/bare_loop.h"

namespace dispsim {
namespace {

template <shim::Create* create>
class VerilatorModel {
 public:
  static constexpr bool kExact = true;

  Ports ports() { return ports_of(*design_); }
  void eval() { design_->evaluate(); }

 private:
  std::unique_ptr<shim::Design> design_{create({})};
};

template <cxxrtl_toplevel (*create)(), typename Twin>
class CxxrtlModel {
 public:
  // A gated clock comes a step late, so the second chip of a board sees the first a clock early.
  static constexpr bool kExact = false;

  CxxrtlModel() : top_(create()) {}

  Ports ports() {
    cxxrtl::debug_items items;
    top_->module->debug_info(items);
    Ports ports = Twin().ports();
    for (Port& port : ports) {
      const cxxrtl::debug_item& item = items.at(port.name);
      port.bytes = reinterpret_cast<std::uint8_t*>(
          port.direction == Port::Direction::input ? item.next : item.curr);
    }
    return ports;
  }
  void eval() { top_->module->step(); }

 private:
  std::unique_ptr<_cxxrtl_toplevel> top_;
};

template <shim::Create* bare, cxxrtl_toplevel (*create)()>
Simulators make_simulators() {
  return {time_bare_loop<VerilatorModel<bare>>,
          time_bare_loop<CxxrtlModel<create, VerilatorModel<bare>>>};
}

// A line for tests/icarus/replay.v.
std::string icarus_step(const Ports& layout, const Snapshot& bytes, char clk, bool compared) {
  std::string clocks;
  std::string inputs;
  std::string outputs;
  std::size_t at = 0;
  for (const Port& port : layout) {
    const bool is_clock = port.name == "clk" || port.name == "spcl";
    std::string& text = is_clock                                   ? clocks
                        : port.direction == Port::Direction::input ? inputs
                                                                   : outputs;
    for (std::size_t bit = port.width; bit-- > 0;)
      text += port.name == "clk" ? clk : (bytes[at + bit / 8] >> bit % 8 & 1) != 0 ? '1' : '0';
    at += port.size();
  }
  return "0 " + clocks + " " + inputs + " " + (compared ? outputs : "z") + "\n";
}

}  // namespace

const Simulators& simulators_of(const std::string& chip) {
#define CHIP(name) {#name, make_simulators<dispsim_create_##name##_bare, cxxrtl_##name##_create>()},
  static const std::map<std::string, Simulators> all{
#include <benchmark_models.inc>
  };
  return all.at(chip);
}

void time_icarus(benchmark::State& state, const std::string& chip, const Stimulus& stimulus) {
  const std::string folder = DISPSIM_ICARUS_DIR "/" + chip;
  OutputFile steps(folder + "/steps");
  std::uint64_t clocks = 0;
  for (const Stretch& stretch : stimulus.stretches) {
    for (std::uint32_t clock = 1; clock <= stretch.clocks && clocks < kIcarusClocks;
         ++clock, ++clocks) {
      steps.write(icarus_step(stimulus.layout, stretch.ports, '0', false));
      steps.write(icarus_step(stimulus.layout, stretch.ports, '1', clock == stretch.clocks));
    }
  }
  steps.commit();
  const std::string command = "cd " + shell_word(folder) + " && vvp -n replay +announce";
  const std::unique_ptr<std::FILE, int (*)(std::FILE*)> vvp(popen(command.c_str(), "r"), pclose);
  const auto expect_line = [&](std::string_view start) {
    std::array<char, 100> line{};
    if (!vvp || std::fgets(line.data(), line.size(), vvp.get()) == nullptr ||
        !std::string_view(line.data()).starts_with(start))
      throw std::runtime_error(std::string("Icarus said: ") + line.data());
  };
  expect_line("started");
  while (state.KeepRunning()) expect_line("same");
}

}  // namespace dispsim
