// The least that a test bench can do: write the inputs that change, and toggle the clock.
#pragma once

#include <benchmark/benchmark.h>

#include <algorithm>
#include <set>
#include <stdexcept>

#include "tests/benchmarks/stimulus.h"

namespace dispsim {

// `Simulator` has ports(), in the order of the stimulus, and eval(). Unless it is kExact, only its
// last outputs are checked.
template <typename Simulator>
class BareLoop {
 public:
  explicit BareLoop(const Stimulus& stimulus) : ports_(model_.ports()), clk_(*port("clk")) {
    for (const Port& each : ports_) {
      for (std::size_t i = 0; i < each.size(); ++i)
        bytes_.push_back({each.bytes + i, each.direction == Port::Direction::input});
    }
    const Snapshot* last = &stimulus.stretches.front().ports;
    reset(*last);
    for (const Stretch& stretch : stimulus.stretches) {
      if (writes_.empty()) writes_.push_back({&clk_, 0, 0});
      for (std::size_t i = 0; i < bytes_.size(); ++i) {
        if (bytes_[i].is_input && stretch.ports[i] != (*last)[i])
          writes_.push_back({bytes_[i].place, stretch.ports[i], 0});
      }
      writes_.back().clocks = stretch.clocks;
      last = &stretch.ports;
    }
  }

  void run() {
    for (const Write& write : writes_) {
      *write.place = write.value;
      clock(write.clocks);
    }
  }

  // In place of run(), to show that this is the same simulation.
  void check(const Stimulus& stimulus) {
    auto stretch = stimulus.stretches.begin();
    for (const Write& write : writes_) {
      *write.place = write.value;
      clock(write.clocks);
      if (write.clocks == 0) continue;
      const Snapshot& wanted = (stretch++)->ports;
      if (!Simulator::kExact && stretch != stimulus.stretches.end()) continue;
      model_.eval();
      for (std::size_t i = 0; i < bytes_.size(); ++i) {
        if (!bytes_[i].is_input && *bytes_[i].place != wanted[i])
          throw std::runtime_error("its outputs differ from those in lockstep");
      }
    }
  }

 private:
  static constexpr std::uint32_t kResetClocks = 4;

  struct Byte {
    std::uint8_t* place;
    bool is_input;
  };
  struct Write {
    std::uint8_t* place;
    std::uint8_t value;
    std::uint32_t clocks;  // that follow it
  };

  std::uint8_t* port(const std::string& name) {
    return std::ranges::find(ports_, name, &Port::name)->bytes;
  }

  void clock(std::uint32_t times) {
    for (; times > 0; --times) {
      clk_ = 0;
      model_.eval();
      clk_ = 1;
      model_.eval();
    }
  }

  void reset(const Snapshot& inputs) {
    for (std::size_t i = 0; i < bytes_.size(); ++i) {
      if (bytes_[i].is_input) *bytes_[i].place = inputs[i];
    }
    model_.eval();
    *port("rst") = 1;
    clock(kResetClocks);
    *port("rst") = 0;
  }

  Simulator model_;
  Ports ports_;
  std::uint8_t& clk_;
  std::vector<Byte> bytes_;
  std::vector<Write> writes_;
};

template <typename Simulator>
void time_bare_loop(benchmark::State& state, const Stimulus& stimulus) {
  static std::set<const Stimulus*> checked;
  if (checked.insert(&stimulus).second) BareLoop<Simulator>(stimulus).check(stimulus);
  while (state.KeepRunning()) {
    state.PauseTiming();
    BareLoop<Simulator> loop(stimulus);
    state.ResumeTiming();
    loop.run();
  }
}

}  // namespace dispsim
