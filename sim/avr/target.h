// What the firmware runs on, from the options and from the file.
#pragma once

#include <optional>
#include <string>

#include "sim/avr/arduino.h"
#include "sim/avr/mcu.h"
#include "sim/cli/commands.h"

namespace dispsim::avr {

struct Target {
  const Arduino* arduino = nullptr;
  McuOptions mcu = {};
  bool startup_is_known = false;
  Strings warnings = {};

  std::string describe() const;
};

// An option comes before the board, and the board before the file. Throws InputError.
Target choose_target(const FirmwareArguments& arguments, const Firmware& firmware);

}  // namespace dispsim::avr
