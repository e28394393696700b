// The serial port at the far end of the board's cable: the first UART, or USB where there is that.
#pragma once

#include <deque>
#include <optional>
#include <string>

#include "sim/avr/ports.h"
#include "sim/avr/uart.h"
#include "sim/avr/usb.h"

namespace dispsim::avr {

class Serial {
 public:
  Serial(Core& core, Ports& ports);

  // The bytes reach a UART at its own rate, from when its receiver is on.
  void send(const std::string& bytes);
  std::size_t unsent() const { return to_send_.size(); }
  const std::string& received() const { return received_; }

 private:
  void watch_uart(const Ports& ports);
  void receive(std::uint8_t byte);
  void start_sending();
  Cycle send_next(Cycle when);

  Core& core_;
  std::deque<Uart> uarts_;
  avr_uart_t* uart_ = nullptr;
  std::optional<UsbSerial> usb_;
  Core::Timer timer_;
  std::deque<char> to_send_;
  std::string received_;
};

}  // namespace dispsim::avr
