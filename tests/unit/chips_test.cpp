// What must hold for every chip in the registry.
#include <map>
#include <set>

#include "sim/captures/capture.h"
#include "sim/engine/waves.h"
#include "sim/vectors/vector.h"
#include "tests/unit/program.h"

namespace dispsim {
namespace {

using EveryChip = ProgramTest;

TEST_F(EveryChip, DescribeAndItsPageNameEverySettingStepRuleAndHint) {
  for (const ChipType& chip : all_chips()) {
    EXPECT_THAT(dispsim({"describe"}).out, HasSubstr(chip.name));
    const std::string described = dispsim({"describe", chip.name}).out;
    std::string page = read(source_file("docs/" + chip.name + ".md"));
    if (chip.name == "hd44780") page += read(source_file("docs/pcf8574.md"));
    Strings names = chip.screen_entries;
    for (const Setting& setting : chip.config) names.push_back(setting.name);
    for (const Strings& more : {names_of(chip.steps), names_of(chip.rules)})
      names.insert(names.end(), more.begin(), more.end());
    for (const std::string& name : names) {
      EXPECT_THAT(described, HasSubstr(name));
      EXPECT_NE(page.find("`" + name), std::string::npos) << chip.name << "'s page lacks " << name;
    }
  }
}

TEST_F(EveryChip, ItsPageQuotesItsExampleAndTheRealOutput) {
  const std::string prompt = "$ build/dispsim run ";
  Strings names{"pcf8574"};
  for (const ChipType& chip : all_chips()) names.push_back(chip.name);
  for (const std::string& name : names) {
    const std::string page = read(source_file("docs/" + name + ".md"));
    const std::size_t start = page.find(prompt);
    ASSERT_NE(start, std::string::npos) << name << "'s page has no example";
    std::istringstream lines(page.substr(start + prompt.size()));
    std::string example;
    std::getline(lines, example);
    EXPECT_THAT(page, HasSubstr(read(source_file(example))));

    const Outcome outcome = dispsim({"run", source_file(example)});
    expect_passed(outcome);
    for (std::string line; std::getline(lines, line) && line != "```";)
      EXPECT_THAT(outcome.out, HasSubstr(line + "\n"));
  }
}

void collect_expected_rules(const Value& value, std::set<std::string>& rules) {
  if (value.kind() == Value::Kind::list) {
    for (const Value& item : value.items()) collect_expected_rules(item, rules);
  } else if (value.kind() == Value::Kind::map) {
    for (const auto& [key, inner] : value.entries()) {
      collect_expected_rules(inner, rules);
      if (key.text() != "violation") continue;
      for (const Value& rule : inner.one_or_many()) rules.insert(rule.text());
    }
  }
}

TEST_F(EveryChip, EachRuleIsTripped) {
  for (const ChipType& chip : all_chips()) {
    std::set<std::string> tripped;
    for (const auto& file : find_vector_files(source_file("tests/vectors/" + chip.name))) {
      for (const dispsim::Test& test : load_vectors(file, all_chips()))
        collect_expected_rules(test.steps, tripped);
    }
    EXPECT_THAT(tripped, testing::IsSupersetOf(names_of(of_kind(chip.rules, Rule::violation))));
  }
}

TEST_F(EveryChip, ItsLayoutsShowRealSignals) {
  std::vector<std::pair<std::string, std::string>> setups{{"hd44780", "backpack: pcf8574"},
                                                          {"hd44780", "panel: 40x4"},
                                                          {"sed1520", "panel: 202x32, clock: aa"},
                                                          {"w33d0160", "panel: 40"}};
  for (const ChipType& chip : all_chips()) setups.emplace_back(chip.name, "");
  for (const auto& [chip, config] : setups) {
    write("v.yaml", join({"{chip:", chip, ", config: {", config, "}, steps: [wait: 1us]}"}, " "));
    expect_passed(dispsim({"run", "--waves", ".", "v.yaml"}));
    expect_passed(dispsim({"view", chip + "-v.vcd", "--layout", "made.gtkw"}));
    const std::string made = read("made.gtkw");
    const auto waves = open_capture(chip + "-v.vcd");
    std::set<std::string> signals{"dispsim.operation", "dispsim.violation", "dispsim.screen"};
    for (const std::string text : {"write", "U1_write", "U2_write", "U3_write"}) {
      if (read(chip + "-v.vcd").find(" " + text + " $end") != std::string::npos)
        signals.insert("dispsim.state." + text);
    }
    for (const Signal& signal : waves->signals()) {
      signals.insert(signal.full_name());
      if (signal.scope.starts_with("dispsim.inside")) continue;
      EXPECT_THAT(made, HasSubstr("} " + signal.full_name() + "\n")) << config;
    }

    const std::string stock = read(source_file("waves/" + chip + ".gtkw"));
    std::istringstream layouts(config.empty() ? made + stock : made);
    int inside = 0;
    for (std::string line; std::getline(layouts, line);) {
      line.erase(0, line.starts_with("+{") ? line.find("} ") + 2 : 0);
      if (!line.starts_with("dispsim.")) continue;
      EXPECT_TRUE(signals.contains(line)) << line << " with " << config;
      inside += line.starts_with("dispsim.inside") ? 1 : 0;
    }
    EXPECT_GT(inside, 3);
  }
}

TEST_F(EveryChip, BadUsageExitsWithTwo) {
  expect_refused(dispsim({}), "Usage");
  expect_refused(dispsim({"rnu"}), "rnu");
  expect_refused(dispsim({"run", "--model", "gold", "."}), "did you mean 'golden'?");
  expect_refused(dispsim({"describe", "hd4470"}), "did you mean 'hd44780'?");
  expect_refused(dispsim({"view", write("other.vcd", "$date today $end")}),
                 "dispsim did not write this VCD");
}

}  // namespace
}  // namespace dispsim
