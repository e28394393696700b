#include "sim/avr/pin_names.h"

#include <fmt/core.h>

namespace dispsim::avr {

PinNames::PinNames(Mcu& mcu, const Arduino* arduino) : mcu_(mcu), arduino_(arduino) {
  for (const char letter : mcu.ports().letters())
    signals_.push_back(make_signal("", {'P', letter}, 8, signals_.size(), 0));
  const auto& [ss, sck, mosi, miso] = mcu.core().family().spi;
  const auto& [scl, sda] = mcu.core().family().twi;
  for (const auto& [name, pin] : {std::pair{"SS", ss},
                                  {"SCK", sck},
                                  {"MOSI", mosi},
                                  {"MISO", miso},
                                  {"SCL", scl},
                                  {"SDA", sda}})
    add(name, pin);
  if (arduino == nullptr) return;
  for (std::size_t i = 0; i < arduino->analog.size(); ++i)
    add(fmt::format("A{}", i), arduino->analog[i].port);
  for (const char* prefix : {"", "D"}) {
    for (std::size_t i = 0; i < arduino->digital.size(); ++i)
      add(prefix + std::to_string(i), arduino->digital[i]);
  }
}

void PinNames::add(const std::string& name, const std::string& port_pin) {
  if (port_pin.empty()) return;
  const PortPin pin = mcu_.ports().named(port_pin);
  if (pin.port != std::string::npos) signals_.push_back({"", name, {{pin.port, pin.bit}}});
}

void PinNames::need_board_for(const std::string& name, const Place& place) const {
  const bool is_arduinos =
      !name.empty() && name.find_first_not_of("!,ADad0123456789") == std::string::npos;
  if (arduino_ == nullptr && is_arduinos)
    throw InputError(place,
                     "Arduino's pin names need --board; otherwise name a port's pin, such as PB3");
}

Wiring PinNames::wire(const Pinout& pinout, WiringChoices choices) const {
  for (const std::string& map : choices.maps) {
    if (const auto sides = split_assignment(map)) need_board_for(sides->second, {"--map " + map});
  }
  const Wiring chosen = wire_as_chosen(pinout, HostKind::live, signals_, choices);
  for (const Pin& pin : pinout.pins()) {
    if (pin.open_drain && !chosen.has_any_of(PinBits::all(pin)) &&
        !mcu_.core().family().twi.scl.empty())
      choices.maps.push_back(pin.name + "=" + pin.name);
  }
  Wiring wiring = wire_as_chosen(pinout, HostKind::live, signals_, choices);
  if (const Pin* strobe = wiring.unwired_strobe()) {
    throw InputError(
        {"--map"},
        fmt::format("the strobe {0} is not wired; name each pin's port, as in --map {0}={1}",
                    strobe->name, arduino_ != nullptr ? "11" : "PB3"));
  }
  return wiring;
}

PortPin PinNames::pin(const Value& name) const {
  need_board_for(name.text(), name.place());
  const Signal signal = need_signal(name.text(), signals_, HostKind::live, name.place());
  if (signal.width() != 1) name.fail("name one pin, such as PB3");
  return {signal.bits[0].channel, signal.bits[0].position};
}

PinNames::AnalogInputs PinNames::analog_inputs() const {
  AnalogInputs inputs;
  const auto offer = [&](const std::string& as, int channel) {
    if (!mcu_.adc().has(channel)) return;
    inputs.names.push_back(as);
    inputs.channels.push_back(channel);
  };
  for (std::size_t i = 0; arduino_ != nullptr && i < arduino_->analog.size(); ++i)
    offer(fmt::format("A{}", i), arduino_->analog[i].channel);
  for (int channel = 0; channel < Adc::kMostChannels; ++channel)
    offer(fmt::format("ADC{}", channel), channel);
  return inputs;
}

bool PinNames::is_analog(const std::string& name) const {
  return find_name(analog_inputs().names, name).has_value();
}

int PinNames::adc_channel(const Value& name) const {
  const auto [names, channels] = analog_inputs();
  if (names.empty()) name.fail("this AVR has no ADC");
  return channels[name.index_in("analog input", names)];
}

}  // namespace dispsim::avr
