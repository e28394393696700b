// Something that can be found in a host's traffic. Each is a constant, declared once with its chip.
#pragma once

#include <string_view>
#include <vector>

#include "sim/base/text.h"

namespace dispsim {

struct Rule {
  enum Kind {
    violation,  // the datasheet forbids it
    hint,       // it is legal, but probably unintended, and never fails a run
  };

  enum Tag : unsigned {
    // `expect: {hints: ...}` must list each such hint that was given. It never has to list any
    // other, so adding a hint fails no vector. No further hint may therefore get this tag.
    in_format_1 = 1,
    margin = 2,            // a real part may fail on it, but the models carry on as the host meant
    explains_screen = 4,   // it says why the screen is not what the host meant
    explains_display = 8,  // it is the cause of all that is later found in the display's traffic
    of_stage = 16,
    of_start_up = 32,    // a host breaks it if it starts too soon after power-on
    explains_rest = 64,  // as explains_display, but for the margins
  };

  std::string_view name;  // a literal, so it ends in a NUL
  Kind kind;
  std::string_view about;
  std::string_view source = {};  // of a violation: the part of the datasheet
  unsigned tags = 0;

  constexpr bool has(Tag tag) const { return (tags & tag) != 0; }
};

constexpr Rule hint_rule(std::string_view name, std::string_view about, unsigned tags = 0) {
  return {name, Rule::hint, about, {}, tags};
}

using RuleList = std::vector<const Rule*>;

inline RuleList of_kind(RuleList rules, Rule::Kind kind) {
  std::erase_if(rules, [kind](const Rule* rule) { return rule->kind != kind; });
  return rules;
}

inline Strings names_of(const RuleList& rules) {
  Strings names;
  for (const Rule* rule : rules) names.emplace_back(rule->name);
  return names;
}

}  // namespace dispsim
