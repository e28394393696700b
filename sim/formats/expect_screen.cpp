#include "sim/formats/expect_screen.h"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "sim/bench/bench.h"
#include "sim/formats/picture.h"

namespace dispsim {
namespace {

// Gives what is wrong with a screen, or nothing.
using ScreenCheck = std::function<std::string(const Screen&)>;

std::string row_of(const Names& rows, std::size_t row, std::string_view blank) {
  return row < rows.size() ? trim_right(rows[row], blank) : "";
}

std::string compare_text(const Names& wanted, const Names& got) {
  std::string report;
  for (std::size_t row = 0; row < std::max(wanted.size(), got.size()); ++row) {
    const std::string a = row_of(wanted, row, " ");
    const std::string b = row_of(got, row, " ");
    if (a == b) continue;
    const std::u32string left = from_utf8(a);
    const std::u32string right = from_utf8(b);
    const auto same =
        static_cast<std::size_t>(std::ranges::mismatch(left, right).in1 - left.begin());
    report += fmt::format("\n  row {} wanted \"{}\"\n        got    \"{}\"\n{}^", row + 1, a, b,
                          std::string(16 + same, ' '));
  }
  return report.empty() ? "" : "the text differs" + report;
}

std::string compare_dots(const Names& wanted, const Names& got) {
  std::string map;
  std::size_t wrong = 0;
  for (std::size_t y = 0; y < std::max(wanted.size(), got.size()); ++y) {
    std::string a = row_of(wanted, y, ".");
    std::string b = y < got.size() ? got[y] : "";
    a.resize(std::max(a.size(), b.size()), '.');
    b.resize(a.size(), '.');
    for (std::size_t x = 0; x < a.size(); ++x) {
      if (a[x] == b[x]) continue;
      ++wrong;
      b[x] = a[x] == '#' ? 'o' : 'X';
    }
    map += "\n  " + b;
  }
  if (wrong == 0) return "";
  return fmt::format("{} wrong (o: wanted lit, got dark; X: wanted dark, got lit){}",
                     counted(wrong, "dot"), map);
}

std::vector<Value> rows_of(const Value& value) {
  return value.kind() == Value::Kind::list ? value.items() : std::vector{value};
}

ScreenCheck check_text(const Value& value) {
  Names rows;
  for (const Value& row : rows_of(value)) rows.push_back(row.text());
  return [rows](const Screen& screen) { return compare_text(rows, screen.text); };
}

ScreenCheck check_dots(const Value& value) {
  Names rows;
  for (const Value& row : rows_of(value)) {
    if (row.kind() == Value::Kind::nothing)
      row.fail("an empty row; quote a row that starts with #");
    std::string dots = row.text();
    std::erase(dots, ' ');
    if (dots.find_first_not_of("#.") != std::string::npos) {
      row.fail("a row of dots holds only # and . and blanks, not " + excerpt(row.text()));
    }
    rows.push_back(dots);
  }
  return [rows](const Screen& screen) { return compare_dots(rows, screen.dots); };
}

ScreenCheck check_segments(const Value& value) {
  const bool all_dark = value.kind() == Value::Kind::list && value.items().empty();
  return [given = all_dark ? std::vector<std::uint8_t>{} : value.bytes()](const Screen& screen) {
    std::vector<std::uint8_t> wanted = given;
    wanted.resize(std::max(wanted.size(), screen.segments.size()));
    if (wanted == screen.segments) return std::string();
    const auto hex = [](const std::vector<std::uint8_t>& digits) {
      std::string text;
      for (const unsigned digit : digits) text += fmt::format(" {:02X}", digit);
      return text;
    };
    return fmt::format("the segments differ\n  wanted{}\n  got   {}", hex(wanted),
                       hex(screen.segments));
  };
}

ScreenCheck check_picture(const Value& file) {
  return [rows = load_dots(file)](const Screen& screen) {
    if (rows.size() == screen.dots.size() && rows[0].size() == screen.dots[0].size())
      return compare_dots(rows, screen.dots);
    return fmt::format("the picture is {}x{}, and the screen {}x{}", rows[0].size(), rows.size(),
                       screen.dots[0].size(), screen.dots.size());
  };
}

}  // namespace

Action compile_expect_screen(const Fields& fields) {
  std::vector<ScreenCheck> checks;
  if (const Value* text = fields.find("text")) checks.push_back(check_text(*text));
  if (const Value* dots = fields.find("dots")) checks.push_back(check_dots(*dots));
  if (const Value* digits = fields.find("segments")) checks.push_back(check_segments(*digits));
  if (const Value* file = fields.find("picture")) checks.push_back(check_picture(*file));
  if (checks.empty()) return {};

  return [checks = std::move(checks)](Bench& bench) {
    const Screen screen = bench.look();
    for (const ScreenCheck& check : checks) {
      if (const std::string fault = check(screen); !fault.empty()) bench.fail(fault);
    }
  };
}

}  // namespace dispsim
