#include "tests/benchmarks/stimulus.h"

#include <algorithm>

#include "sim/engine/verilated_core.h"
#include "sim/vectors/steps.h"
#include "tests/unit/wrapped_model.h"

namespace dispsim {
namespace {

class CoreRecorder final : public WrappedModel {
 public:
  CoreRecorder(std::unique_ptr<Model> core, Levels host_clock, Stimulus* stimulus)
      : WrappedModel(std::move(core)),
        ports_(ports_of(dynamic_cast<VerilatedCore&>(real()).top().design())),
        host_clock_(host_clock),
        stimulus_(*stimulus) {
    stimulus_.layout = ports_;
  }

  // A host's data changes while its clock is low.
  void set_inputs(const SampledPins& inputs, Outputs& outputs) override {
    real().set_inputs(inputs, outputs);
    const Levels levels = inputs.chips[0];
    if ((~std::exchange(levels_, levels) & levels & host_clock_) != 0) record();
  }
  void advance(Ticks ticks, Outputs& outputs) override {
    real().advance(ticks, outputs);
    record();
  }

 private:
  void record() {
    now_.clear();
    bool same = !stimulus_.stretches.empty();
    for (const Port& port : ports_) {
      for (std::size_t i = 0; i < port.size(); ++i) {
        const std::uint8_t byte = port.bytes == clk_ ? 0 : port.bytes[i];
        if (same && port.direction == Port::Direction::input)
          same = byte == stimulus_.stretches.back().ports[now_.size()];
        now_.push_back(byte);
      }
    }
    if (!same) stimulus_.stretches.emplace_back();
    stimulus_.stretches.back().ports = now_;
    ++stimulus_.stretches.back().clocks;
    ++stimulus_.clocks;
  }

  Ports ports_;
  const std::uint8_t* clk_ = std::ranges::find(ports_, "clk", &Port::name)->bytes;
  Levels host_clock_;
  Stimulus& stimulus_;
  Levels levels_ = 0;
  Snapshot now_;
};

class GoldenRecorder final : public WrappedModel {
 public:
  GoldenRecorder(std::unique_ptr<Model> golden, std::vector<GoldenCall>* calls)
      : WrappedModel(std::move(golden)), calls_(*calls) {}

  void set_inputs(const SampledPins& inputs, Outputs& outputs) override {
    calls_.push_back({std::nullopt, inputs});
    real().set_inputs(inputs, outputs);
  }
  void advance(Ticks ticks, Outputs& outputs) override {
    calls_.push_back({ticks});
    real().advance(ticks, outputs);
  }

 private:
  std::vector<GoldenCall>& calls_;
};

void run_on(const Board& board, const Test& test, const SimulationOptions& options) {
  Bench bench(board, {options});
  run_steps(test.steps, test.config, bench);
}

}  // namespace

Ports ports_of(const shim::Design& design) {
  Ports ports;
  for (const shim::Port* port = design.ports(); port->name != nullptr; ++port) {
    ports.push_back({port->name, port->is_output ? Port::Direction::output : Port::Direction::input,
                     static_cast<std::size_t>(port->width),
                     static_cast<std::uint8_t*>(port->value)});
  }
  std::ranges::sort(ports, {}, &Port::name);
  return ports;
}

Stimulus record_core(const Test& test, bool every_cycle) {
  Stimulus stimulus;
  Board board = test.config.make_board();
  wrap_core<CoreRecorder>(board, board.clocking.host_clock, &stimulus);
  run_on(board, test, {.models = Models::rtl, .every_cycle = every_cycle});
  return stimulus;
}

std::vector<GoldenCall> record_golden(const Test& test) {
  std::vector<GoldenCall> calls;
  Board board = test.config.make_board();
  wrap_golden<GoldenRecorder>(board, &calls);
  run_on(board, test, {.models = Models::golden});
  return calls;
}

Result run_workload(const Job& job, const BenchOptions& options) {
  Result result = run_job(job, {.bench = options, .waves = {}, .failure_waves = {}});
  if (result.failure) throw std::runtime_error(result.failure->what());
  return result;
}

}  // namespace dispsim
