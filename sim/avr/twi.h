// The TWI peripheral as the only master of an I2C bus, bit by bit on its pins.
#pragma once

#include <deque>

#include "sim/avr/ports.h"

struct avr_twi_t;

namespace dispsim::avr {

class Twi {
 public:
  Twi(Core& core, Ports& ports, avr_twi_t& registers);

 private:
  enum class Move { sda_low, sda_high, scl_low, scl_high, sample, started, byte_done, stopped };
  struct Due {
    Cycle after;  // the one before
    Move move;
  };
  enum class Phase { idle, addressing, writing, reading };

  void write_control(std::uint8_t value);
  void switch_off();
  void plan();
  void plan_rise(bool sda);
  void plan_start();
  void plan_byte(unsigned nine_bits);
  Cycle half_period() const;

  Cycle step(Cycle when);
  void make(Move move, Cycle when);
  void end_byte();
  void report(std::uint8_t status);
  void set_status(std::uint8_t status);
  void set_line(PortPin pin, bool high);

  Core& core_;
  Ports& ports_;
  avr_twi_t& registers_;
  PortPin scl_, sda_;
  Core::Timer timer_;

  std::deque<Due> moves_;
  Phase phase_ = Phase::idle;
  bool sda_high_ = true;
  unsigned heard_ = 0;  // the bits on SDA, the newest lowest
};

}  // namespace dispsim::avr
