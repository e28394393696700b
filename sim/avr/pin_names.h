// What a user may call an AVR's pins: PB4, SCK, and on a board also 12, D12 and A0.
#pragma once

#include <vector>

#include "sim/avr/arduino.h"
#include "sim/avr/mcu.h"
#include "sim/wiring/mapping.h"

namespace dispsim::avr {

class PinNames {
 public:
  // `arduino` may be null. Each port is a channel.
  PinNames(Mcu& mcu, const Arduino* arduino);

  // These throw InputError. SCL and SDA go to the TWI's pins, unless they are mapped.
  Wiring wire(const Pinout& pinout, WiringChoices choices) const;
  PortPin pin(const Value& name) const;
  int adc_channel(const Value& name) const;

  const std::vector<Signal>& signals() const { return signals_; }
  bool is_analog(const std::string& name) const;

 private:
  struct AnalogInputs {
    Strings names;
    std::vector<int> channels;
  };

  AnalogInputs analog_inputs() const;
  void add(const std::string& name, const std::string& port_pin);
  void need_board_for(const std::string& name, const Place& place) const;

  Mcu& mcu_;
  const Arduino* arduino_;
  std::vector<Signal> signals_;
};

}  // namespace dispsim::avr
