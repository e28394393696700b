#include "sim/model/pins.h"

#include <fmt/core.h>

#include <algorithm>
#include <stdexcept>
#include <utility>

#include "sim/base/quantity.h"

namespace dispsim {
namespace {

// What follows a pin's name: nothing, "4", "[4]" or "[7:4]".
std::optional<PinBits> select_bits(const Pin& pin, std::string_view range) {
  if (range.empty()) return PinBits{&pin, 0, pin.width};
  if (range.starts_with('[') && range.ends_with(']')) range = range.substr(1, range.size() - 2);
  if (pin.width == 1 || range.find_first_not_of("0123456789:") != std::string_view::npos) {
    return std::nullopt;
  }
  const std::size_t colon = range.find(':');
  const auto high = parse_number(range.substr(0, colon));
  const auto low = parse_number(range.substr(colon + 1));
  const auto first = static_cast<std::uint64_t>(pin.first_number);
  if (!high || !low || *low < first || *high < *low ||
      *high - first >= static_cast<std::uint64_t>(pin.width)) {
    return std::nullopt;
  }
  return PinBits{&pin, static_cast<int>(*low - first), static_cast<int>(*high - *low + 1)};
}

}  // namespace

std::string PinBits::name() const {
  if (whole() && pin->first_number <= 1) return pin->name;
  if (width == 1 && !pin->bit_names.empty()) return pin->bit_names[static_cast<std::size_t>(low)];
  const int number = pin->first_number + low;
  if (width == 1) return fmt::format("{}{}", pin->name, number);
  return fmt::format("{}[{}:{}]", pin->name, number + width - 1, number);
}

Pinout::Pinout(std::vector<Pin> pins) : pins_(std::move(pins)) {
  for (const Pin& pin : pins_) {
    if (pin.output) output_count_ = std::max(output_count_, *pin.output + 1);
    if (output_count_ > kMostOutputs)
      throw std::logic_error("too many outputs; raise kMostOutputs");
    if (!pin.input) continue;
    idle_ |= pin.input->with(pin.idle);
    inputs_ |= pin.input->mask();
    if (pin.two_way()) two_way_ |= pin.input->mask();
    if (pin.open_drain) open_drain_ |= pin.input->mask();
  }
}

const Pin& Pinout::output(std::size_t word) const {
  return *std::ranges::find_if(pins_, [&](const Pin& pin) { return pin.output == word; });
}

std::optional<PinBits> Pinout::find(std::string_view name, Aliases aliases) const {
  const std::string typed = lower(name);
  for (const Pin& pin : pins_) {
    if (const auto bit = find_name(pin.bit_names, typed))
      return PinBits{&pin, static_cast<int>(*bit), 1};
    Strings names = aliases == Aliases::allowed ? pin.aliases : Strings{};
    names.push_back(pin.name);
    if (!pin.other_name.empty()) names.push_back(pin.other_name);
    for (const std::string& candidate : names) {
      if (!typed.starts_with(lower(candidate))) continue;
      if (const auto bits = select_bits(pin, typed.substr(candidate.size()))) return bits;
    }
  }
  return std::nullopt;
}

PinBits Pinout::need(std::string_view name, const Place& place) const {
  if (const auto bits = find(name)) return *bits;
  Strings names;
  for (const Pin& pin : pins_) names.push_back(pin.name);
  if (const auto bits = find(name, Aliases::allowed)) {
    throw InputError(
        place, fmt::format("unknown pin {}; did you mean '{}'?", excerpt(name), bits->name()));
  }
  throw InputError(place, unknown_name("pin", name, names));
}

PinBits Pinout::need_input(std::string_view name, const Place& place) const {
  const PinBits bits = need(name, place);
  if (!bits.pin->input)
    throw InputError(place, bits.name() + " is an output; the host cannot drive it");
  return bits;
}

std::vector<PinBits> runs_of(const Pinout& pinout, Levels bits) {
  std::vector<PinBits> runs;
  for (const Pin& pin : pinout.pins()) {
    for (int bit = 0; pin.input && bit < pin.width; ++bit) {
      if ((bits & PinBits{&pin, bit, 1}.input_mask()) == 0) continue;
      if (!runs.empty() && runs.back().pin == &pin && runs.back().low + runs.back().width == bit) {
        ++runs.back().width;
      } else {
        runs.push_back({&pin, bit, 1});
      }
    }
  }
  return runs;
}

std::string format_level(std::uint64_t level, int width) {
  return width == 1 ? std::to_string(level) : fmt::format("0x{:0{}X}", level, (width + 3) / 4);
}

std::string output_bits(const Pin& pin, std::uint64_t word) {
  std::string digits;
  for (int bit = pin.width; bit-- > 0;) {
    const bool floating = pin.two_way() && (word >> (kEnableShift + bit) & 1) == 0;
    digits += floating ? 'z' : (word >> bit & 1) != 0 ? '1' : '0';
  }
  return digits;
}

}  // namespace dispsim
