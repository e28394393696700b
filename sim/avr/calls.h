// Follows the firmware's calls and interrupts, so that a finding can name more than the line of
// digitalWrite() that moved the pin.
#pragma once

#include <sim_avr.h>

#include <cstdint>
#include <vector>

#include "sim/avr/opcodes.h"

namespace dispsim::avr {

class Calls {
 public:
  explicit Calls(const avr_t& avr) : avr_(avr) {}

  // A return address has just been pushed.
  void entered(bool by_call) {
    const std::uint16_t top = stack_pointer();
    while (!frames_.empty() && frames_.back().top <= top) frames_.pop_back();
    frames_.push_back({top, address_at(top), by_call});
  }

  // Adds the address of each call that has not returned, the latest first. Returns are not
  // followed: a frame is gone once its return address has left the stack.
  void list(std::vector<std::uint32_t>& addresses) const {
    for (auto frame = frames_.rbegin(); frame != frames_.rend(); ++frame) {
      if (frame->top >= stack_pointer() && address_at(frame->top) == frame->returns_to)
        addresses.push_back(frame->returns_to - (frame->by_call ? Opcode::kBytes : 0));
    }
  }

 private:
  struct Frame {
    std::uint16_t top;  // of the stack, with the return address on it
    std::uint32_t returns_to;
    bool by_call;
  };

  std::uint16_t stack_pointer() const {
    return static_cast<std::uint16_t>(avr_.data[R_SPL] | avr_.data[R_SPH] << 8);
  }

  std::uint32_t address_at(std::uint16_t top) const {
    std::uint32_t word = 0;
    for (int i = 1; i <= avr_.address_size; ++i)
      word = word << 8 | avr_.data[static_cast<std::uint16_t>(top + i)];
    return word * Opcode::kBytes;
  }

  const avr_t& avr_;
  std::vector<Frame> frames_;
};

}  // namespace dispsim::avr
