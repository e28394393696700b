#include "sim/formats/captures/wiring.h"

#include <fmt/core.h>

#include <algorithm>
#include <cctype>

namespace dispsim {
namespace {

constexpr std::size_t kMostSignalsListed = 40;

std::string list_signals(const std::vector<Signal>& signals) {
  if (signals.empty()) return "the capture has no signals";
  Names names;
  for (const Signal& signal : signals) {
    if (names.size() < kMostSignalsListed) names.push_back(signal.full_name());
  }
  if (signals.size() > names.size())
    names.push_back(fmt::format("{} more", signals.size() - names.size()));
  return "the capture has " + join(names);
}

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
  if (bits->width > 1 && signal.low_index && signal.width < bits->width) {
    bits = PinBits{bits->pin, *signal.low_index - bits->pin->first_number, signal.width};
    if (bits->low < 0 || bits->low + bits->width > bits->pin->width) return std::nullopt;
  }
  return bits;
}

bool is_called(const Signal& signal, const std::string& name) {
  const std::string full = "." + lower(signal.full_name());
  return full.ends_with("." + name) ||
         lower("." + signal.scope + "." + signal.name).ends_with("." + name);
}

}  // namespace

Wiring::Wiring(const Pinout& pinout, const std::vector<Signal>& signals, const Names& maps,
               const std::string& file)
    : pinout_(pinout) {
  for (const Signal& signal : signals) wires_.resize(std::max(wires_.size(), signal.channel + 1));
  for (const std::string& choice : maps) map(choice, signals);
  match(signals, file);
  for (const Pin& pin : pinout.pins()) {
    if (!pin.strobe || (wired_ & pin.input->mask()) != 0) continue;
    throw InputError({file}, fmt::format("no signal matches the strobe {0}: {1}. Name one with "
                                         "--map {0}=SIGNAL",
                                         pin.name, list_signals(signals)));
  }
}

void Wiring::map(const std::string& choice, const std::vector<Signal>& signals) {
  const Place place{"--map " + choice};
  const std::size_t equals = choice.find('=');
  if (equals == std::string::npos) throw InputError(place, "expected PIN=SIGNAL");
  const PinBits bits = pinout_.need_input(choice.substr(0, equals), place);
  if ((wired_ & bits.input_mask()) != 0) throw InputError(place, "that pin is mapped twice");

  // NAME[3] may be a signal of its own, or one bit of a bus.
  const std::string name = lower(choice.substr(equals + 1));
  const std::size_t open = name.rfind('[');
  const auto index = open == std::string::npos
                         ? std::nullopt
                         : parse_number(trim_right(name.substr(open + 1), "]"));
  const Signal* found = nullptr;
  std::optional<int> bit;
  for (const Signal& signal : signals) {
    const auto offset =
        index.value_or(0) - static_cast<std::uint64_t>(signal.low_index.value_or(0));
    const bool whole = is_called(signal, name);
    if (!whole && !(index && offset < static_cast<std::uint64_t>(signal.width) &&
                    is_called(signal, name.substr(0, open)))) {
      continue;
    }
    if (found != nullptr && found->channel != signal.channel) {
      throw InputError(place, fmt::format("that could be {} or {}; give its scope too",
                                          found->full_name(), signal.full_name()));
    }
    found = &signal;
    if (!whole) bit = static_cast<int>(offset);
  }
  if (found == nullptr) throw InputError(place, "no such signal: " + list_signals(signals));
  if ((bit ? 1 : found->width) != bits.width) {
    throw InputError(place, fmt::format("{} is {} wide, and the signal {}", bits.name(),
                                        counted(static_cast<std::size_t>(bits.width), "bit"),
                                        bit ? 1 : found->width));
  }
  connect(*found, bits, bit.value_or(0));
}

void Wiring::match(const std::vector<Signal>& signals, const std::string& file) {
  // Our own waves show each pin in several scopes, of which "host" is the stimulus.
  const auto in_host_scope = [](const Signal& s) { return s.scope.starts_with("dispsim.host"); };
  const bool own_waves = std::ranges::any_of(signals, in_host_scope);
  const Levels mapped_pins = wired_;
  const auto mapped_channels = wires_;
  std::vector<std::pair<const Signal*, Levels>> matched;

  for (const Signal& signal : signals) {
    const auto bits = bits_named_by(pinout_, signal);
    if (!bits || (own_waves && !in_host_scope(signal))) continue;
    if (!mapped_channels[signal.channel].empty() || (bits->input_mask() & mapped_pins) != 0)
      continue;
    const Place place{file, signal.line};
    if (bits->width == 1 && signal.width > 1) {
      throw InputError(place,
                       fmt::format("{0} is wider than {1}; name its signal with --map {1}=SIGNAL",
                                   signal.full_name(), bits->name()));
    }
    // A bus of four numbered from 0 is far more likely the upper half than the lower.
    if (bits->width != signal.width || (bits->width > 1 && bits->low == 0 && !bits->whole())) {
      throw InputError(place, fmt::format("{0} is not as wide as {1}; say which bits it is, as in "
                                          "--map '{1}[7:4]={2}'",
                                          signal.full_name(), bits->pin->name, signal.name));
    }
    const auto rival = std::ranges::find_if(
        matched, [&](const auto& other) { return (other.second & bits->input_mask()) != 0; });
    if (rival == matched.end()) {
      matched.emplace_back(&signal, bits->input_mask());
      connect(signal, *bits);
    } else if (rival->first->channel != signal.channel) {
      throw InputError(place,
                       fmt::format("both {0} and {1} match {2}; choose with --map {2}={0}",
                                   rival->first->full_name(), signal.full_name(), bits->name()));
    }
  }
}

void Wiring::connect(const Signal& signal, const PinBits& bits, int signal_bit) {
  for (int i = 0; i < bits.width; ++i) {
    const int from = signal.ascending ? signal.width - 1 - (signal_bit + i) : signal_bit + i;
    wires_[signal.channel].push_back({from, PinBits{bits.pin, bits.low + i, 1}.input_mask()});
  }
  wired_ |= bits.input_mask();
  description_.push_back(
      lower(bits.name()) == lower(signal.name) ? bits.name() : bits.name() + "=" + signal.name);
}

Levels Wiring::apply(const Sample& sample, Levels& levels) const {
  if (sample.channel >= wires_.size()) return 0;
  Levels given = 0;
  for (const Wire& wire : wires_[sample.channel]) {
    const auto has = [&](std::uint64_t field) { return (field >> wire.signal_bit & 1) != 0; };
    if (has(sample.known)) {
      levels = (levels & ~wire.pin) | (has(sample.value) ? wire.pin : 0);
      given |= wire.pin;
    } else if (has(sample.floating) && (wire.pin & pinout_.two_way()) != 0) {
      levels = (levels & ~wire.pin) | (pinout_.idle() & wire.pin);
      given |= wire.pin;
    }
  }
  return given;
}

}  // namespace dispsim
