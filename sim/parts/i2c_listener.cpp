#include "sim/parts/i2c_listener.h"

namespace dispsim::i2c {

Listener::Heard Listener::watch(const PinChange& change) {
  Heard heard{settle(change.time), {}};
  if (change.changed(kSda) && kScl.high(change.before)) {
    moved_ = change.time;
    moved_down_ = change.fell(kSda);
  }
  if (change.fell(kScl)) {
    // On a free bus the host can only have meant a START, however briefly it held it.
    if (moved_ && moved_down_ && !busy_) heard.condition = confirm();
    moved_.reset();
  }
  if (change.rose(kScl) && busy_) heard.byte = take_bit(kSda.high(change.after));
  return heard;
}

std::optional<Condition> Listener::settle(Time now) {
  if (!moved_ || now - *moved_ < kBridge) return std::nullopt;
  return confirm();
}

Condition Listener::confirm() {
  // The last rise of SCL belongs to the condition.
  const Condition condition{moved_down_, moved_.value_or(Time{}),
                            header_ && bits_ > 0 ? bits_ - 1 : 0,
                            static_cast<std::uint8_t>(header_.value_or(0) >> 1)};
  busy_ = moved_down_;
  moved_.reset();
  header_.reset();
  bits_ = 0;
  return condition;
}

std::optional<Byte> Listener::take_bit(bool level) {
  if (++bits_ <= 8) {
    byte_ = static_cast<std::uint8_t>(byte_ << 1 | (level ? 1 : 0));
    return std::nullopt;
  }
  bits_ = 0;
  const std::uint8_t header = header_.value_or(byte_);
  Byte heard{static_cast<std::uint8_t>(header >> 1), (header & 1) != 0, {}, !level};
  if (header_) heard.data = byte_;
  header_ = header;
  return heard;
}

}  // namespace dispsim::i2c
