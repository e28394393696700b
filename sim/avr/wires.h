// The wires between an AVR's ports and a chip's pins, over which the two run in step.
#pragma once

#include <string>
#include <vector>

#include "sim/avr/mcu.h"
#include "sim/bench/bench.h"

namespace dispsim::avr {

// The AVR runs through the bench's waits for as long as this lives.
class Wires final : public Peer {
 public:
  // `maps` holds the user's PIN=PORT choices.
  Wires(Mcu& mcu, Bench& bench, const Pinout& pinout, const Names& maps, std::string file);
  Wires(const Wires&) = delete;
  Wires& operator=(const Wires&) = delete;
  ~Wires() override { bench_.attach(nullptr); }

  void run_until(Time time) override;

  const Names& description() const { return description_; }

 private:
  struct Wire {
    PinBits chip;
    std::size_t port;
    int low;  // the port's bit for the chip's lowest
    Mcu::PortState driven = {};

    std::uint8_t mask() const { return static_cast<std::uint8_t>(low_bits(chip.width) << low); }
  };

  void connect(const std::string& map, const Pinout& pinout, const Pinout& ports);
  void to_chip();
  void to_mcu();

  Mcu& mcu_;
  Bench& bench_;
  std::string file_;
  std::vector<Wire> wires_;
  Names description_;
  Time next_look_{};
};

}  // namespace dispsim::avr
