#include "sim/wiring/wiring.h"

#include <algorithm>

namespace dispsim {

void Wiring::connect(const Connection& connection) {
  connections_.push_back(connection);
  const PinBits& pin = connection.pin;
  if (!pin.pin->input) return;
  wired_ |= pin.input_mask();
  for (int i = 0; i < pin.width; ++i) {
    const ChannelBit from = connection.signal.bits[static_cast<std::size_t>(i)];
    wires_.resize(std::max(wires_.size(), from.channel + 1));
    wires_[from.channel].push_back(
        {from.position, PinBits{pin.pin, pin.low + i, 1}.input_mask(), connection.inverted});
  }
}

bool Wiring::has_any_of(const PinBits& bits) const {
  return std::ranges::any_of(connections_,
                             [&](const Connection& other) { return other.pin.overlaps(bits); });
}

const Pin* Wiring::unwired_strobe() const {
  for (const Pin& pin : pinout_->pins()) {
    if (pin.strobe && !has_any_of(PinBits::all(pin))) return &pin;
  }
  return nullptr;
}

PinSetting Wiring::apply(const Sample& sample) const {
  PinSetting setting;
  if (sample.channel >= wires_.size()) return setting;
  for (const Wire& wire : wires_[sample.channel]) {
    const auto has = [&](std::uint64_t field) { return (field >> wire.position & 1) != 0; };
    const bool two_way = (wire.pin & pinout_->two_way()) != 0;
    // A pull-up lifts a pin that nothing else drives, but gives way on a two-way one.
    const bool lifted = has(sample.pulled_up) && !two_way;
    setting.pins |= wire.pin;
    if (has(sample.known) || lifted) {
      setting.driven |= wire.pin;
      if ((lifted || has(sample.value)) != wire.inverted) setting.levels |= wire.pin;
    } else if (!has(sample.floating) || (kind_ == HostKind::capture && !two_way)) {
      setting.unknown |= wire.pin;
    }
  }
  return setting;
}

Strings Wiring::description() const {
  Strings words;
  for (const auto& [pin, signal, inverted] : connections_) {
    const std::string source = kind_ == HostKind::capture ? signal.name
                               : signal.width() == 8      ? signal.name
                               : signal.width() == 1
                                   ? signal.name + std::to_string(*signal.low_index)
                                   : signal.full_name();
    words.push_back(lower(pin.name()) == lower(source) ? pin.name() : pin.name() + "=" + source);
  }
  return words;
}

}  // namespace dispsim
