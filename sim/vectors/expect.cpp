#include "sim/vectors/expect.h"

#include <fmt/core.h>

#include <set>
#include <utility>

#include "sim/bench/bench.h"
#include "sim/vectors/expect_screen.h"

namespace dispsim {
namespace {

Action expect_pin(const Value& name, const Value& value, const Board& board) {
  const PinBits bits = need_pin(name, board);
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

RuleList rules_in(const std::vector<Value>& names, const ChipType& chip, Rule::Kind kind) {
  const RuleList known = of_kind(chip.rules, kind);
  RuleList rules;
  for (const Value& name : names)
    rules.push_back(known[name.index_in(kind == Rule::hint ? "hint" : "rule", names_of(known))]);
  return rules;
}

Action expect_violation(const Rule* rule) {
  return [rule](Bench& bench) {
    const Strings broken = bench.findings().violations.rules();
    if (find_name(broken, rule->name)) return bench.deal_with({rule});
    bench.fail(fmt::format("violation: wanted {}, got {}", rule->name,
                           broken.empty() ? "none" : join(broken)));
  };
}

Action expect_hints(const Value& value, const ChipType& chip) {
  const Strings named = names_of(rules_in(value.items(), chip, Rule::hint));
  return [wanted = std::set(named.begin(), named.end()),
          hints = of_kind(chip.rules, Rule::hint)](Bench& bench) {
    const RuleCounts given = bench.findings().hints.counts;
    std::set<std::string> got;
    for (const Rule* hint : hints) {
      const std::string name(hint->name);
      if (given.contains(name) && (hint->has(Rule::in_format_1) || wanted.contains(name)))
        got.insert(name);
    }
    bench.deal_with(hints);
    if (got == wanted) return;
    bench.fail(fmt::format("hints: wanted [{}], got [{}]", join({wanted.begin(), wanted.end()}),
                           join({got.begin(), got.end()})));
  };
}

Action expect_no_hints(const Value& value, const ChipType& chip) {
  return [unwanted = rules_in(value.one_or_many(), chip, Rule::hint)](Bench& bench) {
    const Findings findings = bench.findings();
    for (const Finding& hint : findings.hints.kept) {
      if (std::ranges::count(unwanted, hint.rule) > 0)
        bench.fail(fmt::format("wanted no hint {}, got: {}", hint.name(), hint.message));
    }
  };
}

}  // namespace

PinBits need_pin(const Value& name, const Board& board) {
  const bool of_stage = board.stage && !board.pinout.find(name.text());
  return (of_stage ? board.stage->board.pinout : board.pinout).need(name.text(), name.place());
}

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
  if (!board.clocking.host_clocked()) keys.emplace_back("within");
  const Fields fields(argument, keys);

  std::vector<Action> checks;
  if (const Value* pins = fields.find("pins")) {
    for (const auto& [name, value] : pins->entries())
      checks.push_back(expect_pin(name, value, board));
  }
  if (const Value* rules = fields.find("violation")) {
    for (const Rule* rule : rules_in(rules->one_or_many(), chip, Rule::violation))
      checks.push_back(expect_violation(rule));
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
