// A whole AVR. simavr runs its instructions, timers, UARTs and ADC. Sleep, resets, the clock's
// prescaler, the watchdog, SPI and TWI are ours, because simavr's are missing or move no pins.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "sim/avr/adc.h"
#include "sim/avr/calls.h"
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

  // The address of the last instruction, and then those of its callers.
  void list_calls(std::vector<std::uint32_t>& addresses) const;

 private:
  enum class State { running, looping, idle, clock_stopped };

  void add_prescaler();
  void execute_until(Cycle end);
  bool execute_specially(Opcode code);
  void go_to_sleep();
  bool wake();
  void wait_until(Cycle end);
  void reset_by_watchdog();

  std::string file_;
  Core core_;
  Ports ports_;
  Serial serial_;
  Adc adc_;
  std::optional<Spi> spi_;
  std::optional<Twi> twi_;
  std::optional<Watchdog> watchdog_;
  Calls calls_;

  Time startup_;
  Time held_until_;
  State state_ = State::running;
  std::uint32_t address_ = 0;
  Cycle prescaler_unlocked_until_ = 0;
};

}  // namespace dispsim::avr
