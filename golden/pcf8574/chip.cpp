#include "chip.h"

namespace dispsim::golden::pcf8574 {
namespace {

constexpr unsigned kBitsPerByte = 8;

}  // namespace

Event Chip::set_inputs(Inputs inputs, std::uint64_t samples) {
  if (samples > 1) hold(samples - 1);

  const Inputs before = inputs_;
  inputs_ = inputs;

  if (inputs.scl != before.scl) {
    // If SDA changed just before this fall, that was skew and no condition.
    bridge_ = 0;
    if (phase_ == Phase::idle) return {};
    if (inputs.scl) return rise();
    fall();
  } else if (inputs.scl && inputs.sda != before.sda && !outputs_.pulls_sda) {
    // This replaces any condition that was still waiting.
    bridge_ = bridge_samples_;
  } else {
    hold(1);
  }
  return {};
}

// Lets samples pass that do nothing to disturb a waiting condition.
void Chip::hold(std::uint64_t samples) {
  if (bridge_ == 0) return;
  if (samples < bridge_) {
    bridge_ -= samples;
    return;
  }
  // SDA has not changed since the condition, so its level tells a STOP from a START.
  phase_ = inputs_.sda ? Phase::idle : Phase::address;
  rises_ = 0;
  bridge_ = 0;
}

Event Chip::rise() {
  if (rises_ == kBitsPerByte) return ninth_rise();

  if (phase_ != Phase::read) byte_ = static_cast<std::uint8_t>(byte_ << 1 | (sda_wire() ? 1 : 0));
  if (++rises_ < kBitsPerByte) return {};

  if (phase_ == Phase::address) return {Event::Kind::address, byte_};
  if (phase_ == Phase::read) return {Event::Kind::read, byte_};
  return {};
}

Event Chip::ninth_rise() {
  rises_ = 0;
  if (phase_ == Phase::write) {
    outputs_.latch = byte_;
    return {Event::Kind::written, byte_};
  }

  if (phase_ == Phase::address) phase_ = (byte_ & 1) != 0 ? Phase::read : Phase::write;
  if (phase_ == Phase::read) {
    // After the address it is the chip's own acknowledge that asks for the first byte.
    if (sda_wire()) {
      phase_ = Phase::idle;
    } else {
      byte_ = outputs_.latch & inputs_.p;
    }
  }
  return {};
}

void Chip::fall() {
  const bool acknowledge_is_next = rises_ == kBitsPerByte;
  if (phase_ == Phase::read) {
    outputs_.pulls_sda = !acknowledge_is_next && (byte_ & (0x80 >> rises_)) == 0;
  } else if (phase_ == Phase::address && acknowledge_is_next && byte_ >> 1 != address_) {
    phase_ = Phase::idle;
  } else {
    outputs_.pulls_sda = acknowledge_is_next;
  }
}

}  // namespace dispsim::golden::pcf8574
