// The user's own choices of wiring.
#pragma once

#include <string>
#include <vector>

#include "sim/wiring/wiring.h"

namespace dispsim {

// Makes the connection that `--map choice` asks for. Throws InputError.
void map_pin(Wiring& wiring, const std::string& choice, const std::vector<Signal>& signals);

// "the capture has a, b, c", for an error.
std::string list_signals(const std::vector<Signal>& signals, HostKind kind);

}  // namespace dispsim
