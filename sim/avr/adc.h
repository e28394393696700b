// The voltages on the ADC's inputs.
#pragma once

#include <avr_adc.h>

#include <bitset>
#include <vector>

#include "sim/avr/core.h"

namespace dispsim::avr {

class Adc {
 public:
  static constexpr int kMostChannels = 16;

  explicit Adc(Core& core);

  bool has(int channel) const;
  void set(int channel, unsigned millivolts);
  // As the AVR does when it goes to sleep to reduce noise.
  void start_conversion();

 private:
  Core& core_;
  avr_adc_t* registers_ = nullptr;
  std::vector<avr_adc_mux_t> inputs_;  // what each setting of the multiplexer chooses
  std::bitset<kMostChannels> given_;
};

}  // namespace dispsim::avr
