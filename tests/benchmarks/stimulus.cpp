#include "tests/benchmarks/stimulus.h"

#include <algorithm>

#include "sim/formats/steps.h"
#include "tests/unit/wrapped_board.h"

namespace dispsim {
namespace {

class CoreRecorder final : public Core {
 public:
  CoreRecorder(std::unique_ptr<Core> real, PortsOf ports_of, Levels host_clock, Stimulus& stimulus)
      : real_(std::move(real)),
        ports_(ports_of(*real_)),
        host_clock_(host_clock),
        stimulus_(stimulus) {
    stimulus.layout = ports_;
  }

  // A host's data changes while its clock is low.
  void set_inputs(Levels levels) override {
    real_->set_inputs(levels);
    if ((~std::exchange(levels_, levels) & levels & host_clock_) != 0) record();
  }
  void clock_low(Beat beat) override { real_->clock_low(beat); }
  void clock_high() override {
    real_->clock_high();
    record();
  }
  void read(Outputs& outputs) const override { real_->read(outputs); }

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

  std::unique_ptr<Core> real_;
  Ports ports_;
  const std::uint8_t* clk_ = std::ranges::find(ports_, "clk", &Port::name)->bytes;
  Levels host_clock_;
  Stimulus& stimulus_;
  Levels levels_ = 0;
  Snapshot now_;
};

class GoldenRecorder final : public GoldenAdapterOf<GoldenRecorder> {
 public:
  GoldenRecorder(std::unique_ptr<Golden> real, std::vector<GoldenCall>& calls)
      : real_(std::move(real)), calls_(calls) {}

  void set_inputs(const Seen& seen) override {
    calls_.push_back({GoldenCall::Kind::set_inputs, 0, seen});
    real_->set_inputs(seen);
  }
  void advance(std::uint64_t ticks) override {
    calls_.push_back({GoldenCall::Kind::advance, ticks});
    real_->advance(ticks);
  }
  void half_tick() override {
    calls_.push_back({GoldenCall::Kind::half_tick});
    real_->half_tick();
  }
  void read(Outputs& outputs) const override {
    calls_.push_back({GoldenCall::Kind::read});
    real_->read(outputs);
  }

 private:
  std::unique_ptr<Golden> real_;
  std::vector<GoldenCall>& calls_;
};

struct RecordingBoard final : WrappedBoard {
  using WrappedBoard::WrappedBoard;

  std::unique_ptr<Core> make_core(Levels levels, bool traced) const override {
    return std::make_unique<CoreRecorder>(WrappedBoard::make_core(levels, traced), ports_of,
                                          clocking().host_clock, stimulus);
  }
  std::unique_ptr<Golden> make_golden(Levels levels) const override {
    return std::make_unique<GoldenRecorder>(WrappedBoard::make_golden(levels), calls);
  }

  void run(const Test& test, const BenchOptions& options) {
    Bench bench(test.config.chip(), *this, options);
    compile_steps(test.steps, test.config.chip(), *this)(bench);
  }

  PortsOf ports_of = nullptr;
  mutable Stimulus stimulus;
  mutable std::vector<GoldenCall> calls;
};

}  // namespace

Stimulus record_core(const Test& test, PortsOf ports_of, bool every_cycle) {
  RecordingBoard board(test.config.make_board());
  board.ports_of = ports_of;
  board.run(test, {.models = Models::rtl, .every_cycle = every_cycle});
  return std::move(board.stimulus);
}

std::vector<GoldenCall> record_golden(const Test& test) {
  RecordingBoard board(test.config.make_board());
  board.run(test, {.models = Models::golden});
  return std::move(board.calls);
}

Result run_workload(const Job& job, const BenchOptions& options) {
  Result result = run_job(job, {.bench = options, .waves = {}, .failure_waves = {}});
  if (result.failure) throw std::runtime_error(result.failure->what());
  return result;
}

}  // namespace dispsim
