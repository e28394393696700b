// The wires between an AVR's ports and a board's pins, over which the two run in step.
#pragma once

#include <string>
#include <vector>

#include "sim/avr/mcu.h"
#include "sim/bench/bench.h"
#include "sim/wiring/mapping.h"

namespace dispsim::avr {

// Each port is a channel.
Wiring wire_ports(const Mcu& mcu, const Pinout& pinout, const WiringChoices& choices);

// The AVR runs through the bench's waits for as long as this lives.
class Wires final : public Peer {
 public:
  Wires(Mcu& mcu, Bench& bench, const Wiring& wiring, std::string file);
  Wires(const Wires&) = delete;
  Wires& operator=(const Wires&) = delete;
  ~Wires() override { bench_.attach(nullptr); }

  void run_until(Time time) override;

 private:
  struct Port {
    std::size_t number;
    std::uint8_t wired;  // which of its bits
    Mcu::PortState state = {};
  };

  void to_board();
  void refuse_driven_outputs() const;
  void to_mcu();

  Mcu& mcu_;
  Bench& bench_;
  const Wiring& wiring_;
  std::string file_;
  std::vector<Port> ports_;
  Time next_look_{};
};

}  // namespace dispsim::avr
