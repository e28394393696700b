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

bool Wiring::uses(const Signal& signal) const {
  return std::ranges::any_of(connections_, [&](const Connection& other) {
    return std::ranges::find_first_of(other.signal.bits, signal.bits) != other.signal.bits.end();
  });
}

bool Wiring::has_any_of(const PinBits& bits) const {
  if (bits.pin->input && (bits.input_mask() & ties_.pins) != 0) return true;
  return std::ranges::any_of(connections_,
                             [&](const Connection& other) { return other.pin.overlaps(bits); });
}

const Pin* Wiring::unwired_strobe() const {
  for (const Pin& pin : pinout_->pins()) {
    if (pin.strobe && !has_any_of(PinBits::all(pin))) return &pin;
  }
  return nullptr;
}

const Pin* Wiring::unwired_data() const {
  for (const Pin& pin : pinout_->pins()) {
    if (pin.use == PinUse::data && !has_any_of(PinBits::all(pin))) return &pin;
  }
  return nullptr;
}

PinSetting Wiring::apply(const Sample& sample) const {
  PinSetting setting;
  if (sample.channel >= wires_.size()) return setting;
  for (const Wire& wire : wires_[sample.channel]) {
    const auto has = [&](std::uint64_t field) { return (field >> wire.position & 1) != 0; };
    const bool two_way = (wire.pin & pinout_->two_way()) != 0;
    const bool may_float = two_way || (wire.pin & pinout_->open_drain()) != 0;
    // A pull-up lifts a pin that nothing else drives, but gives way on a two-way one.
    const bool lifted = has(sample.pulled_up) && !two_way;
    setting.pins |= wire.pin;
    if (has(sample.known) || lifted) {
      setting.driven |= wire.pin;
      if ((lifted || has(sample.value)) != wire.inverted) setting.levels |= wire.pin;
    } else if (!has(sample.floating) || (kind_ == HostKind::capture && !may_float)) {
      setting.unknown |= wire.pin;
    }
  }
  return setting;
}

std::string Wiring::description() const {
  std::vector<Connection> in_order = connections_;
  std::ranges::stable_sort(in_order, {}, [](const Connection& each) { return each.pin.pin; });
  const std::string scope = in_order.empty() ? "" : in_order.front().signal.scope;
  const bool one_scope = std::ranges::all_of(
      in_order, [&](const Connection& each) { return each.signal.scope == scope; });

  Strings words;
  for (const auto& [pin, signal, inverted, typed] : in_order) {
    const std::string source = (inverted ? "!" : "") + (!typed.empty() ? typed
                                                        : one_scope    ? signal.short_name()
                                                                       : signal.full_name());
    words.push_back(lower(pin.name()) == lower(source) ? pin.name() : pin.name() + "=" + source);
  }
  if (one_scope && !scope.empty()) words.push_back("(in " + scope + ")");

  const auto levels_of = [this](const std::string& heading, Levels pins, Levels levels) {
    std::string text;
    for (const PinBits& run : runs_of(*pinout_, pins))
      text += " " + run.name() + "=" +
              format_level((levels & run.input_mask()) >> run.input().shift, run.width);
    return text.empty() ? text : heading + text;
  };
  return join(words, " ") + levels_of("; tied:", ties_.pins, ties_.levels) +
         levels_of("; idle:", pinout_->inputs() & ~wired_ & ~ties_.pins, pinout_->idle());
}

}  // namespace dispsim
