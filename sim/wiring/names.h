// What a signal's name says: which pin it stands for, and which other signals it belongs with.
#pragma once

#include <optional>
#include <string>

#include "sim/model/pins.h"
#include "sim/wiring/signal.h"

namespace dispsim {

// Of tb.o_lcd1_db4, the pin is DB, the family "lcd1", the stem "db" and the number 4.
struct PinName {
  const Pin* pin;
  std::string family;
  std::string stem;
  std::optional<int> number = {};
  bool by_other_name = false;
  int doubt = 0;  // more for an alias, and for the inner side of a port such as db_in
};

// Only the board's inputs are known.
std::optional<PinName> read_name(const Pinout& pinout, const std::string& name);

// Whether a name or a family has a word such as "lcd" in it.
bool speaks_of_a_display(const std::string& name);

}  // namespace dispsim
