// Which of a capture's signals is which of the chip's pins.
#pragma once

#include <string>
#include <vector>

#include "sim/bench/pins.h"
#include "sim/formats/captures/capture.h"

namespace dispsim {

class Wiring {
 public:
  // `maps` holds the user's PIN=SIGNAL choices; the other pins are matched by name.
  Wiring(const Pinout& pinout, const std::vector<Signal>& signals, const Names& maps,
         const std::string& file);

  Levels wired() const { return wired_; }
  bool uses(std::size_t channel) const { return !wires_[channel].empty(); }

  // Applies a sample to `levels`, and returns the bits that it gave a level. An unknown bit keeps
  // its level, so that becoming known again is no edge; a floating data bus rests at its idle
  // level.
  Levels apply(const Sample& sample, Levels& levels) const;

  // "RS=mcu.RS", and so on.
  const Names& description() const { return description_; }

 private:
  struct Wire {
    int signal_bit;
    Levels pin;
  };

  void map(const std::string& choice, const std::vector<Signal>& signals);
  void match(const std::vector<Signal>& signals, const std::string& file);
  void connect(const Signal& signal, const PinBits& bits, int signal_bit = 0);

  const Pinout& pinout_;
  std::vector<std::vector<Wire>> wires_;  // by channel
  Levels wired_ = 0;
  Names description_;
};

}  // namespace dispsim
