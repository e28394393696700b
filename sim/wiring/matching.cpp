#include "sim/wiring/matching.h"

#include <fmt/core.h>

#include <algorithm>
#include <cctype>

#include "sim/wiring/mapping.h"

namespace dispsim {
namespace {

// LCD_D4, lcd-d4 and d4_i are all "d4"; R/W is "rw".
std::string bare_name(const std::string& name) {
  std::string text = lower(name.substr(name.rfind('.') + 1));
  if (text.ends_with("_i") || text.ends_with("_o")) text.resize(text.size() - 2);
  std::erase_if(text, [](unsigned char c) { return std::isalnum(c) == 0; });
  for (const std::string_view prefix : {"lcd", "glcd", "display", "disp", "led", "spi", "tft"}) {
    if (text.starts_with(prefix)) return text.substr(prefix.size());
  }
  return text;
}

// The input bits that a signal's name and range stand for.
std::optional<PinBits> bits_named_by(const Pinout& pinout, const Signal& signal) {
  auto bits = pinout.find(bare_name(signal.name), Pinout::Aliases::allowed);
  if (!bits || !bits->pin->input) return std::nullopt;
  if (bits->width > 1 && signal.low_index && signal.width() < bits->width) {
    bits = PinBits{bits->pin, *signal.low_index - bits->pin->first_number, signal.width()};
    if (bits->low < 0 || bits->low + bits->width > bits->pin->width) return std::nullopt;
  }
  return bits;
}

void match(Wiring& wiring, const std::vector<Signal>& signals, const std::string& file) {
  // Our own waves show each pin in several scopes, of which "host" is the stimulus.
  const auto in_host_scope = [](const Signal& s) { return s.scope.starts_with("dispsim.host"); };
  const bool own_waves = std::ranges::any_of(signals, in_host_scope);
  const Levels mapped_pins = wiring.wired();
  const Wiring mapped = wiring;
  std::vector<std::pair<const Signal*, Levels>> matched;

  for (const Signal& signal : signals) {
    const auto bits = bits_named_by(wiring.pinout(), signal);
    if (!bits || (own_waves && !in_host_scope(signal))) continue;
    if (mapped.uses(signal.bits[0].channel) || (bits->input_mask() & mapped_pins) != 0) continue;
    const Place place{file, signal.line};
    if (bits->width == 1 && signal.width() > 1) {
      throw InputError(place,
                       fmt::format("{0} is wider than {1}; name its signal with --map {1}=SIGNAL",
                                   signal.full_name(), bits->name()));
    }
    // A bus of four numbered from 0 is far more likely the upper half than the lower.
    if (bits->width != signal.width() || (bits->width > 1 && bits->low == 0 && !bits->whole())) {
      throw InputError(place, fmt::format("{0} is not as wide as {1}; say which bits it is, as in "
                                          "--map '{1}[7:4]={2}'",
                                          signal.full_name(), bits->pin->name, signal.name));
    }
    const auto rival = std::ranges::find_if(
        matched, [&](const auto& other) { return (other.second & bits->input_mask()) != 0; });
    if (rival == matched.end()) {
      matched.emplace_back(&signal, bits->input_mask());
      wiring.connect({*bits, signal});
    } else if (rival->first->bits != signal.bits) {
      throw InputError(place,
                       fmt::format("both {0} and {1} match {2}; choose with --map {2}={0}",
                                   rival->first->full_name(), signal.full_name(), bits->name()));
    }
  }
}

}  // namespace

Wiring wire_capture(const Pinout& pinout, const std::vector<Signal>& signals, const Strings& maps,
                    const std::string& file) {
  Wiring wiring(pinout, HostKind::capture);
  for (const std::string& choice : maps) map_pin(wiring, choice, signals);
  match(wiring, signals, file);
  if (const Pin* strobe = wiring.unwired_strobe()) {
    throw InputError(
        {file}, fmt::format("no signal matches the strobe {0}: {1}. Name one with --map {0}=SIGNAL",
                            strobe->name, list_signals(signals, HostKind::capture)));
  }
  return wiring;
}

}  // namespace dispsim
