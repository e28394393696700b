// The serial port, which runs on SPCL alone. Its frame is project-defined:
//
//    A3 A2 A1 A0  read  -  -  -  D7 D6 D5 D4 D3 D2 D1 D0
#pragma once

#include <cstdint>
#include <optional>

#include "events.h"
#include "pins.h"
#include "registers.h"

namespace dispsim::golden::hx8218 {

class Spi {
 public:
  // Returns the transfer that this change of the pins completed.
  std::optional<SpiTransfer> change(const Inputs& before, const Inputs& after);

  // Empty while the chip does not drive the pin.
  std::optional<bool> spda() const { return frame_.spda; }
  const Registers& registers() const { return registers_; }

 private:
  struct Frame {
    unsigned rises = 0;
    SpiTransfer transfer;
    std::optional<bool> spda;
  };

  std::optional<SpiTransfer> rise(bool bit);
  void fall();

  Frame frame_;
  Registers registers_;
};

}  // namespace dispsim::golden::hx8218
