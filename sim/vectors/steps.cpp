#include "sim/vectors/steps.h"

#include <fmt/core.h>

#include <utility>

#include "sim/bench/bench.h"
#include "sim/vectors/expect.h"
#include "sim/vectors/firmware_steps.h"
#include "sim/vectors/measure.h"

namespace dispsim {
namespace {

constexpr std::uint64_t kMostSteps = 1'000'000'000;

PinSetting parse_drive(const Value& pins, const Pinout& pinout) {
  PinSetting drive;
  for (const auto& [name, value] : pins.entries()) {
    const PinBits bits = pinout.need_input(name.text(), name.place());
    if ((drive.pins & bits.input_mask()) != 0)
      name.fail(bits.name() + " is set twice in this step");
    drive.pins |= bits.input_mask();
    if (lower(value.text()) == "x") {
      drive.unknown |= bits.input_mask();
    } else if (const auto level = parse_level(value, bits)) {
      drive.driven |= bits.input_mask();
      drive.levels |= *level << (bits.pin->input->shift + bits.low);
    }
  }
  return drive;
}

Action compile_capture(const Value& argument, const Pinout& pinout) {
  const Fields fields(argument, {"sample_period", "before_trigger", "pins"});
  const Value* before = fields.find("before_trigger");
  const Value* pins = fields.find("pins");
  return [period = fields.need("sample_period").time(),
          start = before != nullptr ? -before->time() : Time{},
          drive = pins != nullptr ? parse_drive(*pins, pinout) : PinSetting{}](Bench& bench) {
    bench.begin_capture(drive, period, start);
  };
}

Value::Entry split_step(const Value& step) {
  if (step.kind() == Value::Kind::plain || step.kind() == Value::Kind::quoted)
    return {step, Value(Value::Kind::nothing, step.place())};
  if (step.entries().empty()) step.fail("this step is empty");
  if (step.entries().size() > 1) {
    const Value& extra = step.entries()[1].key;
    extra.fail(fmt::format(
        "unexpected entry {}: a step has only one entry, and the next step starts with '- '",
        excerpt(extra.text())));
  }
  return step.entries().front();
}

}  // namespace

const std::vector<Topic>& common_steps() {
  static const std::vector<Topic> steps{
      {"set", "{PIN: VALUE, ...}: change pins together; z lets go of one, and x makes it unknown"},
      {"wait", "TIME: let time pass, in ns, us, ms, s, min, h or d"},
      {"repeat", "{times: N, steps: [...]}: run these steps N times"},
      {"expect",
       "{pins, violation, hints, no_hints, or a screen entry}: check pins, findings or the screen"},
      {"measure",
       "{steps, counts, times}: run the steps, and count and time the edges of pins meanwhile"},
      {"capture",
       "{sample_period: TIME, pins: {...}}: check the later steps as a replay checks a capture"},
      {"serial", "TEXT or BYTES: send this to the firmware's serial port"},
      {"port", "{PIN: 0|1|z, ...}: drive the microcontroller's own pins, as buttons do"},
      {"analog",
       "{PIN: VOLTS or READING, ...}: set the microcontroller's ADC inputs, as in {A0: 2.5V}"},
      {"reset_button",
       "nothing, or TIME: press the microcontroller's reset button, for this long"}};
  return steps;
}

StepCompiler::StepCompiler(const Config& config, const Board& board)
    : chip_(config.chip()),
      board_(board),
      host_(chip_.make_host(config, board)),
      names_(names_of(common_steps())) {
  for (const Topic& step : chip_.steps) names_.push_back(step.name);
}

Action StepCompiler::compile(const Value& step, std::uint64_t times) {
  total_ += times;
  if (total_ > kMostSteps) step.fail(fmt::format("past the limit of {} steps a test", kMostSteps));
  const auto [key, argument] = split_step(step);
  const std::string& name = names_[key.index_in("step", names_)];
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
  if (name == "set")
    return [drive = parse_drive(argument, board_.host_pins())](Bench& bench) { bench.set(drive); };
  if (name == "wait") {
    const Time time = argument.time();
    count_time(time, outer_times, argument);
    return [time](Bench& bench) { bench.wait(time); };
  }
  if (name == "capture") return compile_capture(argument, board_.host_pins());
  if (name == "serial") return compile_serial(argument);
  if (name == "port") return compile_port(argument);
  if (name == "analog") return compile_analog(argument);
  if (name == "reset_button") {
    const Time held_for = argument.kind() == Value::Kind::nothing ? Time{} : argument.time();
    count_time(held_for, outer_times, argument);
    return compile_reset_button(held_for);
  }
  if (name == "expect") return compile_expect(argument, chip_, board_);
  if (name == "measure") {
    const Fields fields(argument, {"steps", "counts", "times"});
    return compile_measure(argument, fields, compile_list(fields.need("steps"), outer_times),
                           board_);
  }
  if (name != "repeat") {
    Action action = host_->compile(name, argument);
    count_time(host_->least_time(name, argument), outer_times, argument);
    return action;
  }

  const Fields fields(argument, {"times", "steps"});
  const std::uint64_t times = fields.need("times").number(kMostSteps);
  return [times, body = compile_list(fields.need("steps"), outer_times * times)](Bench& bench) {
    for (std::uint64_t i = 0; i < times; ++i) body(bench);
  };
}

void StepCompiler::count_time(Time each, std::uint64_t times, const Value& argument) {
  if (times == 0) return;
  const auto count = static_cast<Time::rep>(times);
  if (each > (kLongestTime - least_time_) / count)
    argument.fail("the test is past the limit of 100 years of simulated time");
  least_time_ += each * count;
  if (each * count <= longest_time_) return;
  longest_time_ = each * count;
  longest_step_ = argument.place();
}

void check_steps(const Value& steps, const Config& config) {
  const Board board = config.make_board();
  StepCompiler(config, board).compile_list(steps);
}

void run_steps(const Value& steps, const Config& config, Bench& bench) {
  StepCompiler compiler(config, bench.board());
  const Action test = compiler.compile_list(steps);
  bench.announce(compiler.least_time(), compiler.longest_step());
  test(bench);
}

}  // namespace dispsim
