// The user's own choices of wiring.
#pragma once

#include <map>
#include <string>
#include <vector>

#include "sim/wiring/wiring.h"

namespace dispsim {

struct WiringChoices {
  Strings maps = {};  // PIN=SIGNAL
  Strings ties = {};  // PIN=LEVEL
};

// Makes those connections, and no others. Throws InputError.
Wiring wire_as_chosen(const Pinout& pinout, HostKind kind, const std::vector<Signal>& signals,
                      const WiringChoices& choices);

// The signal, or the bits, that a user means by this name. Throws InputError.
Signal need_signal(const std::string& name, const std::vector<Signal>& signals, HostKind kind,
                   const Place& place);

// "the capture has a, b, c", for an error.
std::string list_signals(const std::vector<Signal>& signals, HostKind kind);

// For each wired bit of a pin, the name by which a --map could give its signal to another.
std::map<std::string, std::string> signals_by_pin(const Wiring& wiring,
                                                  const std::vector<Signal>& signals);

}  // namespace dispsim
