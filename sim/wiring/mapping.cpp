#include "sim/wiring/mapping.h"

#include <fmt/core.h>

#include <algorithm>
#include <map>

#include "sim/base/value.h"

namespace dispsim {
namespace {

constexpr int kWidestList = 64;

bool ends_path(const std::string& path, const std::string& name) {
  return lower("." + path).ends_with("." + lower(name));
}

// Of several scopes that have the name, the user must mean a whole path, or one that holds the
// rest.
std::optional<Signal> choose_scope(const std::vector<Signal>& found, const Place& place) {
  if (found.empty()) return std::nullopt;
  const Signal& outer =
      *std::ranges::min_element(found, {}, [](const Signal& each) { return each.scope.size(); });
  for (const Signal& other : found) {
    if (other.bits == outer.bits || (outer.scope.empty() && !other.scope.empty()) ||
        other.scope.starts_with(outer.scope + "."))
      continue;
    throw InputError(place, fmt::format("that could be {} or {}; give its scope too",
                                        outer.full_name(), other.full_name()));
  }
  return outer;
}

std::optional<Signal> find_whole(const std::string& name, const std::vector<Signal>& signals,
                                 const Place& place) {
  std::vector<Signal> found;
  for (const Signal& signal : signals) {
    // One bit of a bus that is written bit by bit does not have the bus's name.
    const bool one_of_many = signal.low_index && signal.width() == 1;
    if (ends_path(signal.full_name(), name) || (!one_of_many && ends_path(signal.path(), name)))
      found.push_back(signal);
  }
  return choose_scope(found, place);
}

// The single signals called NAME[0] or NAME0, by their numbers.
std::map<int, Signal> find_bits(const std::string& name, const std::vector<Signal>& signals,
                                const Place& place) {
  std::map<int, std::vector<Signal>> found;
  for (const Signal& signal : signals) {
    if (signal.width() != 1) continue;
    const auto bit =
        signal.low_index ? Range{signal.path(), *signal.low_index, 0} : split_number(signal.path());
    if (bit && ends_path(bit->name, name)) found[bit->left].push_back(signal);
  }
  std::map<int, Signal> bits;
  for (const auto& [number, differing] : found) {
    if (const auto bit = choose_scope(differing, place)) bits.emplace(number, *bit);
  }
  return bits;
}

std::optional<Signal> gather(const Range& range, const std::map<int, Signal>& bits) {
  std::optional<Signal> bus;
  for (int number = range.right;; number += range.left < range.right ? -1 : 1) {
    const auto bit = bits.find(number);
    if (bit == bits.end()) return std::nullopt;
    if (bus) bus->bits.push_back(bit->second.bits.front());
    if (!bus) bus = bit->second;
    if (number == range.left) return bus;
  }
}

// A whole signal of that name comes before a part of a bus, and that before a bus made of bits.
std::optional<Signal> find_signal(const std::string& typed, const std::vector<Signal>& signals,
                                  const Place& place) {
  const std::string name = dotted(typed);
  if (auto whole = find_whole(name, signals, place)) return whole;
  auto range = split_range(name);
  if (!range) range = split_number(name);
  if (range) {
    std::vector<Signal> parts;
    for (const Signal& signal : signals) {
      if (!ends_path(signal.path(), range->name)) continue;
      if (const auto part = signal.slice(range->left, range->right)) parts.push_back(*part);
    }
    if (!parts.empty()) return choose_scope(parts, place);
    if (auto bus = gather(*range, find_bits(range->name, signals, place))) return bus;
  }
  const std::map<int, Signal> bits = find_bits(name, signals, place);
  if (bits.empty()) return std::nullopt;
  return gather({name, bits.rbegin()->first, bits.begin()->first}, bits);
}

struct ChosenPin {
  PinBits bits;
  bool reversed;  // as in DB[4:7]
};

ChosenPin choose_pin(const Wiring& wiring, std::string name, bool must_be_input,
                     const Place& place) {
  const auto range = split_range(name);
  const bool reversed = range && range->left < range->right;
  if (reversed) name = fmt::format("{}[{}:{}]", range->name, range->right, range->left);
  const Pinout& pinout = wiring.pinout();
  std::optional<PinBits> bits = pinout.find(name);
  if (!bits) bits = pinout.find(name, Pinout::Aliases::allowed);
  if (!bits || (must_be_input && !bits->pin->input)) bits = pinout.need_input(name, place);
  if (wiring.has_any_of(*bits)) throw InputError(place, "that pin is mapped twice");
  return {*bits, reversed};
}

void map_pin(Wiring& wiring, const std::string& choice, const std::vector<Signal>& signals) {
  const Place place{"--map " + choice};
  const bool live = wiring.kind() == HostKind::live;
  const auto sides = split_assignment(choice);
  if (!sides)
    throw InputError(place, live ? "expected PIN=PORT, such as E=PB3" : "expected PIN=SIGNAL");
  const auto [pin, reversed] = choose_pin(wiring, sides->first, !live, place);

  const bool inverted =
      sides->second.starts_with('!') && !find_signal(sides->second, signals, place);
  const std::string name = sides->second.substr(inverted ? 1 : 0);
  Signal signal = need_signal(name, signals, wiring.kind(), place);
  if (signal.width() != pin.width) {
    throw InputError(place, fmt::format("{} is {} wide, and {} is {}", pin.name(),
                                        counted(static_cast<std::size_t>(pin.width), "bit"), name,
                                        signal.width()));
  }
  if (reversed) std::ranges::reverse(signal.bits);
  wiring.connect({pin, signal, inverted, reversed ? name + ",reversed" : name});
}

void tie_pin(Wiring& wiring, const std::string& choice) {
  const Place place{"--tie " + choice};
  const auto sides = split_assignment(choice);
  if (!sides) throw InputError(place, "expected PIN=LEVEL, such as RW=0");
  const PinBits pin = choose_pin(wiring, sides->first, true, place).bits;
  wiring.tie(pin, Value(Value::Kind::plain, place, sides->second).number(low_bits(pin.width)));
}

}  // namespace

Signal need_signal(const std::string& name, const std::vector<Signal>& signals, HostKind kind,
                   const Place& place) {
  if (const auto signal = find_signal(name, signals, place)) return *signal;
  // A list of signals is a bus, with its top bit first.
  if (std::ranges::count(name, ',') < kWidestList && name.find(',') != std::string::npos) {
    const std::size_t comma = name.rfind(',');
    Signal bus = need_signal(name.substr(comma + 1), signals, kind, place);
    const Signal top = need_signal(name.substr(0, comma), signals, kind, place);
    bus.bits.insert(bus.bits.end(), top.bits.begin(), top.bits.end());
    return bus;
  }
  throw InputError(place, "no such signal: " + list_signals(signals, kind));
}

std::map<std::string, std::string> signals_by_pin(const Wiring& wiring,
                                                  const std::vector<Signal>& signals) {
  const auto name_of = [&](const ChannelBit& bit) -> std::string {
    for (const Signal& signal : signals) {
      const auto found = std::ranges::find(signal.bits, bit);
      if (found == signal.bits.end()) continue;
      const Signal part = signal.part(static_cast<int>(found - signal.bits.begin()), 1);
      const bool is_ambiguous = std::ranges::any_of(signals, [&](const Signal& other) {
        return other.name == signal.name && other.scope != signal.scope;
      });
      return is_ambiguous ? part.full_name() : part.short_name();
    }
    return "";
  };
  std::map<std::string, std::string> names;
  for (const auto& [pin, signal, inverted, typed] : wiring.connections()) {
    for (int i = 0; i < pin.width; ++i) {
      names[PinBits{pin.pin, pin.low + i, 1}.name()] =
          (inverted ? "!" : "") + (pin.width == 1 && !typed.empty()
                                       ? typed
                                       : name_of(signal.bits[static_cast<std::size_t>(i)]));
    }
  }
  return names;
}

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

Wiring wire_as_chosen(const Pinout& pinout, HostKind kind, const std::vector<Signal>& signals,
                      const WiringChoices& choices) {
  Wiring wiring(pinout, kind);
  for (const std::string& choice : choices.maps) map_pin(wiring, choice, signals);
  for (const std::string& choice : choices.ties) tie_pin(wiring, choice);
  return wiring;
}

}  // namespace dispsim
