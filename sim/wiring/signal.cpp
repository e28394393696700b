#include "sim/wiring/signal.h"

#include <fmt/core.h>

#include <algorithm>
#include <cctype>
#include <utility>

#include "sim/base/text.h"

namespace dispsim {

std::string Signal::short_name() const {
  if (!low_index) return name;
  if (width() == 1) return fmt::format("{}[{}]", name, *low_index);
  const int high = *low_index + width() - 1;
  return fmt::format("{}[{}:{}]", name, ascending ? *low_index : high,
                     ascending ? high : *low_index);
}

Signal Signal::part(int low, int count) const {
  const auto index = [&](int offset) {
    return low_index.value_or(0) + (ascending ? width() - 1 - offset : offset);
  };
  return count == width() ? *this : slice(index(low + count - 1), index(low)).value_or(*this);
}

std::optional<Signal> Signal::slice(int left, int right) const {
  const int low = low_index.value_or(0);
  if (std::min(left, right) < low || std::max(left, right) >= low + width()) return std::nullopt;
  Signal sliced{scope, name, {}, std::min(left, right), left < right, line};
  for (int index = right;; index += left < right ? -1 : 1) {
    const int offset = ascending ? width() - 1 - (index - low) : index - low;
    sliced.bits.push_back(bits[static_cast<std::size_t>(offset)]);
    if (index == left) return sliced;
  }
}

std::optional<Range> split_range(const std::string& text) {
  const std::size_t open = text.find_last_of("[(<");
  if (open == std::string::npos) return std::nullopt;
  const std::string range = trim_right(text.substr(open + 1), "])>");
  const std::size_t colon = range.find(':');
  const auto left = parse_decimal<short>(range.substr(0, colon));
  const auto right = parse_decimal<short>(range.substr(colon + 1));
  if (!left || !right) return std::nullopt;
  return Range{trim_right(text.substr(0, open)), *left, *right};
}

std::optional<Range> split_number(const std::string& text) {
  const std::size_t digits = text.find_last_not_of("0123456789") + 1;
  const auto index = parse_decimal<short>(text.substr(digits));
  if (!index || digits == 0) return std::nullopt;
  return Range{trim_right(text.substr(0, digits), " _"), *index, *index};
}

std::string dotted(std::string path) {
  const auto is_letter = [&](std::size_t at) {
    return at < path.size() && std::isalpha(static_cast<unsigned char>(path[at])) != 0;
  };
  for (std::size_t at = path.find('/'); at != std::string::npos; at = path.find('/', at + 1)) {
    const bool as_in_r_w =
        is_letter(at - 1) && !is_letter(at - 2) && is_letter(at + 1) && !is_letter(at + 2);
    if (!as_in_r_w) path[at] = '.';
  }
  return path.substr(std::min(path.find_first_not_of(".\\"), path.size()));
}

Signal make_signal(const std::string& scope, std::string name, int width, std::size_t channel,
                   int line) {
  Signal signal{.scope = dotted(scope), .name = std::move(name), .bits = {}, .line = line};
  for (int position = 0; position < width; ++position) signal.bits.push_back({channel, position});
  if (const auto range = split_range(signal.name)) {
    signal.name = range->name;
    signal.low_index = std::min(range->left, range->right);
    signal.ascending = range->left < range->right;
  }
  signal.name = dotted(signal.name);
  if (const std::size_t dot = signal.name.rfind('.'); dot < signal.name.size() - 1) {
    signal.scope += (signal.scope.empty() ? "" : ".") + signal.name.substr(0, dot);
    signal.name.erase(0, dot + 1);
  }
  return signal;
}

}  // namespace dispsim
