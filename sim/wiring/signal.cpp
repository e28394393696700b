#include "sim/wiring/signal.h"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "sim/base/text.h"

namespace dispsim {

std::string Signal::full_name() const {
  if (!low_index) return path();
  if (width() == 1) return fmt::format("{}[{}]", path(), *low_index);
  const int high = *low_index + width() - 1;
  return fmt::format("{}[{}:{}]", path(), ascending ? *low_index : high,
                     ascending ? high : *low_index);
}

std::optional<Signal> Signal::slice(int left, int right) const {
  const int low = low_index.value_or(0);
  if (std::min(left, right) < low || std::max(left, right) >= low + width()) return std::nullopt;
  Signal part{scope, name, {}, std::min(left, right), left < right, line};
  for (int index = right;; index += left < right ? -1 : 1) {
    const int offset = ascending ? width() - 1 - (index - low) : index - low;
    part.bits.push_back(bits[static_cast<std::size_t>(offset)]);
    if (index == left) return part;
  }
}

std::optional<Range> split_range(const std::string& text) {
  const std::size_t open = text.rfind('[');
  if (open == std::string::npos) return std::nullopt;
  const std::string range = trim_right(text.substr(open + 1), "]");
  const std::size_t colon = range.find(':');
  const auto left = parse_decimal<short>(range.substr(0, colon));
  const auto right = parse_decimal<short>(range.substr(colon + 1));
  if (!left || !right) return std::nullopt;
  return Range{trim_right(text.substr(0, open)), *left, *right};
}

Signal make_signal(std::string scope, std::string name, int width, std::size_t channel, int line) {
  Signal signal{.scope = std::move(scope), .name = std::move(name), .bits = {}, .line = line};
  for (int position = 0; position < width; ++position) signal.bits.push_back({channel, position});
  if (const auto range = split_range(signal.name)) {
    signal.name = range->name;
    signal.low_index = std::min(range->left, range->right);
    signal.ascending = range->left < range->right;
  }
  return signal;
}

}  // namespace dispsim
