// Times each chip's workloads in every simulator, and prints the ratios. See docs/performance.md.
#include <fmt/core.h>

#include <algorithm>
#include <map>

#include "sim/chips/registry.h"
#include "tests/benchmarks/simulators.h"

namespace dispsim {
namespace {

// A machine's speed drifts, so the benchmarks take turns, and each ratio is the median over the
// rounds.
constexpr int kRounds = 35;
constexpr int kRoundsPerSlowRun = 5;

class Timings final : public benchmark::ConsoleReporter {
 public:
  Timings() : ConsoleReporter(OO_None) { SetOutputStream(&GetErrorStream()); }

  void ReportRuns(const std::vector<Run>& runs) override {
    const Run& run = runs.front();
    const bool ran = run.error_message.empty();
    if (!ran || run.run_name.args == "0") ConsoleReporter::ReportRuns(runs);
    if (ran) seconds_[run.run_name.function_name][run.run_name.args] = run.real_accumulated_time;
    failed_ = failed_ || !ran;
  }

  // Of `amount` times the seconds of `top`, if one is named, over the seconds of `bottom`.
  std::string median(double amount, const std::string& top, const std::string& bottom) {
    std::vector<double> ratios;
    for (const auto& [round, time] : seconds_[bottom]) {
      if (top.empty())
        ratios.push_back(amount / time);
      else if (seconds_[top].contains(round))
        ratios.push_back(amount * seconds_[top][round] / time);
    }
    if (ratios.empty()) return "";
    std::ranges::sort(ratios);
    const double ratio = ratios[ratios.size() / 2];
    return ratio < 100 ? fmt::format("{:.3g}", ratio) : fmt::format("{:.0f}", ratio);
  }

  bool ran(const std::string& name) { return !seconds_[name].empty(); }
  bool failed() const { return failed_; }

 private:
  std::map<std::string, std::map<std::string, double>> seconds_;  // by name and round
  bool failed_ = false;
};

void time_golden(benchmark::State& state, const Test& test, const std::vector<GoldenCall>& calls) {
  const auto board = test.config.make_board();
  Outputs outputs{};
  while (state.KeepRunning()) {
    const auto golden = board.make_reference(board.pinout.idle()).golden;
    for (const auto& [ticks, seen] : calls) {
      if (ticks) {
        golden->advance(*ticks, outputs);
      } else {
        golden->set_inputs(seen, outputs);
      }
    }
  }
}

class Workload {
 public:
  explicit Workload(const Test& test)
      : test_(test),
        name_(test.config.chip().name + "/" + test.name.substr(test.name.rfind(' ') + 1)),
        simulators_(simulators_of(test.config.chip().name)) {}

  void add_round(int round) {
    using benchmark::State;
    const auto add = [&](const std::string& name, const std::function<void(State&)>& work) {
      benchmark::RegisterBenchmark((name_ + name).c_str(), run_guarded, work)
          ->Arg(round)
          ->Iterations(1)
          ->UseRealTime()
          ->Unit(benchmark::kMillisecond);
    };
    const bool slow_too = round % kRoundsPerSlowRun == 0;
    const bool has_idle_clocks = !test_.config.make_board().clocking.host_clocked();
    if (slow_too && has_idle_clocks && name_.ends_with("idle"))
      add("/every-cycle", [this](State& state) { simulators_.bare(state, stimulus(true)); });
    add("/lockstep", [this](State& state) { time_bench(state, Models::both); });
    add("/bare", [this](State& state) { simulators_.bare(state, stimulus(false)); });
    add("/golden", [this](State& state) { time_golden(state, test_, golden_calls()); });
    add("/golden-bench", [this](State& state) { time_bench(state, Models::golden); });
    if (slow_too)
      add("/cxxrtl", [this](State& state) { simulators_.cxxrtl(state, stimulus(false)); });
    if (round == 0)
      add("/icarus",
          [this](State& state) { time_icarus(state, test_.config.chip().name, stimulus(false)); });
  }

  // Empty if a filter left the workload out.
  std::string row(Timings& timings) {
    const std::string bare = name_ + "/bare";
    if (!timings.ran(bare)) return "";
    const auto clocks = static_cast<double>(stimulus(false).clocks);
    const double simulated =
        std::chrono::duration<double>(run_workload(make_job(test_), {}).duration).count();
    const Strings cells{
        name_,
        timings.median(clocks / 1e6, "", bare),
        timings.median(1, bare, name_ + "/lockstep"),
        timings.median(1, bare, name_ + "/cxxrtl"),
        timings.median(std::min(1.0, kIcarusClocks / clocks), bare, name_ + "/icarus"),
        timings.median(1, bare, name_ + "/golden"),
        timings.median(1, bare, name_ + "/golden-bench"),
        timings.median(1, name_ + "/every-cycle", name_ + "/lockstep"),
        timings.median(simulated, "", name_ + "/lockstep"),
        timings.median(simulated, "", name_ + "/golden-bench")};
    return "| " + join(cells, " | ") + " |\n";
  }

 private:
  static void run_guarded(benchmark::State& state,
                          const std::function<void(benchmark::State&)>& work) {
    try {
      work(state);
    } catch (const std::exception& error) {
      state.SkipWithError(error.what());
    }
  }

  const std::vector<GoldenCall>& golden_calls() {
    if (golden_calls_.empty()) golden_calls_ = record_golden(test_);
    return golden_calls_;
  }

  void time_bench(benchmark::State& state, Models models) const {
    const Job job = make_job(test_);
    while (state.KeepRunning()) run_workload(job, {{.models = models}});
  }

  const Stimulus& stimulus(bool every_cycle) {
    if (!stimuli_.contains(every_cycle)) stimuli_[every_cycle] = record_core(test_, every_cycle);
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
  for (const ChipType& chip : all_chips()) {
    for (const Test& test : load_vectors(DISPSIM_WORKLOADS "/" + chip.name + ".yaml", all_chips()))
      workloads.emplace_back(test);
  }
  for (int round = 0; round < kRounds; ++round) {
    for (Workload& workload : workloads) workload.add_round(round);
  }
  Timings timings;
  benchmark::RunSpecifiedBenchmarks(&timings);

  fmt::print(
      "| Workload | Bare loop, million clocks a second | Lockstep | CXXRTL | Icarus | "
      "Golden model "
      "| `--model golden` | Lockstep against every cycle | Lockstep against real time | `--model "
      "golden` against real time |\n"
      "|{}\n",
      repeated(" --- |", 10));
  for (Workload& workload : workloads) fmt::print("{}", workload.row(timings));
  return timings.failed() ? 1 : 0;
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
