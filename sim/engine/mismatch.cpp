#include "sim/engine/mismatch.h"

#include <fmt/core.h>

namespace dispsim {
namespace {

constexpr std::size_t kMostPinsExplained = 4;

std::string format_output(const Pin& pin, std::uint64_t word) {
  const std::string bits = output_bits(pin, word);
  if (bits.find('z') == std::string::npos)
    return format_level(word & low_bits(pin.width), pin.width);
  return bits.find_first_not_of('z') == std::string::npos ? "z" : "0b" + bits;
}

char level_of(const Pin& pin, std::uint64_t word, int bit) {
  return output_bits(pin, word)[static_cast<std::size_t>(pin.width - 1 - bit)];
}

}  // namespace

std::string describe(const Mismatch& mismatch) {
  const Pin& pin = *mismatch.pin;
  return fmt::format("mismatch on {}: the RTL has {}, the golden model {}",
                     PinBits::all(pin).name(), format_output(pin, mismatch.rtl),
                     format_output(pin, mismatch.golden));
}

std::vector<int> differing_bits(const Mismatch& mismatch) {
  const Pin& pin = *mismatch.pin;
  std::vector<int> bits;
  for (int bit = 0; bit < pin.width; ++bit) {
    if (level_of(pin, mismatch.rtl, bit) != level_of(pin, mismatch.golden, bit))
      bits.push_back(bit);
  }
  return bits;
}

Strings explain(const Mismatch& mismatch, const Panel* panel, const Outputs& golden) {
  const Pin& pin = *mismatch.pin;
  Strings lines;
  Strings others;
  for (const int bit : differing_bits(mismatch)) {
    const std::string name = PinBits{&pin, bit, 1}.name();
    if (lines.size() == kMostPinsExplained) {
      others.push_back(name);
      continue;
    }
    const std::string drawn =
        panel != nullptr ? panel->what_it_draws(*pin.output, bit, golden) : "";
    lines.push_back(fmt::format("{} is {} in the RTL and {} in the golden model{}.", name,
                                level_of(pin, mismatch.rtl, bit),
                                level_of(pin, mismatch.golden, bit),
                                drawn.empty() ? " (" + pin.about + ")" : ". It draws " + drawn));
  }
  if (!others.empty()) lines.push_back("Also different: " + join(others) + ".");
  return lines;
}

}  // namespace dispsim
