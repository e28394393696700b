// The SPI peripheral as a master, bit by bit on its pins.
#pragma once

#include "sim/avr/ports.h"

struct avr_spi_t;

namespace dispsim::avr {

class Spi {
 public:
  Spi(Core& core, Ports& ports, avr_spi_t& registers);

 private:
  bool has(std::uint8_t control_bit) const;
  void write_control();
  void write_data(std::uint8_t byte);
  void clear_flags_if_seen();
  Cycle step(Cycle when);
  void drive_pins();

  Core& core_;
  Ports& ports_;
  avr_spi_t& registers_;
  PortPin sck_, mosi_, miso_;
  Core::Timer timer_;

  int edges_left_ = 0;  // of SCK, in the byte under way
  std::uint8_t shifting_ = 0;
  std::uint8_t received_ = 0;
  bool mosi_level_ = true;
  bool flags_seen_ = false;
};

}  // namespace dispsim::avr
