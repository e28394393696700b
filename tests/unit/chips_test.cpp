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

TEST_F(EveryChip, DescribeAndItsPageNameEveryKeyStepRuleAndHint) {
  for (const ChipType& chip : all_chips()) {
    EXPECT_THAT(dispsim({"describe"}).out, HasSubstr(chip.name));
    const std::string described = dispsim({"describe", chip.name}).out;
    std::string page = read(source_file("docs/" + chip.name + ".md"));
    if (chip.name == "hd44780") page += read(source_file("docs/pcf8574.md"));
    Strings names = chip.screen_keys;
    for (const ConfigKey& key : chip.config) names.push_back(key.name);
    for (const auto& topics : {chip.steps, chip.rules, chip.hints.all()}) {
      for (const Topic& topic : topics) names.push_back(topic.name);
    }
    for (const std::string& name : names) {
      EXPECT_THAT(described, HasSubstr(name));
      EXPECT_NE(page.find("`" + name), std::string::npos) << chip.name << "'s page lacks " << name;
    }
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

TEST_F(EveryChip, EachVectorSaysWhatItChecksAndEachRuleIsTripped) {
  for (const ChipType& chip : all_chips()) {
    std::set<std::string> tripped;
    for (const auto& file : find_vector_files(source_file("tests/vectors/" + chip.name))) {
      for (const dispsim::Test& test : load_vectors(file, all_chips())) {
        EXPECT_NE(test.checks, "") << test.place.str();
        collect_expected_rules(test.steps, tripped);
      }
    }
    for (const Topic& rule : chip.rules) EXPECT_THAT(tripped, testing::Contains(rule.name));
  }
}

TEST_F(EveryChip, ItsLayoutNamesOnlySignalsThatItsWavesHave) {
  std::map<std::string, std::string> headers{
      {"hd44780-stage", "hd44780\nconfig: {backpack: pcf8574}"}};
  for (const ChipType& chip : all_chips()) headers[chip.name] = chip.name;
  for (const auto& [name, header] : headers) {
    write("v.yaml", "chip: " + header + "\nsteps: [{wait: 1us}]");
    expect_passed(dispsim({"run", "--waves", ".", "v.yaml"}));
    const std::string file = name.substr(0, name.find('-')) + "-v.vcd";
    EXPECT_EQ(Waves::subject_of(file).value().has_stage, name.ends_with("-stage"));
    const auto waves = open_capture(file);
    std::set<std::string> signals{"dispsim.operation"};
    for (const Signal& signal : waves->signals()) signals.insert(signal.full_name());

    std::istringstream layout(read(source_file("waves/" + name + ".gtkw")));
    int shown = 0;
    for (std::string line; std::getline(layout, line);) {
      if (!line.starts_with("dispsim.")) continue;
      EXPECT_TRUE(signals.contains(line)) << line;
      ++shown;
    }
    EXPECT_GT(shown, 10);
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
