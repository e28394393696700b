// An AVR on simavr, seen through its ports.
#pragma once

#include <cstdint>
#include <memory>
#include <string>
#include <vector>

#include "sim/avr/elf.h"
#include "sim/base/quantity.h"

struct avr_t;
struct avr_ioport_t;

namespace dispsim::avr {

class Mcu {
 public:
  struct PortState {
    std::uint8_t port;  // for an input, 1 is its pull-up
    std::uint8_t ddr;   // 1 is an output

    PortState masked(std::uint8_t bits) const {
      return {static_cast<std::uint8_t>(port & bits), static_cast<std::uint8_t>(ddr & bits)};
    }
    bool operator==(const PortState&) const = default;
  };

  Mcu(const Firmware& firmware, const std::string& name, std::uint32_t hertz);
  Mcu(const Mcu&) = delete;
  Mcu& operator=(const Mcu&) = delete;

  // Their letters. A port is known by its place here.
  std::string ports() const;
  PortState state(std::size_t port) const;
  void set_inputs(std::size_t port, std::uint8_t mask, std::uint8_t levels);

  // Runs one instruction, or sleeps a little. False once nothing can ever run again.
  bool step();
  // Whether the next instruction may read a port's pins.
  bool about_to_read_pins() const;

  Time now() const { return now_; }
  std::uint32_t address() const { return address_; }  // of the last instruction, in bytes
  bool used_spi() const { return used_spi_; }

 private:
  struct Closer {
    void operator()(avr_t* avr) const;
  };

  void load(const Firmware& firmware);
  void quieten();
  std::uint16_t word_at(std::uint32_t address) const;

  std::string file_;
  std::unique_ptr<avr_t, Closer> avr_;
  std::vector<avr_ioport_t*> ports_;
  Time now_{};
  std::uint32_t address_ = 0;
  bool used_spi_ = false;
};

}  // namespace dispsim::avr
