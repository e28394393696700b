#include "sim/avr/uart.h"

#include <utility>

namespace dispsim::avr {
namespace {

constexpr std::uint8_t kU2xAndMpcm = 0x03;
constexpr std::uint8_t kUrsel = 0x80, kParity = 0x20, kTwoStopBits = 0x08, kEightBits = 0x06;
// Two in the buffer, one in the shift register, and one that simavr holds while it is on the wire.
constexpr unsigned kMostUnread = 4;

}  // namespace

Uart::Uart(Core& core, avr_uart_t& registers, Core::Write send)
    : core_(core),
      registers_(registers),
      send_(std::move(send)),
      frame_(core, [this](Cycle when) { return end_frame(when); }) {
  // Left alone, simavr sleeps in real time, and starts with TXEN set.
  registers.flags = 0;
  core.on_reset([this] {
    core_.set(registers_.txen, false);
    ucsrc_ = kEightBits;
    ubrrh_ = 0;
    if (registers_.r_ucsrc != registers_.ubrrh.reg) core_[registers_.r_ucsrc] = ucsrc_;
    set_frame_time();
  });
  watch_settings();
  core.on_write(registers.r_udr, [this](std::uint8_t byte) { write_data(byte); });
  core.before_read(registers.r_udr, [this] {
    const uart_fifo_t& unread = registers_.input;
    if (static_cast<unsigned>(unread.write - unread.read) % std::size(unread.buffer) > kMostUnread)
      core_.cannot_simulate("a UART whose receiver has overrun");
  });
}

void Uart::watch_settings() {
  const auto on_setting = [this](std::uint16_t address, std::uint8_t writable) {
    core_.on_write(address, [this, address, writable](std::uint8_t value) {
      core_[address] = static_cast<std::uint8_t>((core_[address] & ~writable) | (value & writable));
      const bool is_shared = registers_.r_ucsrc == registers_.ubrrh.reg;
      if (address == registers_.r_ucsrc && (!is_shared || (value & kUrsel) != 0)) {
        ucsrc_ = value;
      } else if (address == registers_.ubrrh.reg) {
        ubrrh_ = value & 0x0F;
      }
      set_frame_time();
      if (core_.is_set(registers_.rxen)) return;
      registers_.input.read = registers_.input.write;
      avr_clear_interrupt(core_.avr(), &registers_.rxc);
      core_.set(registers_.rxc.raised, false);
    });
  };
  on_setting(registers_.r_ucsra, kU2xAndMpcm);
  on_setting(registers_.r_ucsrb, static_cast<std::uint8_t>(~mask_of(registers_.rxb8)));
  on_setting(registers_.r_ucsrc, 0xFF);
  on_setting(registers_.ubrrl.reg, 0xFF);
  on_setting(registers_.ubrrh.reg, 0xFF);
}

void Uart::set_frame_time() {
  const Cycle data_bits = core_.is_set(registers_.ucsz2) ? 9 : 5 + (ucsrc_ >> 1 & 3U);
  const Cycle bits =
      1 + data_bits + ((ucsrc_ & kParity) != 0 ? 1 : 0) + ((ucsrc_ & kTwoStopBits) != 0 ? 2 : 1);
  const Cycle ubrr = Cycle{ubrrh_} << 8 | core_[registers_.ubrrl.reg];
  registers_.cycles_per_byte = bits * (ubrr + 1) * (core_.is_set(registers_.u2x) ? 8 : 16);
}

// An idle shift register takes the byte at once, which leaves the buffer empty.
void Uart::write_data(std::uint8_t byte) {
  if (!core_.is_set(registers_.txen) || !core_.is_set(registers_.udrc.raised)) return;
  if (core_.is_set(registers_.ucsz2) || (ucsrc_ & kEightBits) != kEightBits)
    core_.cannot_simulate("a UART with other than 8 data bits");
  send_(byte);
  if (!frame_.is_running()) return frame_.start_in(registers_.cycles_per_byte);
  avr_clear_interrupt(core_.avr(), &registers_.udrc);
  core_.set(registers_.udrc.raised, false);
}

Cycle Uart::end_frame(Cycle when) {
  const bool is_last = core_.is_set(registers_.udrc.raised);
  avr_raise_interrupt(core_.avr(), is_last ? &registers_.txc : &registers_.udrc);
  return is_last ? 0 : when + registers_.cycles_per_byte;
}

}  // namespace dispsim::avr
