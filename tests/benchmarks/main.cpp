// Times each chip's workloads in every simulator, and prints the ratios. See docs/performance.md.
#include <fmt/core.h>

#include <map>

#include "sim/chips/registry.h"
#include "tests/benchmarks/simulators.h"

namespace dispsim {
namespace {

constexpr int kRepetitions = 20;

// Keeps the least time that each benchmark took, in seconds.
class Fastest final : public benchmark::ConsoleReporter {
 public:
  Fastest() : ConsoleReporter(OO_None) { SetOutputStream(&GetErrorStream()); }

  void ReportRuns(const std::vector<Run>& runs) override {
    ConsoleReporter::ReportRuns({runs.front()});
    for (const Run& run : runs) {
      if (run.run_type != Run::RT_Iteration) continue;
      if (run.iterations == 0 || !run.error_message.empty()) {
        failed = true;
        continue;
      }
      const double time = run.real_accumulated_time / static_cast<double>(run.iterations);
      double& least = seconds.try_emplace(run.run_name.function_name, time).first->second;
      least = std::min(least, time);
    }
  }

  std::map<std::string, double> seconds;
  bool failed = false;
};

void time_golden(benchmark::State& state, const Test& test, const std::vector<GoldenCall>& calls) {
  const auto board = test.config.make_board();
  Outputs outputs{};
  while (state.KeepRunning()) {
    const auto golden = board->make_golden(board->pinout().idle());
    for (const auto& [kind, argument] : calls) {
      if (kind == GoldenCall::Kind::read)
        golden->read(outputs);
      else if (kind == GoldenCall::Kind::set_inputs)
        golden->set_inputs(argument);
      else if (kind == GoldenCall::Kind::advance)
        golden->advance(argument);
      else
        golden->half_tick();
    }
  }
}

class Workload {
 public:
  explicit Workload(const Test& test)
      : test_(test),
        name_(test.config.chip().name + "/" + test.name.substr(test.name.rfind(' ') + 1)),
        simulators_(simulators_of(test.config.chip().name)) {}

  void add_benchmarks() {
    using benchmark::State;
    add("lockstep", [this](State& state) { time_bench(state, Models::both); });
    add("bare", [this](State& state) { simulators_.bare(state, stimulus(false)); });
    add("own-build", [this](State& state) { simulators_.own_build(state, stimulus(false)); });
    add("golden", [this](State& state) {
      if (golden_calls_.empty()) golden_calls_ = record_golden(test_);
      time_golden(state, test_, golden_calls_);
    });
    add("golden-bench", [this](State& state) { time_bench(state, Models::golden); });
    add("cxxrtl", [this](State& state) { simulators_.cxxrtl(state, stimulus(false)); });
    if (test_.config.make_board()->clocking().host_clock == 0 && name_.ends_with("idle"))
      add("every-cycle", [this](State& state) {
        simulators_.bare(state, stimulus(true));
      })->Repetitions(kRepetitions / 4);
    add("icarus", [this](State& state) {
      time_icarus(state, test_.config.chip().name, stimulus(false));
    })->Repetitions(2);
  }

  // Empty if a filter left the workload out.
  std::string row(const std::map<std::string, double>& seconds) {
    const auto bare = seconds.find(name_ + "/bare");
    if (bare == seconds.end()) return "";
    const auto over = [&](double amount, const std::string& benchmark) -> std::string {
      const auto time = seconds.find(name_ + "/" + benchmark);
      if (time == seconds.end()) return "";
      const double ratio = amount / time->second;
      return ratio < 100 ? fmt::format("{:.3g}", ratio) : fmt::format("{:.0f}", ratio);
    };
    const double simulated =
        std::chrono::duration<double>(run_workload(make_job(test_), {}).duration).count();
    const auto every_cycle = seconds.find(name_ + "/every-cycle");
    const auto clocks = static_cast<double>(stimulus(false).clocks);
    Names cells{name_, over(clocks / 1e6, "bare")};
    for (const std::string other :
         {"lockstep", "own-build", "cxxrtl", "icarus", "golden", "golden-bench"}) {
      const double share = other == "icarus" ? std::min(1.0, kIcarusClocks / clocks) : 1;
      cells.push_back(over(share * bare->second, other));
    }
    cells.push_back(every_cycle == seconds.end() ? "" : over(every_cycle->second, "lockstep"));
    cells.push_back(over(simulated, "lockstep"));
    cells.push_back(over(simulated, "golden-bench"));
    return "| " + join(cells, " | ") + " |\n";
  }

 private:
  benchmark::internal::Benchmark* add(const std::string& name,
                                      const std::function<void(benchmark::State&)>& work) {
    const auto guarded = [work](benchmark::State& state) {
      try {
        work(state);
      } catch (const std::exception& error) {
        state.SkipWithError(error.what());
      }
    };
    return benchmark::RegisterBenchmark((name_ + "/" + name).c_str(), guarded)
        ->UseRealTime()
        ->Iterations(1)
        ->Repetitions(kRepetitions)
        ->Unit(benchmark::kMillisecond);
  }

  void time_bench(benchmark::State& state, Models models) const {
    const Job job = make_job(test_);
    while (state.KeepRunning()) run_workload(job, {.models = models});
  }

  const Stimulus& stimulus(bool every_cycle) {
    if (!stimuli_.contains(every_cycle))
      stimuli_[every_cycle] = record_core(test_, simulators_.ports_of, every_cycle);
    return stimuli_[every_cycle];
  }

  Test test_;
  std::string name_;
  const Simulators& simulators_;
  std::map<bool, Stimulus> stimuli_;
  std::vector<GoldenCall> golden_calls_;
};

int run_benchmarks() {
  std::vector<Workload> workloads;
  for (const Chip& chip : all_chips()) {
    for (const Test& test : load_vectors(DISPSIM_WORKLOADS "/" + chip.name + ".yaml", all_chips()))
      workloads.emplace_back(test);
  }
  for (Workload& workload : workloads) workload.add_benchmarks();
  Fastest results;
  benchmark::RunSpecifiedBenchmarks(&results);

  fmt::print(
      "| Workload | Bare loop, million clocks a second | Lockstep | Our build | CXXRTL | Icarus | "
      "Golden model "
      "| `--model golden` | Lockstep against every cycle | Lockstep against real time | `--model "
      "golden` against real time |\n"
      "|{}\n",
      repeated(" --- |", 11));
  for (Workload& workload : workloads) fmt::print("{}", workload.row(results.seconds));
  return results.failed ? 1 : 0;
}

}  // namespace
}  // namespace dispsim

int main(int argc, char** argv) {
  benchmark::Initialize(&argc, argv);
  if (benchmark::ReportUnrecognizedArguments(argc, argv)) return 2;
  try {
    return dispsim::run_benchmarks();
  } catch (const std::exception& error) {
    std::fprintf(stderr, "error: %s\n", error.what());
    return 2;
  }
}
