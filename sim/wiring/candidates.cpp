#include "sim/wiring/candidates.h"

#include <algorithm>
#include <map>
#include <tuple>

namespace dispsim {
namespace {

// The pin's bit at which a bus begins, whose bits are numbered from `low`.
std::optional<int> place_on(const Pin& pin, int low, int width) {
  const bool as_numbered = low >= pin.first_number && low - pin.first_number + width <= pin.width;
  const bool narrow = std::ranges::count(pin.narrow_widths, width) > 0;
  if (width == pin.width) return 0;
  if (narrow && (low == 0 || !as_numbered || pin.narrow_widths.size() == 1))
    return pin.width - width;
  return as_numbered && low > 0 ? std::optional(low - pin.first_number) : std::nullopt;
}

struct Bits {
  PinName name;
  std::map<int, const Signal*> by_number = {};
};

Candidate candidate_of(const Bits& bits, const Wiring& chosen) {
  const Pin& pin = *bits.name.pin;
  const auto used = [&](const auto& bit) { return chosen.uses(*bit.second); };
  const int low = bits.by_number.begin()->first;
  const auto count = static_cast<int>(bits.by_number.size());
  Candidate candidate{bits.name,
                      bits.by_number.begin()->second,
                      {},
                      true,
                      std::ranges::any_of(bits.by_number, used)};

  const bool whole_bus = bits.by_number.rbegin()->first == low + count - 1 &&
                         !candidate.channel_numbers && !chosen.has_any_of(PinBits::all(pin));
  const std::optional<int> start = whole_bus ? place_on(pin, low, count) : std::nullopt;
  for (const auto& [number, signal] : bits.by_number) {
    const PinBits bit{&pin, start ? *start + number - low : number - pin.first_number, 1};
    if (bit.low >= 0 && bit.low < pin.width && !chosen.has_any_of(bit) && !chosen.uses(*signal))
      candidate.connections.push_back({bit, *signal});
  }
  // No data bus lacks its top bit, so these are an analyser's channels.
  const bool has_top =
      !candidate.connections.empty() && candidate.connections.back().pin.low == pin.width - 1;
  if (pin.use == PinUse::data && !has_top && !chosen.has_any_of(PinBits::all(pin)))
    candidate.connections.clear();
  return candidate;
}

}  // namespace

std::vector<Candidate> find_candidates(const Wiring& chosen, const std::vector<Signal>& signals) {
  // Our own waves show each pin in several scopes, of which "host" is the stimulus.
  const auto in_host_scope = [](const Signal& signal) { return signal.scope == "dispsim.host"; };
  const bool own_waves = std::ranges::any_of(signals, in_host_scope);

  std::vector<Candidate> candidates;
  std::map<std::tuple<std::string, std::string, std::string, int>, Bits> buses;
  for (const Signal& signal : signals) {
    const std::optional<PinName> name = read_name(chosen.pinout(), signal.name);
    if (!name || (own_waves && !in_host_scope(signal))) continue;
    const Pin& pin = *name->pin;
    const std::optional<int> number = name->number ? name->number : signal.low_index;
    if (pin.width > 1 && signal.width() == 1 && number) {
      const auto key = std::tuple(signal.scope, name->family, name->stem, name->doubt);
      buses.try_emplace(key, Bits{*name}).first->second.by_number.emplace(*number, &signal);
    } else if (const auto low = place_on(pin, signal.low_index.value_or(0), signal.width())) {
      if (!chosen.has_any_of(PinBits::all(pin)) && !chosen.uses(signal))
        candidates.push_back({*name, &signal, {{{&pin, *low, signal.width()}, signal}}});
    }
  }
  for (const auto& [key, bits] : buses) candidates.push_back(candidate_of(bits, chosen));
  std::erase_if(candidates,
                [](const Candidate& candidate) { return candidate.connections.empty(); });
  return candidates;
}

}  // namespace dispsim
