// A UART's baud rate, its transmitter and its flags. The receiver is simavr's.
#pragma once

#include <avr_uart.h>

#include "sim/avr/core.h"

namespace dispsim::avr {

class Uart {
 public:
  // It gives each byte to `send` as soon as the transmitter has accepted it.
  Uart(Core& core, avr_uart_t& registers, Core::Write send);

 private:
  void watch_settings();
  void set_frame_time();
  void write_data(std::uint8_t byte);
  Cycle end_frame(Cycle when);

  Core& core_;
  avr_uart_t& registers_;
  Core::Write send_;
  Core::Timer frame_;
  // Older AVRs have these two at one address.
  std::uint8_t ucsrc_ = 0;
  std::uint8_t ubrrh_ = 0;
};

}  // namespace dispsim::avr
