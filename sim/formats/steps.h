// Turns a vector's steps into something that the bench can run.
#pragma once

#include "sim/bench/chip.h"
#include "sim/formats/value.h"

namespace dispsim {

// The steps that every chip has.
const std::vector<Topic>& common_steps();

// What it makes refers to the board, which must outlive that.
class StepCompiler {
 public:
  StepCompiler(const Chip& chip, Board& board);

  // `times` is how often the steps run, counting every repeat round them.
  Action compile(const Value& step, std::uint64_t times = 1);
  Action compile_list(const Value& steps, std::uint64_t times = 1);

  // Of all the steps so far: the least time that they take, and the one with the most of it.
  Time least_time() const { return least_time_; }
  const Place& longest_step() const { return longest_step_; }

 private:
  Action compile_action(const std::string& name, const Value& argument, std::uint64_t outer_times);
  void count_time(Time each, std::uint64_t times, const Value& argument);

  const Chip& chip_;
  Board& board_;
  Names names_;
  std::uint64_t total_ = 0;
  Time least_time_{};
  Time longest_time_{};
  Place longest_step_;
};

// A whole test.
Action compile_steps(const Value& steps, const Chip& chip, Board& board);

}  // namespace dispsim
