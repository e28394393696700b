// The signals of a capture that could be a board's pins, by their names and widths.
#pragma once

#include <vector>

#include "sim/wiring/names.h"
#include "sim/wiring/wiring.h"

namespace dispsim {

// One signal, or the bits of a bus that is written bit by bit.
struct Candidate {
  PinName name;
  const Signal* first;
  std::vector<Connection> connections;
  bool bit_by_bit = false;
  bool channel_numbers = false;  // the user has said that one of its D0, D1... is another pin
};

// They take none of the pins that `chosen` has settled, and none of its signals.
std::vector<Candidate> find_candidates(const Wiring& chosen, const std::vector<Signal>& signals);

}  // namespace dispsim
