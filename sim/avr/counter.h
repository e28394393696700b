// A timer/counter, in each of its waveform generation modes. simavr's never counts down, and loses
// its count whenever it is set up anew.
#pragma once

#include <avr_timer.h>

#include <optional>
#include <vector>

#include "sim/avr/ports.h"

namespace dispsim::avr {

class Counter {
 public:
  Counter(Core& core, Ports& ports, avr_timer_t& registers);

 private:
  enum class Waveform { normal, ctc, fast_pwm, phase_correct, phase_and_frequency_correct };
  enum class Top { fixed, ocra, ocrc, icr };
  struct Mode {
    Waveform waveform = Waveform::normal;
    Top top = Top::fixed;
    unsigned fixed_top = 0xFF;
  };
  // So many ticks of the timer's clock come in so many cycles.
  struct Rate {
    Cycle ticks = 0;
    Cycle cycles = 1;
  };
  // An output compare unit.
  struct Compare {
    avr_timer_comp_t* registers;
    std::optional<PortPin> pin;
    unsigned written = 0;  // to OCRnx, which the PWM modes buffer
    unsigned value = 0;
    bool level = false;
    std::optional<bool> on_pin = {};
  };

  void watch_controls();
  void watch_values();
  void watch_pins();
  void on_change(std::uint16_t address, Core::Write change);
  void on_word_write(std::uint16_t low, std::uint16_t high, std::function<void(unsigned)> write);
  void on_word_read(std::uint16_t low, std::uint16_t high, const unsigned& value);

  unsigned clock_select() const;
  Mode chosen_mode() const;
  Rate chosen_rate() const;
  bool is_pwm() const { return mode_.waveform >= Waveform::fast_pwm; }
  bool is_dual_slope() const { return mode_.waveform >= Waveform::phase_correct; }
  unsigned max() const { return registers_.r_tcnth != 0 ? 0xFFFF : 0xFF; }
  unsigned top() const;
  unsigned output_mode(const Compare& unit) const;

  void catch_up(Cycle cycle);
  void count_to(Cycle cycle);
  unsigned quiet_ticks() const;
  Cycle next_event() const;
  void tick();
  void match(Compare& unit, bool counts_down);
  void load_buffers();
  void drive_pins(std::optional<Cycle> cycle = {});

  Core& core_;
  Ports& ports_;
  avr_timer_t& registers_;
  Core::Timer timer_;
  std::vector<Compare> units_;

  Mode mode_;
  Rate rate_;
  Cycle counted_until_ = 0;
  unsigned count_ = 0;
  unsigned icr_ = 0;
  std::uint8_t temp_ = 0;  // the high byte of a 16-bit access
  bool counts_down_ = false;
  bool match_is_blocked_ = false;  // for one tick after TCNTn is written
};

}  // namespace dispsim::avr
