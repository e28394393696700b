#include "sim/captures/recorder.h"

#include <fmt/core.h>

#include "sim/base/png.h"
#include "sim/vectors/steps.h"
#include "sim/vectors/yaml.h"

namespace dispsim {
namespace {

std::string opening_of(const std::filesystem::path& path, const std::filesystem::path& capture,
                       const Config& config, const std::optional<Test>& after) {
  std::string text = vector_header(config, path.stem().string()) +
                     fmt::format("checks: {}\nsteps:\n",
                                 yaml_string("What " + capture.filename().string() + " showed"));
  if (!after) return text;
  std::string steps;
  for (const Value& step : after->steps.items()) steps += "  - " + to_yaml(step) + "\n";
  try {
    check_steps(parse_yaml(steps, path.string()), config);
  } catch (const InputError& error) {
    throw InputError({"--save"}, fmt::format("the --after steps would not work there ({}); save "
                                             "the file in the same folder as that vector",
                                             error.what()));
  }
  return text + steps;
}

std::filesystem::path picture_of(std::filesystem::path path) {
  return path.replace_extension().concat("-screen.png");
}

}  // namespace

Recorder::Recorder(const std::filesystem::path& path, const std::filesystem::path& capture,
                   const Config& config, const std::optional<Test>& after)
    : path_(path), board_(config.make_board()), file_(path, FileKind::vector) {
  file_.write(opening_of(path, capture, config, after));
}

std::string Recorder::levels_of(const PinSetting& setting) const {
  Strings items;
  const auto add = [&](const PinBits& run, const std::string& level) {
    items.push_back((run.whole() || run.width == 1 ? run.name() : yaml_string(run.name())) + ": " +
                    level);
  };
  const Pinout& pinout = board_.host_pins();
  for (const PinBits& run : runs_of(pinout, setting.driven))
    add(run, format_level((setting.levels & run.input_mask()) >> run.input().shift, run.width));
  for (const PinBits& run : runs_of(pinout, setting.unknown)) add(run, "x");
  for (const PinBits& run : runs_of(pinout, setting.pins & ~setting.driven & ~setting.unknown))
    add(run, "z");
  return "{" + join(items) + "}";
}

void Recorder::set(const PinSetting& setting) {
  file_.write("  - set: " + levels_of(setting) + "\n");
}

void Recorder::wait(Time duration) { file_.write("  - wait: " + format_time(duration) + "\n"); }

void Recorder::begin_capture(const PinSetting& opening, Time sample_period, Time start) {
  file_.write(
      fmt::format("  - capture: {{sample_period: {}, {}pins: {}}}\n", format_time(sample_period),
                  start < Time::zero() ? "before_trigger: " + format_time(-start) + ", " : "",
                  levels_of(opening)));
}

void Recorder::expect_rows(std::string_view key, const Strings& rows) {
  if (!rows.empty()) file_.write(fmt::format("      {}:\n", key));
  for (const std::string& row : rows) file_.write("        - " + yaml_string(row) + "\n");
}

void Recorder::finish(const Result& result) {
  if (!result.screen || (result.failure && result.failure->kind != Failure::Kind::violation)) {
    file_.write("  # The replay failed here.\n");
    wait(board_.frame_time);
  } else {
    expect(result);
  }
  file_.commit();
}

void Recorder::expect(const Result& result) {
  const Screen& screen = *result.screen;
  file_.write("  # What the replay gave. Where that is the bug, put what it should be.\n");
  file_.write("  - expect:\n");
  expect_rows("text", screen.text);
  expect_rows("dots", screen.dots);
  Strings digits;
  for (const std::uint8_t digit : screen.segments) digits.push_back(format_level(digit, 8));
  if (!digits.empty()) file_.write("      segments: [" + join(digits) + "]\n");
  if (screen.picture.width() > 0) {
    write_png(screen.picture, picture_of(path_));
    file_.write("      picture: " + yaml_string(picture_of(path_).filename().string()) + "\n");
  }
  Strings rules = result.findings.violations.rules();
  for (const Rule* rule : result.findings.allowed_rules) {
    if (rule->kind == Rule::violation) rules.emplace_back(rule->name);
  }
  if (!rules.empty()) file_.write("  - expect: {violation: [" + join(rules) + "]}\n");
}

}  // namespace dispsim
