// The ADC, and the voltages on its inputs. simavr's converts when the result is read, and so from
// whichever input is chosen by then.
#pragma once

#include <avr_adc.h>

#include <array>
#include <optional>

#include "sim/avr/core.h"

namespace dispsim::avr {

class Adc {
 public:
  static constexpr int kMostChannels = 16;

  explicit Adc(Core& core);

  bool has(int channel) const;
  void set(int channel, unsigned millivolts);
  // As the AVR also does when it goes to sleep to reduce noise.
  void start_conversion();

 private:
  void watch_triggers();
  avr_adts_type trigger() const;
  void write_control(std::uint8_t value);
  Cycle sample();
  unsigned input_millivolts();
  Cycle finish(Cycle when);
  unsigned data_register() const;

  Core& core_;
  avr_adc_t* registers_ = nullptr;
  Core::Timer conversion_;
  std::array<std::optional<unsigned>, kMostChannels> millivolts_;
  std::vector<avr_adts_type> triggers_{avr_adts_free_running};  // those that are simulated
  unsigned sampled_ = 0;
  unsigned result_ = 0;
  bool is_first_ = true;    // since the ADC was switched on
  bool is_locked_ = false;  // from a read of ADCL until one of ADCH
};

}  // namespace dispsim::avr
