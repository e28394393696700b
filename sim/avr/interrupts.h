// When an interrupt is taken, and how its flag is cleared. simavr queues an interrupt only at the
// moment of its event, whereas an AVR takes one whenever its flag and its enable bit are both set.
#pragma once

#include <map>
#include <vector>

#include "sim/avr/core.h"

namespace dispsim::avr {

class Interrupts {
 public:
  // Make this after every peripheral, since it wraps what they do with their registers.
  explicit Interrupts(Core& core);

  // The enabled interrupt of the highest priority that asks to be taken, or null.
  avr_int_vector_t* requested();

  // Call this after each instruction. Returns whether an interrupt was taken.
  bool serve() { return core_.avr()->interrupt_state != 0 && serve_when_due(); }
  void take(avr_int_vector_t& vector);

 private:
  void clear_by_written_ones(std::uint16_t address, const std::vector<avr_int_vector_t*>& vectors);
  void watch_for_unknown(std::uint16_t enables);
  bool serve_when_due();

  Core& core_;
  std::map<int, avr_int_vector_t*> vectors_;  // by number, which is by priority
  bool may_be_requested_ = false;
};

}  // namespace dispsim::avr
