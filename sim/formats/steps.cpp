#include "sim/formats/steps.h"

#include <fmt/core.h>

#include <utility>

#include "sim/bench/bench.h"
#include "sim/formats/expect.h"

namespace dispsim {
namespace {

constexpr std::uint64_t kMostSteps = 1'000'000'000;

Action compile_set(const Value& pins, const Pinout& pinout) {
  Drive drive;
  for (const auto& [name, value] : pins.entries()) {
    const PinBits bits = pinout.need_input(name.text(), name.place());
    if ((drive.pins & bits.input_mask()) != 0)
      name.fail(bits.name() + " is set twice in this step");
    drive.pins |= bits.input_mask();
    if (const auto level = parse_level(value, bits)) {
      drive.driven |= bits.input_mask();
      drive.levels |= *level << (bits.pin->input->shift + bits.low);
    }
  }
  return [drive](Bench& bench) { bench.set(drive); };
}

Value::Entry split_step(const Value& step) {
  if (step.kind() == Value::Kind::plain) return {step, Value(Value::Kind::nothing, step.place())};
  if (step.entries().empty()) step.fail("this step is empty");
  if (step.entries().size() > 1) {
    const Value& extra = step.entries()[1].key;
    extra.fail(fmt::format("unexpected key {}: a step has one key, and the next starts with '- '",
                           excerpt(extra.text())));
  }
  return step.entries().front();
}

}  // namespace

const std::vector<Topic>& common_steps() {
  static const std::vector<Topic> steps{
      {"set", "{PIN: VALUE, ...}: change pins together; z lets go of one"},
      {"wait", "TIME: let time pass, in ns, us, ms, s, min, h or d"},
      {"repeat", "{times: N, steps: [...]}"},
      {"expect", "{pins, violation, hints, or a screen key}: check the chip"}};
  return steps;
}

StepCompiler::StepCompiler(const Chip& chip, Board& board)
    : chip_(chip), board_(board), names_(names_of(common_steps())) {
  for (const Topic& step : chip.steps) names_.push_back(step.name);
}

Action StepCompiler::compile(const Value& step, std::uint64_t times) {
  total_ += times;
  if (total_ > kMostSteps) step.fail(fmt::format("past the limit of {} steps a test", kMostSteps));
  const auto [key, argument] = split_step(step);
  const std::string& name = names_[key.choice("step", names_)];
  return [where = Step{name, key.place()},
          action = compile_action(name, argument, times)](Bench& bench) {
    bench.begin(where);
    action(bench);
  };
}

Action StepCompiler::compile_list(const Value& steps, std::uint64_t times) {
  if (steps.items().empty()) steps.fail("there are no steps");
  std::vector<Action> actions;
  for (const Value& step : steps.one_or_many()) actions.push_back(compile(step, times));
  return [actions = std::move(actions)](Bench& bench) {
    for (const Action& action : actions) action(bench);
  };
}

Action StepCompiler::compile_action(const std::string& name, const Value& argument,
                                    std::uint64_t outer_times) {
  if (name == "set") return compile_set(argument, board_.pinout());
  if (name == "wait") return [time = argument.time()](Bench& bench) { bench.wait(time); };
  if (name == "expect") return compile_expect(argument, chip_, board_);
  if (name != "repeat") return board_.compile(name, argument);

  const Fields fields(argument, {"times", "steps"});
  const std::uint64_t times = fields.need("times").number(kMostSteps);
  return [times, body = compile_list(fields.need("steps"), outer_times * times)](Bench& bench) {
    for (std::uint64_t i = 0; i < times; ++i) body(bench);
  };
}

}  // namespace dispsim
