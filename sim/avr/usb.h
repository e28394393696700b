// The ATmega32U4's USB controller, with a computer on it that opens the serial port of Arduino's
// core at once. Bytes pass with no packets, and take no time.
#pragma once

#include <array>
#include <deque>
#include <functional>

#include "sim/avr/core.h"

namespace dispsim::avr {

class UsbSerial {
 public:
  static bool is_in(const Core& core);

  UsbSerial(Core& core, std::deque<char>& to_send, std::function<void(std::uint8_t)> receive);

  bool is_attached() const;

 private:
  enum class Endpoint { control, bulk_out, bulk_in, other };

  Endpoint selected() const;
  std::deque<char>* incoming();
  Cycle enumerate(Cycle when);

  Core& core_;
  std::deque<char>& to_send_;
  Core::Timer timer_;
  avr_int_vector_t general_{};
  avr_int_vector_t endpoint_{};
  std::array<std::uint8_t, 8> kinds_{};  // each endpoint's UECFG0X
  std::deque<char> request_;
  std::size_t steps_taken_ = 0;
};

}  // namespace dispsim::avr
