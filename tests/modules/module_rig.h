// A module of rtl/modules, verilated with some parameters, on a clock that is counted in real time.
#pragma once

#include <fmt/core.h>
#include <gtest/gtest.h>

#include <bit>
#include <cstring>
#include <ostream>

#include "sim/chips/registry.h"
#include "sim/engine/verilated_core.h"

namespace dispsim {

// One line of CMakeLists.txt.
struct ModuleBuild {
  std::string name;
  std::string top;
  std::uint64_t hertz;
  std::string settings;  // what its parameters make it, as in "panel=20x4 rom=A02"
  shim::Create* create;

  std::string chip() const { return top.substr(0, top.find('_')); }

  Config applied_to(Config config) const {
    std::istringstream words(settings);
    for (std::string key, value; std::getline(words >> std::ws, key, '=') && words >> value;)
      config.set({Value::Kind::plain, {}, key}, {Value::Kind::plain, {}, value});
    return config;
  }

  friend std::ostream& operator<<(std::ostream& out, const ModuleBuild& build) {
    return out << build.name;
  }
};

}  // namespace dispsim

#include "module_builds.h"

namespace dispsim {

inline std::vector<ModuleBuild> builds_of(std::string_view ending) {
  std::vector<ModuleBuild> builds{DISPSIM_MODULE_BUILDS};
  std::erase_if(builds, [&](const ModuleBuild& build) { return !build.top.ends_with(ending); });
  return builds;
}

class ModuleRig {
 public:
  // rst is held for as long as the modules ask. Their registers start at random, if they may.
  ModuleRig(const ModuleBuild& build, const std::function<void(ModuleRig&)>& drive_inputs)
      : clocking_{.tick_hertz = 0, .clock_hertz = build.hertz},
        top_({build.name.c_str(), build.create, nullptr},
             {.random_state = relies_on_initial_values(build) ? 0U : 1U}, clocking_) {
    drive_inputs(*this);
    top_.evaluate();
    set("rst", 1);
    for (int i = 0; i < 4; ++i) {
      pulse(clk_);
      if (i == 0) top_.design().restore_memories();
    }
    set("rst", 0);
  }

  static void set(const shim::Port& port, std::uint64_t value) {
    std::memcpy(port.value, &value, bytes_in(port));
  }
  static std::uint64_t get(const shim::Port& port) {
    std::uint64_t value = 0;
    std::memcpy(&value, port.value, bytes_in(port));
    return value;
  }
  void set(std::string_view port, std::uint64_t value) const { set(need(port), value); }
  std::uint64_t get(std::string_view port) const { return get(need(port)); }
  const shim::Port& need(std::string_view name) const {
    const shim::Port* port = top_.find(name);
    if (port == nullptr) throw std::logic_error(fmt::format("there is no port {}", name));
    return *port;
  }
  std::vector<std::uint8_t> bytes(std::string_view port) const {
    const auto* first = static_cast<const std::uint8_t*>(need(port).value);
    return {first, first + need(port).width / 8};
  }
  bool has(std::string_view port) const { return top_.find(port) != nullptr; }
  void evaluate() const { top_.evaluate(); }

  Time now() const { return clocking_.time_of_clock(clocks_); }
  void clock() {
    pulse(clk_);
    ++clocks_;
  }
  void run_until(Time time) {
    for (const std::uint64_t end = clocking_.clock_at(time); clocks_ < end;) clock();
  }

  // Every place that x and y can name, with a new one on each pixel clock. That clock has a period
  // of its own, while `clk` runs on.
  Strings picture(Time pixel_period) {
    const std::size_t width = std::size_t{1} << need("x").width;
    const std::size_t places = width << need("y").width;
    std::uint8_t& pixel_clk = top_.port("pixel_clk");
    Strings rows(places / width);
    Time time = now();
    for (std::size_t place = 0; place <= places; ++place) {
      set("x", place % width);
      set("y", place % places / width);
      run_until(time += pixel_period);
      pulse(pixel_clk);
      if (place > 0) rows[(place - 1) / width] += get("lit") != 0 ? '#' : '.';
    }
    return rows;
  }

 private:
  static bool relies_on_initial_values(const ModuleBuild& build) {
    return build.top == "hx8218_module" || build.top == "dispsim_power_on";
  }
  static std::size_t bytes_in(const shim::Port& port) {
    return std::bit_ceil(static_cast<std::size_t>(port.width + 7) / 8);
  }
  void pulse(std::uint8_t& clock) const {
    for (const int level : {0, 1}) {
      clock = static_cast<std::uint8_t>(level);
      top_.evaluate();
    }
  }

  Clocking clocking_;
  Top top_;
  std::uint8_t& clk_ = top_.port("clk");
  std::uint64_t clocks_ = 0;
};

// Compares the module's picture with a golden model's screen, whose characters have no gaps.
inline void expect_picture(const Strings& got, const Screen& screen) {
  const bool has_cells = !screen.text.empty();
  Strings wanted(got.size(), std::string(got[0].size(), '.'));
  for (std::size_t y = 0; y < screen.dots.size(); ++y) {
    for (std::size_t x = 0; x < screen.dots[y].size(); ++x)
      wanted[screen.text.size() > 1 ? y + y / 8 : y][has_cells ? x + x / 5 : x] = screen.dots[y][x];
  }
  for (std::size_t y = 0; y < got.size(); ++y) ASSERT_EQ(got[y], wanted[y]) << "at y = " << y;
}

}  // namespace dispsim
