#include "sim/captures/table.h"

#include <algorithm>
#include <charconv>
#include <climits>
#include <utility>

#include "sim/base/text.h"

namespace dispsim {

bool Lines::next() {
  constexpr std::size_t kLongestLine = 1 << 20;
  text_.clear();
  whole_ = false;
  if (place_.line < INT_MAX) ++place_.line;
  while (!whole_ && (!rest_.empty() || !(rest_ = file_.read()).empty())) {
    if (std::exchange(after_return_, false) && rest_.front() == '\n') {
      rest_.remove_prefix(1);
      continue;
    }
    const auto* end = std::ranges::find_if(rest_, [](char c) { return c == '\n' || c == '\r'; });
    text_.append(rest_.begin(), end);
    whole_ = end != rest_.end();
    after_return_ = whole_ && *end == '\r';
    rest_ = {whole_ ? end + 1 : end, rest_.end()};
    if (text_.size() > kLongestLine) throw InputError(place_, "a line past the limit of 1 MiB");
  }
  return whole_ || !text_.empty();
}

char delimiter_of(std::string_view line) {
  Cells cells;
  for (const char delimiter : {'\t', ';'}) {
    split_cells(line, delimiter, cells);
    if (cells.size() > 1) return delimiter;
  }
  return ',';
}

void split_cells(std::string_view line, char delimiter, Cells& cells) {
  cells.clear();
  bool quoted = false;
  for (std::size_t start = 0, at = 0; at <= line.size(); ++at) {
    if (at < line.size() && line[at] == '"') quoted = !quoted;
    if (at < line.size() && (quoted || line[at] != delimiter)) continue;
    std::string_view cell = line.substr(start, at - start);
    if (cell.size() != 1 || cell[0] <= ' ') cell = trim(cell);
    if (cell.size() >= 2 && cell.front() == '"' && cell.back() == '"')
      cell = trim(cell.substr(1, cell.size() - 2));
    cells.push_back(cell);
    start = at + 1;
  }
  while (!cells.empty() && cells.back().empty()) cells.pop_back();
}

std::optional<std::int64_t> parse_scaled(std::string_view text, int power) {
  constexpr std::int64_t kRoom = INT64_MAX / 10 - 9;
  const std::string_view sign = text.substr(0, text.starts_with("\u2212") ? 3 : 1);
  const bool negative = sign == "-" || sign == "\u2212";
  if (negative || sign == "+") text.remove_prefix(sign.size());

  std::int64_t value = 0;
  std::int64_t exponent = power;
  bool fraction = false;
  bool any_digit = false;
  for (; !text.empty() && text[0] != 'e' && text[0] != 'E'; text.remove_prefix(1)) {
    if (text[0] >= '0' && text[0] <= '9') {
      any_digit = true;
      const bool fits = value <= kRoom;
      if (fits) value = 10 * value + (text[0] - '0');
      exponent += (fits ? 0 : 1) - (fraction ? 1 : 0);
    } else if ((text[0] != '.' && text[0] != ',') || std::exchange(fraction, true)) {
      return std::nullopt;
    }
  }
  if (!any_digit) return std::nullopt;
  if (!text.empty()) {
    text.remove_prefix(text.substr(1).starts_with('+') ? 2 : 1);
    short written = 0;
    const auto [stop, error] = std::from_chars(text.data(), text.data() + text.size(), written);
    if (error != std::errc{} || stop != text.data() + text.size()) return std::nullopt;
    exponent += written;
  }

  for (; exponent > 0 && value != 0; --exponent) value = value > kRoom ? INT64_MAX : 10 * value;
  for (; exponent < 0 && value != 0; ++exponent) value = (value + (exponent == -1 ? 5 : 0)) / 10;
  return negative ? -value : value;
}

}  // namespace dispsim
