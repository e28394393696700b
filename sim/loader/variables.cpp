#include "sim/loader/variables.h"

#include <algorithm>
#include <cctype>
#include <regex>
#include <set>
#include <sstream>

namespace dispsim {
namespace {

using Names = std::set<std::string_view>;

struct Uses {
  Names assigned;  // surely
  Names not_just_read;
};

bool is_in_name(char c) { return std::isalnum(static_cast<unsigned char>(c)) != 0 || c == '_'; }

// A name to the right of an = is only read. The last name to its left is assigned, unless it is an
// index.
Uses uses_in(std::string_view code) {
  Uses uses;
  while (!code.empty()) {
    const std::string_view statement = code.substr(0, code.find(';'));
    code.remove_prefix(std::min(statement.size() + 1, code.size()));
    const std::string_view left = statement.substr(0, statement.find(" = "));

    std::string_view target;
    int brackets = 0;
    for (const char* at = left.begin(); at != left.end();) {
      const char* end = std::find_if_not(at, left.end(), is_in_name);
      if (end == at) brackets += (*at == '[' ? 1 : 0) - (*at == ']' ? 1 : 0);
      if (end != at) uses.not_just_read.emplace(at, end);
      if (end != at && brackets == 0) target = {at, end};
      at = std::max(end, at + 1);
    }
    if (left.size() < statement.size()) uses.assigned.insert(target);
  }
  return uses;
}

}  // namespace

std::vector<DeclaredVariable> variables_in(const std::string& header,
                                           std::string_view running_code) {
  const std::regex inner(
      R"(^ *((?:VlUnpacked<)*)(?:[CSIQ]Data|VlWide<\d+>)/\*(\d+):0\*/\S*(?: \d+>,?)* (\w+);)");
  const std::regex output(R"(^ *VL_OUT\w*\((\w+),(\d+),(\d+))");
  const Uses uses = uses_in(running_code);

  std::vector<DeclaredVariable> variables;
  std::istringstream lines(header);
  std::smatch match;
  for (std::string line; std::getline(lines, line);) {
    DeclaredVariable found{"", "signal", 0};
    if (std::regex_search(line, match, inner)) {
      found = {match[3], match.length(1) > 0 ? "memory" : "signal", std::stoi(match[2]) + 1};
    } else if (std::regex_search(line, match, output)) {
      found = {match[1], "signal", std::abs(std::stoi(match[2]) - std::stoi(match[3])) + 1};
    }
    if (found.name.empty() || found.name.starts_with("__V")) continue;
    if (found.kind == "memory" && !uses.not_just_read.contains(found.name))
      found.kind = "constant_memory";
    if (found.kind != "signal" || uses.assigned.contains(found.name)) variables.push_back(found);
  }
  return variables;
}

}  // namespace dispsim
