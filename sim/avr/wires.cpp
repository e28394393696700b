#include "sim/avr/wires.h"

#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <utility>

#include "sim/wiring/mapping.h"

namespace dispsim::avr {
namespace {

// The chip's outputs reach the AVR this often even if it does not read them, for its interrupts.
constexpr Time kLookInterval = std::chrono::microseconds{2};

std::uint8_t mask_of(ChannelBit bit) { return static_cast<std::uint8_t>(1 << bit.position); }

}  // namespace

Wiring wire_ports(const Mcu& mcu, const Pinout& pinout, const WiringChoices& choices) {
  std::vector<Signal> ports;
  for (const char letter : mcu.ports())
    ports.push_back(make_signal("", {'P', letter}, 8, ports.size(), 0));
  Wiring wiring = wire_as_chosen(pinout, HostKind::live, ports, choices);
  if (const Pin* strobe = wiring.unwired_strobe()) {
    throw InputError(
        {"--map"},
        fmt::format("the strobe {0} is not wired; name each pin's port, as in --map {0}=PB3",
                    strobe->name));
  }
  return wiring;
}

Wires::Wires(Mcu& mcu, Bench& bench, const Wiring& wiring, std::string file)
    : mcu_(mcu), bench_(bench), wiring_(wiring), file_(std::move(file)) {
  std::map<std::size_t, std::uint8_t> wired;
  for (const Connection& connection : wiring.connections()) {
    for (const ChannelBit bit : connection.signal.bits) wired[bit.channel] |= mask_of(bit);
  }
  for (const auto& [number, mask] : wired) ports_.push_back({number, mask});
  bench.set(wiring.ties());
  bench.attach(this);
}

void Wires::run_until(Time time) {
  while (mcu_.now() < time) {
    if (mcu_.now() >= next_look_ || mcu_.about_to_read_pins()) to_mcu();
    if (!mcu_.step()) break;
    to_board();
  }
  if (mcu_.used_spi())
    bench_.cannot_judge("the firmware uses the SPI peripheral, which moves no pins in simavr");
}

void Wires::to_board() {
  PinSetting setting;
  bool changed = false;
  for (Port& port : ports_) {
    const Mcu::PortState state = mcu_.state(port.number).masked(port.wired);
    if (std::exchange(port.state, state) == state) continue;
    changed = true;
    const std::uint64_t floating = ~std::uint64_t{state.ddr};
    setting =
        setting |
        wiring_.apply({{}, port.number, state.port, state.ddr, floating, floating & state.port});
  }
  if (!changed) return;
  refuse_driven_outputs();
  bench_.advance_to(mcu_.now());
  bench_.begin({"firmware", {fmt::format("{}, address 0x{:x}", file_, mcu_.address())}});
  bench_.set(setting);
}

void Wires::refuse_driven_outputs() const {
  for (const Connection& connection : wiring_.connections()) {
    const auto driven = [&](ChannelBit bit) {
      return (mcu_.state(bit.channel).ddr & mask_of(bit)) != 0;
    };
    if (connection.pin.pin->input || std::ranges::none_of(connection.signal.bits, driven)) continue;
    throw InputError({file_},
                     fmt::format("at {} the firmware drives the pin wired to {}, which is an "
                                 "output of the chip; check --map",
                                 format_time(mcu_.now()), connection.pin.name()));
  }
}

void Wires::to_mcu() {
  next_look_ = mcu_.now() + kLookInterval;
  bench_.advance_to(mcu_.now());
  for (const auto& [pin, signal, inverted, typed] : wiring_.connections()) {
    if (!pin.pin->output) continue;
    std::uint64_t levels = pin.select(bench_.read(*pin.pin));
    for (const ChannelBit bit : signal.bits) {
      mcu_.set_inputs(bit.channel, mask_of(bit),
                      ((levels & 1) != 0) != inverted ? mask_of(bit) : 0);
      levels >>= 1;
    }
  }
}

}  // namespace dispsim::avr
