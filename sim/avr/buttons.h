// The buttons that typed keys press, from the arguments of --button.
#pragma once

#include <map>
#include <optional>
#include <string>

#include "sim/avr/pin_names.h"
#include "sim/bench/bench.h"

namespace dispsim::avr {

class Buttons {
 public:
  // Throws InputError. Every button starts released.
  Buttons(const Strings& choices, const PinNames& names, Bench& bench);

  // False if the key has no button. A terminal does not tell when a key is let go, so the button
  // stays down for a moment, which the key's repeats prolong.
  bool press(const std::string& key);
  void release_those_due();

 private:
  struct Button {
    std::string pin;
    Action press;
    Action release;
    std::optional<Time> down_until = {};
  };

  Button make_button(const std::string& choice, const std::string& target,
                     const PinNames& names) const;

  Bench& bench_;
  std::map<std::string, Button> buttons_;
};

}  // namespace dispsim::avr
