// Turns a vector's steps into something that the bench can run.
#pragma once

#include "sim/base/value.h"
#include "sim/bench/chip_type.h"

namespace dispsim {

// The steps that every chip has.
const std::vector<Topic>& common_steps();

// What it makes refers to it and to the board, which must both outlive that.
class StepCompiler {
 public:
  StepCompiler(const Config& config, const Board& board);

  // `times` is how often the steps run, counting every repeat round them.
  Action compile(const Value& step, std::uint64_t times = 1);
  Action compile_list(const Value& steps, std::uint64_t times = 1);

  // Of all the steps so far: the least time that they take, and the one with the most of it.
  Time least_time() const { return least_time_; }
  const Place& longest_step() const { return longest_step_; }

 private:
  Action compile_action(const std::string& name, const Value& argument, std::uint64_t outer_times);
  void count_time(Time each, std::uint64_t times, const Value& argument);

  const ChipType& chip_;
  const Board& board_;
  std::unique_ptr<HostSteps> host_;
  Strings names_;
  std::uint64_t total_ = 0;
  Time least_time_{};
  Time longest_time_{};
  Place longest_step_;
};

// Throws InputError if the steps would not compile.
void check_steps(const Value& steps, const Config& config);

// Compiles a whole test, and runs it.
void run_steps(const Value& steps, const Config& config, Bench& bench);

}  // namespace dispsim
