#include "sim/vectors/expect.h"

#include <fmt/core.h>

#include <set>
#include <utility>

#include "sim/bench/bench.h"
#include "sim/vectors/expect_screen.h"

namespace dispsim {
namespace {

// A vector may also look at the pins behind a stage.
const Pinout& pinout_with(const std::string& name, const Board& board) {
  if (!board.stage) return board.pinout;
  return board.pinout.find(name) ? board.pinout : board.stage->board.pinout;
}

Action expect_pin(const Value& name, const Value& value, const Pinout& pinout) {
  const PinBits bits = pinout.need(name.text(), name.place());
  const auto wanted = parse_level(value, bits);
  if (!wanted && !bits.pin->two_way())
    value.fail(bits.name() + " is not a two-way pin, so it is never z");
  return [bits, wanted](Bench& bench) {
    for (const auto& [model, got] : bench.read_each_model(bits)) {
      if (wanted ? got.level == *wanted : got.chip_drives == 0) continue;
      bench.fail(fmt::format(
          "{}: wanted {}, got {} from the {}{}", bits.name(),
          wanted ? format_level(*wanted, bits.width) : "z", format_level(got.level, bits.width),
          model, bits.pin->two_way() && got.chip_drives == 0 ? ", which is not driving it" : ""));
    }
  };
}

Action expect_violation(const Value& value, const ChipType& chip) {
  return [rule = chip.rules[value.index_in("rule", names_of(chip.rules))].name](Bench& bench) {
    if (bench.findings().violations.remove(rule)) return;
    const Strings others = bench.findings().violations.rules();
    bench.fail(
        fmt::format("violation: wanted {}, got {}", rule, others.empty() ? "none" : join(others)));
  };
}

Action expect_hints(const Value& value, const ChipType& chip) {
  const Strings known = names_of(chip.hints.all());
  std::set<std::string> names;
  for (const Value& name : value.items()) names.insert(known[name.index_in("hint", known)]);
  Strings optional = names_of(chip.hints.later);
  std::erase_if(optional, [&](const std::string& name) { return names.contains(name); });

  return [wanted = Strings(names.begin(), names.end()), optional](Bench& bench) {
    Strings got = std::exchange(bench.findings().hints, {}).rules();
    std::erase_if(got, [&](const std::string& name) { return find_name(optional, name); });
    if (got != wanted)
      bench.fail(fmt::format("hints: wanted [{}], got [{}]", join(wanted), join(got)));
  };
}

Action expect_no_hints(const Value& value, const ChipType& chip) {
  const Strings known = names_of(chip.hints.all());
  Strings names;
  for (const Value& name : value.one_or_many())
    names.push_back(known[name.index_in("hint", known)]);
  return [names](Bench& bench) {
    for (const Finding& hint : bench.findings().hints.kept()) {
      if (find_name(names, hint.rule))
        bench.fail(fmt::format("wanted no hint {}, got: {}", hint.rule, hint.message));
    }
  };
}

}  // namespace

std::optional<std::uint64_t> parse_level(const Value& value, const PinBits& bits) {
  if (lower(value.text()) == "z") return std::nullopt;
  const std::uint64_t level = value.number(UINT64_MAX);
  if (level > low_bits(bits.width)) {
    value.fail(fmt::format("{} is too wide for {}, which has {}", value.text(), bits.name(),
                           counted(static_cast<std::size_t>(bits.width), "bit")));
  }
  return level;
}

Action compile_expect(const Value& argument, const ChipType& chip, const Board& board) {
  Strings keys{"pins", "violation", "hints", "no_hints"};
  keys.insert(keys.end(), chip.screen_entries.begin(), chip.screen_entries.end());
  const Fields fields(argument, keys);

  std::vector<Action> checks;
  if (const Value* pins = fields.find("pins")) {
    for (const auto& [name, value] : pins->entries()) {
      checks.push_back(expect_pin(name, value, pinout_with(name.text(), board)));
    }
  }
  if (const Value* rules = fields.find("violation")) {
    for (const Value& rule : rules->one_or_many()) checks.push_back(expect_violation(rule, chip));
  }
  if (Action screen = compile_expect_screen(fields, chip)) checks.push_back(std::move(screen));
  if (const Value* hints = fields.find("no_hints")) checks.push_back(expect_no_hints(*hints, chip));
  if (const Value* hints = fields.find("hints")) checks.push_back(expect_hints(*hints, chip));
  if (checks.empty()) argument.fail("this expects nothing; give one of " + join(keys));

  return [checks = std::move(checks)](Bench& bench) {
    for (const Action& check : checks) check(bench);
  };
}

}  // namespace dispsim
