// Golden model of the PCF8574 I2C port expander.
//
//              +-----------+
//    SCL   --> |           |
//    SDA   <-> |  PCF8574  | <-> P0-P7   0 pulls the pin low; 1 is a weak pull-up
//    A0-A2 --> |           |
//              +-----------+
//
// Time passes in samples of the core's clock, and matters only to the bridge that a START or a STOP
// must outlast. docs/reference/pcf8574.md says what happens on which edge.
//
// Left out: the INT pin, currents, the strong pull-up that briefly helps a port to rise, and the
// bus's timing limits. A0-A2 are fixed, as part of the address. SCL and SDA arrive here after their
// hold-off.
#pragma once

#include <cstdint>

namespace dispsim::golden::pcf8574 {

// The levels that the others on each wire give it.
struct Inputs {
  bool scl = true;
  bool sda = true;  // without the chip's own pull
  std::uint8_t p = 0xFF;
};

struct Outputs {
  bool pulls_sda = false;
  std::uint8_t latch = 0xFF;

  bool operator==(const Outputs&) const = default;
};

// What a change of the pins completed, for a rule checker.
struct Event {
  enum class Kind {
    none,
    address,  // the eighth rise after a START, for any address; the byte ends in the direction bit
    written,  // the ninth rise, as the byte reaches the latch
    read,     // the eighth rise of a byte that the chip sent
  };

  Kind kind = Kind::none;
  std::uint8_t byte = 0;

  bool operator==(const Event&) const = default;
};

class Chip {
 public:
  enum class Phase { idle, address, write, read };

  // The address has seven bits. The default bridge is that of a core at 48 or 50 MHz.
  explicit Chip(std::uint8_t address, Inputs at_power_on = {}, std::uint64_t bridge_samples = 18)
      : address_(address), bridge_samples_(bridge_samples), inputs_(at_power_on) {}

  // `samples` is how many of the core's clocks have passed since the previous call, so 1 is the
  // very next sample. The pins kept their previous levels in between. Any count costs the same,
  // and 0 counts as 1.
  Event set_inputs(Inputs inputs, std::uint64_t samples = 1000);

  Outputs outputs() const { return outputs_; }
  Phase phase() const { return phase_; }
  unsigned rises() const { return rises_; }

 private:
  void hold(std::uint64_t samples);
  Event rise();
  Event ninth_rise();
  void fall();

  // The chip hears its own pull, as everyone on the wire does.
  bool sda_wire() const { return inputs_.sda && !outputs_.pulls_sda; }

  std::uint8_t address_;
  std::uint64_t bridge_samples_;
  Inputs inputs_;
  Outputs outputs_;
  Phase phase_ = Phase::idle;
  unsigned rises_ = 0;        // of SCL in this byte, from 0 to 8
  std::uint8_t byte_ = 0;     // being received or sent
  std::uint64_t bridge_ = 0;  // samples that a condition must still last; 0 if none is waiting
};

}  // namespace dispsim::golden::pcf8574
