#include "sim/avr/twi.h"

#include <avr_twi.h>

namespace dispsim::avr {
namespace {

// TWCR, and then TWSR.
constexpr std::uint8_t kTwint = 0x80, kTwea = 0x40, kTwsta = 0x20, kTwsto = 0x10, kTwwc = 0x08,
                       kTwen = 0x04;
constexpr std::uint8_t kTwps = 0x03;

// Of those that end a byte, each is followed by the one for no acknowledge.
enum TwiStatus : std::uint8_t {
  kStarted = 0x08,
  kRestarted = 0x10,
  kAddressedToWrite = 0x18,
  kWritten = 0x28,
  kAddressedToRead = 0x40,
  kRead = 0x50,
  kNextStatus = 0x08,
  kNoStatus = 0xF8
};

// The pull-up takes this long to lift SCL, so the low half is that much longer than the high one.
constexpr Cycle kRise = 2;

}  // namespace

Twi::Twi(Core& core, Ports& ports, avr_twi_t& registers)
    : core_(core),
      ports_(ports),
      registers_(registers),
      scl_(ports.named(core.family().twi.scl)),
      sda_(ports.named(core.family().twi.sda)),
      timer_(core, [this](Cycle when) { return step(when); }) {
  registers.twi.raise_sticky = 1;
  std::uint8_t& control = core[registers.r_twcr];
  std::uint8_t& status = core[registers.r_twsr];
  std::uint8_t& data = core[registers.r_twdr];
  core.on_write(registers.r_twcr, [this](std::uint8_t value) { write_control(value); });
  core.on_read(registers.r_twdr, [&data] { return data; });
  core.on_write(registers.r_twdr, [&control, &data](std::uint8_t value) {
    const bool in_time = (control & kTwint) != 0;
    if (in_time) data = value;
    control = static_cast<std::uint8_t>(in_time ? control & ~kTwwc : control | kTwwc);
  });
  core.on_write(registers.r_twsr, [&status](std::uint8_t value) {
    status = static_cast<std::uint8_t>((status & ~kTwps) | (value & kTwps));
  });
  core.after_write(registers.r_twar, [this](std::uint8_t value) {
    if (value != 0) core_.cannot_simulate("TWI as a slave");
  });
  core.on_reset([this] { switch_off(); });
}

void Twi::switch_off() {
  timer_.stop();
  moves_.clear();
  phase_ = Phase::idle;
  sda_high_ = true;
  set_status(kNoStatus);
  for (const PortPin pin : {scl_, sda_}) ports_.override(pin, {});
}

void Twi::write_control(std::uint8_t value) {
  if (core_.is_set(registers_.disabled)) return;
  std::uint8_t& control = core_[registers_.r_twcr];
  const bool was_on = (control & kTwen) != 0;
  const unsigned stopping = moves_.empty() ? 0U : control & kTwsto;
  control = static_cast<std::uint8_t>((value & ~(kTwint | kTwwc)) |
                                      (control & (kTwwc | (~value & kTwint))) | stopping);
  if ((control & kTwint) != 0) {
    avr_raise_interrupt(core_.avr(), &registers_.twi);
  } else {
    avr_clear_interrupt(core_.avr(), &registers_.twi);
  }

  if ((control & kTwen) == 0) return switch_off();
  if (!was_on) {
    for (const PortPin pin : {scl_, sda_}) set_line(pin, true);
  }
  if ((control & kTwint) != 0 || !moves_.empty()) return;
  plan();
  if (!moves_.empty()) timer_.start_in(moves_.front().after);
}

Cycle Twi::half_period() const {
  return 8 + (Cycle{core_[registers_.r_twbr]} << 2 * (core_[registers_.r_twsr] & kTwps));
}

void Twi::plan() {
  std::uint8_t& control = core_[registers_.r_twcr];
  set_status(kNoStatus);
  if (phase_ == Phase::idle) control &= static_cast<std::uint8_t>(~kTwsto);
  if ((control & kTwsto) != 0) {
    plan_rise(false);
    moves_.insert(moves_.end(), {{half_period(), Move::sda_high}, {0, Move::stopped}});
  } else if ((control & kTwsta) != 0) {
    plan_start();
  } else if (phase_ == Phase::reading) {
    plan_byte((control & kTwea) != 0 ? 0x1FE : 0x1FF);
  } else if (phase_ != Phase::idle) {
    plan_byte(unsigned{core_[registers_.r_twdr]} << 1 | 1);
  }
}

// SDA changes in the middle of the low half.
void Twi::plan_rise(bool sda) {
  const Cycle half = half_period();
  moves_.push_back({half / 2, sda ? Move::sda_high : Move::sda_low});
  moves_.push_back({half - half / 2 + kRise, Move::scl_high});
}

void Twi::plan_start() {
  if (!ports_.is_wired(scl_))
    core_.warn("the firmware uses TWI, but nothing is wired to it, so no address answers");
  if (phase_ != Phase::idle) plan_rise(true);
  moves_.insert(
      moves_.end(),
      {{half_period() + kRise, Move::sda_low}, {half_period(), Move::scl_low}, {0, Move::started}});
}

void Twi::plan_byte(unsigned nine_bits) {
  for (int bit = 8; bit >= 0; --bit) {
    plan_rise((nine_bits >> bit & 1) != 0);
    moves_.insert(moves_.end(), {{half_period() - kRise, Move::sample}, {0, Move::scl_low}});
  }
  moves_.push_back({0, Move::byte_done});
}

Cycle Twi::step(Cycle when) {
  do {
    const Move move = moves_.front().move;
    moves_.pop_front();
    make(move, when);
    ports_.tell(when);
  } while (!moves_.empty() && moves_.front().after == 0);
  return moves_.empty() ? 0 : when + moves_.front().after;
}

void Twi::make(Move move, Cycle when) {
  switch (move) {
    case Move::sda_low:
    case Move::sda_high:
      sda_high_ = move == Move::sda_high;
      return set_line(sda_, sda_high_);
    case Move::scl_low:
    case Move::scl_high:
      return set_line(scl_, move == Move::scl_high);
    case Move::sample:
      heard_ = heard_ << 1 | (sda_high_ && ports_.sample(sda_, when).value_or(true) ? 1 : 0);
      return;
    case Move::started:
      return report(std::exchange(phase_, Phase::addressing) == Phase::idle ? kStarted
                                                                            : kRestarted);
    case Move::byte_done:
      return end_byte();
    case Move::stopped:
      phase_ = Phase::idle;
      return plan();
  }
}

void Twi::end_byte() {
  core_[registers_.r_twdr] = static_cast<std::uint8_t>(heard_ >> 1);
  std::uint8_t status = phase_ == Phase::reading ? kRead : kWritten;
  if (phase_ == Phase::addressing) {
    phase_ = (heard_ & 2) != 0 ? Phase::reading : Phase::writing;
    status = phase_ == Phase::reading ? kAddressedToRead : kAddressedToWrite;
  }
  report((heard_ & 1) != 0 ? status + kNextStatus : status);
}

void Twi::report(std::uint8_t status) {
  set_status(status);
  avr_raise_interrupt(core_.avr(), &registers_.twi);
}

void Twi::set_status(std::uint8_t status) {
  core_[registers_.r_twsr] = (core_[registers_.r_twsr] & kTwps) | status;
}

void Twi::set_line(PortPin pin, bool high) {
  ports_.override(pin, high ? Ports::Override{.output = false} : Ports::Override{true, false});
}

}  // namespace dispsim::avr
