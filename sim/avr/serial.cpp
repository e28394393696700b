#include "sim/avr/serial.h"

#include <avr_uart.h>
#include <fmt/core.h>

#include <algorithm>

namespace dispsim::avr {
namespace {

constexpr std::size_t kMostKept = 1 << 20;

}  // namespace

Serial::Serial(Core& core, Ports& ports)
    : core_(core), timer_(core, [this](Cycle when) { return send_next(when); }) {
  std::vector uarts = core.modules<avr_uart_t>("uart");
  std::ranges::sort(uarts, {}, &avr_uart_t::name);
  for (avr_uart_t* uart : uarts) {
    uarts_.emplace_back(core, *uart, [this, uart](std::uint8_t byte) {
      if (uart == uart_) return receive(byte);
      core_.warn(fmt::format("what the firmware sends on UART {} is not shown", uart->name));
    });
  }
  if (UsbSerial::is_in(core))
    usb_.emplace(core, to_send_, [this](std::uint8_t byte) { receive(byte); });
  if (uarts.empty()) return;
  uart_ = uarts.front();
  watch_uart(ports);
}

void Serial::watch_uart(const Ports& ports) {
  core_.after_write(uart_->r_ucsrb, [this, &ports](std::uint8_t) {
    const Strings& pins = core_.family().uart_pins;
    for (std::size_t i = 0; i < pins.size(); ++i) {
      if (core_.is_set(i == 0 ? uart_->rxen : uart_->txen) && ports.is_wired(ports.named(pins[i])))
        core_.cannot_simulate("the UART on the display's pin " + pins[i]);
    }
    start_sending();
  });
}

void Serial::receive(std::uint8_t byte) {
  if (received_.size() < kMostKept) return received_.push_back(static_cast<char>(byte));
  core_.warn("only the first megabyte of serial output is kept");
}

void Serial::send(const std::string& bytes) {
  to_send_.insert(to_send_.end(), bytes.begin(), bytes.end());
  start_sending();
}

void Serial::start_sending() {
  if (uart_ != nullptr && !to_send_.empty() && !timer_.is_running())
    timer_.start_in(uart_->cycles_per_byte);
}

Cycle Serial::send_next(Cycle when) {
  if (to_send_.empty() || !core_.is_set(uart_->rxen) || (usb_ && usb_->is_attached())) return 0;
  avr_raise_irq(uart_->io.irq + UART_IRQ_INPUT, static_cast<std::uint8_t>(to_send_.front()));
  to_send_.pop_front();
  return when + uart_->cycles_per_byte;
}

}  // namespace dispsim::avr
