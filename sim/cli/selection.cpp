#include "sim/cli/selection.h"

#include <fmt/core.h>

#include <algorithm>
#include <cctype>
#include <set>

namespace dispsim {
namespace {

constexpr std::size_t kLongestStem = 100;

std::string unique_stem(const std::string& title, std::set<std::string>& taken) {
  std::string base;
  for (const char c : title.substr(0, kLongestStem)) {
    const bool keep = std::isalnum(static_cast<unsigned char>(c)) != 0 || c == '_';
    if (keep || !base.ends_with('-')) base += keep ? c : '-';
  }
  base = trim_right(base, "-");
  std::string stem = base;
  for (int copy = 2; !taken.insert(stem).second; ++copy) stem = fmt::format("{}-{}", base, copy);
  return stem;
}

}  // namespace

Record record_of(const Test& test) {
  return {test.config.chip().name, test.name, test.place, test.checks};
}

Selection::Selection(const RunArguments& arguments) : filters_(arguments.filters) {
  if (!arguments.shard) return;
  const std::string_view text = *arguments.shard;
  const std::size_t slash = text.find('/');
  const auto index = parse_decimal<std::size_t>(text.substr(0, slash));
  const auto count = parse_decimal<std::size_t>(text.substr(slash + 1));
  if (slash == std::string_view::npos || !index || !count || *index < 1 || *index > *count) {
    throw InputError({"--shard"},
                     "expected I/N with I from 1 to N, such as 1/4, not " + excerpt(text));
  }
  shard_ = *index - 1;
  shards_ = *count;
}

std::vector<Selected> Selection::choose(const std::vector<Test>& tests) const {
  std::vector<Selected> chosen;
  std::set<std::string> stems;
  std::size_t matches = 0;
  for (const Test& test : tests) {
    const std::string title = lower(record_of(test).title());
    std::string stem = unique_stem(title, stems);
    const auto in_title = [&](const std::string& text) {
      return title.find(lower(text)) != std::string::npos;
    };
    if (!filters_.empty() && std::ranges::none_of(filters_, in_title)) continue;
    // Dealt out in turn, so that a file of slow tests is shared too.
    if (matches++ % shards_ == shard_) chosen.push_back({&test, std::move(stem), false});
  }
  if (matches == 0 && !tests.empty())
    throw InputError({"--filter"}, "no test's name contains " + excerpt(join(filters_, " or ")));
  if (matches == 1 && !chosen.empty()) chosen.front().alone = true;
  return chosen;
}

}  // namespace dispsim
