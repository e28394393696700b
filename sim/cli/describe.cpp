// dispsim describe
#include <fmt/core.h>

#include <algorithm>

#include "sim/cli/commands.h"
#include "sim/vectors/steps.h"

namespace dispsim {
namespace {

std::string section(std::string_view title, const std::vector<Topic>& topics) {
  if (topics.empty()) return "";
  std::size_t width = 0;
  for (const Topic& topic : topics) width = std::max(width, topic.name.size());
  std::string text = fmt::format("\n{}\n", title);
  for (const Topic& topic : topics)
    text += fmt::format("  {:{}}  {}\n", topic.name, width, topic.about);
  return text;
}

Topic describe_pin(const Pin& pin) {
  Topic topic{pin.name, fmt::format("{:4}  {}",
                                    pin.two_way() ? "both"
                                    : pin.input   ? "in"
                                                  : "out",
                                    pin.about)};
  if (pin.width > 1)
    topic.name += fmt::format("[{}:{}]", pin.first_number + pin.width - 1, pin.first_number);
  if (pin.input) topic.about += "; idle " + format_level(pin.idle, pin.width);
  if (!pin.other_name.empty()) topic.about += "; also called " + pin.other_name;
  if (!pin.aliases.empty()) topic.about += "; in captures also " + join(pin.aliases);
  return topic;
}

std::vector<Topic> describe_rules(const ChipType& chip, Rule::Kind kind) {
  std::vector<Topic> topics;
  for (const Rule* rule : of_kind(chip.rules, kind)) {
    topics.push_back({std::string(rule->name), std::string(rule->about)});
    if (!rule->source.empty()) topics.back().about += fmt::format(" (from {})", rule->source);
  }
  return topics;
}

std::string describe_chip(const ChipType& chip) {
  const auto board = Config(chip).make_board();
  std::vector<Topic> pins;
  for (const Pin& pin : board.host_pins().pins()) pins.push_back(describe_pin(pin));
  std::vector<Topic> settings;
  settings.reserve(chip.config.size());
  for (const Setting& setting : chip.config)
    settings.push_back({setting.name, join(setting.values) + ": " + setting.about});
  std::vector<Topic> steps = common_steps();
  steps.insert(steps.end(), chip.steps.begin(), chip.steps.end());

  return fmt::format("{}: {}\n", chip.name, chip.about) +
         section("Pins, in the default configuration", pins) +
         section("Settings, each with its default value first", settings) +
         section("Steps", steps) + "\nScreen entries, for the expect step\n  " +
         join(chip.screen_entries) + "\n" +
         section("Rules", describe_rules(chip, Rule::violation)) +
         section("Hints", describe_rules(chip, Rule::hint));
}

}  // namespace

int describe_command(const std::string& chip, const ChipTypes& chips, const Console& console) {
  if (chip.empty()) {
    std::vector<Topic> topics;
    for (const ChipType& each : chips) topics.push_back({each.name, each.about});
    console.out << section("Chips; 'dispsim describe CHIP' tells more", topics).substr(1);
  } else {
    console.out << describe_chip(find_chip(chips, option_value("describe", chip)));
  }
  return kPassed;
}

}  // namespace dispsim
