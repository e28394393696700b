#include "sim/wiring/mapping.h"

#include <fmt/core.h>

#include <algorithm>

namespace dispsim {
namespace {

bool is_called(const Signal& signal, const std::string& name) {
  const std::string wanted = "." + lower(name);
  return lower("." + signal.full_name()).ends_with(wanted) ||
         lower("." + signal.path()).ends_with(wanted);
}

// PB3 is short for PB[3].
std::optional<Range> split_number(const std::string& text) {
  const std::size_t digits = text.find_last_not_of("0123456789") + 1;
  const auto index = parse_decimal<short>(text.substr(digits));
  if (!index || digits == 0) return std::nullopt;
  return Range{text.substr(0, digits), *index, *index};
}

// A whole signal of that name comes before a part of a bus.
std::optional<Signal> find_signal(const std::string& name, const std::vector<Signal>& signals,
                                  const Place& place) {
  std::vector<Signal> found;
  for (const Signal& signal : signals) {
    if (is_called(signal, name)) found.push_back(signal);
  }
  auto range = split_range(name);
  if (!range) range = split_number(name);
  if (found.empty() && range) {
    for (const Signal& signal : signals) {
      if (!is_called(signal, range->name)) continue;
      if (const auto part = signal.slice(range->left, range->right)) found.push_back(*part);
    }
  }
  if (found.empty()) return std::nullopt;
  for (const Signal& other : found) {
    if (other.bits == found.front().bits) continue;
    throw InputError(place, fmt::format("that could be {} or {}; give its scope too",
                                        found.front().full_name(), other.full_name()));
  }
  return found.front();
}

}  // namespace

std::string list_signals(const std::vector<Signal>& signals, HostKind kind) {
  constexpr std::size_t kMostListed = 40;
  const std::string host = kind == HostKind::capture ? "the capture has " : "the host has ";
  if (signals.empty()) return host + "no signals";
  Strings names;
  for (const Signal& signal : signals) {
    if (names.size() < kMostListed) names.push_back(signal.full_name());
  }
  if (signals.size() > names.size())
    names.push_back(fmt::format("{} more", signals.size() - names.size()));
  return host + join(names);
}

void map_pin(Wiring& wiring, const std::string& choice, const std::vector<Signal>& signals) {
  const Place place{"--map " + choice};
  const bool live = wiring.kind() == HostKind::live;
  const auto sides = split_assignment(choice);
  if (!sides)
    throw InputError(place, live ? "expected PIN=PORT, such as E=PB3" : "expected PIN=SIGNAL");
  const Pinout& pinout = wiring.pinout();
  const PinBits pin =
      live ? pinout.need(sides->first, place) : pinout.need_input(sides->first, place);
  if (wiring.has_any_of(pin)) throw InputError(place, "that pin is mapped twice");

  const auto signal = find_signal(sides->second, signals, place);
  if (!signal) throw InputError(place, "no such signal: " + list_signals(signals, wiring.kind()));
  if (signal->width() != pin.width) {
    throw InputError(place, fmt::format("{} is {} wide, and {} is {}", pin.name(),
                                        counted(static_cast<std::size_t>(pin.width), "bit"),
                                        sides->second, signal->width()));
  }
  for (const Connection& other : wiring.connections()) {
    const bool shared =
        std::ranges::find_first_of(other.signal.bits, signal->bits) != other.signal.bits.end();
    if (live && shared) throw InputError(place, sides->second + " is wired twice");
  }
  wiring.connect({pin, *signal});
}

}  // namespace dispsim
