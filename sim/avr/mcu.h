// A whole AVR. simavr runs its instructions and ports, and knows where its registers are. The rest
// is ours, because simavr's is missing, moves no pins or departs from the datasheet.
#pragma once

#include <cstdint>
#include <deque>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "sim/avr/adc.h"
#include "sim/avr/calls.h"
#include "sim/avr/counter.h"
#include "sim/avr/eeprom.h"
#include "sim/avr/interrupts.h"
#include "sim/avr/mishaps.h"
#include "sim/avr/serial.h"
#include "sim/avr/spi.h"
#include "sim/avr/twi.h"
#include "sim/avr/watchdog.h"

namespace dispsim::avr {

struct McuOptions {
  std::string name;
  std::uint32_t hertz;
  Time startup;  // from power-on or any other reset, until the first instruction
};

class Mcu {
 public:
  Mcu(const Firmware& firmware, const McuOptions& options);

  const Core& core() const { return core_; }
  Ports& ports() { return ports_; }
  Serial& serial() { return serial_; }
  Adc& adc() { return adc_; }

  Time now() const { return core_.now(); }
  // Runs to this time, or up to an instruction past it. It may stop early, and does so once a
  // wired pin has changed.
  void run_towards(Time time);

  void press_reset(Time held_for);
  const Mishaps& mishaps() const { return mishaps_; }
  // Whether it is in an empty loop, or asleep with its interrupts off.
  bool has_halted() const {
    return state_ == State::looping || (state_ != State::running && core_.avr()->sreg[S_I] == 0);
  }

  // The address of the last instruction, and then those of its callers.
  void list_calls(std::vector<std::uint32_t>& addresses) const;

 private:
  enum class State { running, looping, idle, clock_stopped };

  void add_peripherals();
  void add_prescaler();
  void execute_until(Cycle end);
  bool execute_specially(Opcode code);
  void execute(Opcode code);
  void go_to_sleep();
  bool wake();
  void wait_until(Cycle end);
  void reset(Time held_for, bool by_watchdog);

  Core core_;
  Ports ports_;
  Serial serial_;
  Adc adc_;
  std::optional<Spi> spi_;
  std::optional<Twi> twi_;
  std::optional<Watchdog> watchdog_;
  std::optional<Eeprom> eeprom_;
  std::deque<Counter> counters_;
  std::unique_ptr<Interrupts> interrupts_;
  Calls calls_;
  Mishaps mishaps_;

  Time startup_;
  Time held_until_;
  State state_ = State::running;
  std::uint32_t address_ = 0;
  bool has_started_ = false;  // since the last reset
  Cycle prescaler_unlocked_until_ = 0;
};

}  // namespace dispsim::avr
