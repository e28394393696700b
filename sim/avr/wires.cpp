#include "sim/avr/wires.h"

#include <fmt/core.h>

#include <algorithm>

namespace dispsim::avr {
namespace {

// The chip's outputs reach the AVR even if it does not read them, for its interrupts. It looks this
// soon after a pin change, and then whenever an output may have changed.
constexpr Time kFirstLook = std::chrono::microseconds{2};
constexpr Time kLongestWithoutALook = std::chrono::milliseconds{100};

PortPin port_pin(ChannelBit bit) { return {bit.channel, bit.position}; }

}  // namespace

Wires::Wires(Mcu& mcu, const PinNames& names, const Wiring& wiring, Trail& trail, Bench& bench)
    : mcu_(mcu),
      names_(names),
      wiring_(wiring),
      trail_(trail),
      bench_(bench),
      port_count_(mcu.ports().letters().size()) {
  for (const Connection& connection : wiring.connections()) {
    for (const ChannelBit bit : connection.signal.bits) mcu.ports().wire(port_pin(bit), *this);
  }
  bench.set(wiring.ties());
  bench.attach(this);
}

void Wires::run_until(Time time) {
  while (mcu_.now() < time) {
    const Time until = std::min(time, mcu_.now() + slice_);
    run_slice(until);
    if (!pause_) continue;
    bench_.advance_to(until);
    pause_();
  }
}

void Wires::run_slice(Time until) {
  bench_.begin({"firmware", {trail_.file()}});
  // A step may have changed the board's inputs.
  next_look_ = changed_ = mcu_.now();
  while (mcu_.now() < until) {
    if (mcu_.now() >= next_look_) look();
    mcu_.run_towards(std::min(until, next_look_));
  }
}

void Wires::look() {
  const Time now = mcu_.now();
  update_inputs(now);
  const Time limit = now + std::clamp(now - changed_, kFirstLook, kLongestWithoutALook);
  next_look_ = std::max(bench_.next_output_change(limit).value_or(limit), now + Time{1});
}

void Wires::pins_changed(Time time) {
  refuse_driven_outputs(time);
  PinSetting setting;
  for (std::size_t port = 0; port < port_count_; ++port) {
    const Ports::State state = mcu_.ports().state(port);
    const std::uint64_t floating = ~std::uint64_t{state.ddr};
    setting =
        setting | wiring_.apply({{}, port, state.port, state.ddr, floating, floating & state.port});
  }
  bench_.advance_to(time);
  mcu_.list_calls(calls_);
  bench_.set_line(trail_.mark(calls_));
  bench_.set(setting);
  changed_ = time;
  next_look_ = std::min(next_look_, time + kFirstLook);
}

void Wires::refuse_driven_outputs(Time time) const {
  for (const Connection& connection : wiring_.connections()) {
    const auto driven = [&](ChannelBit bit) {
      return (mcu_.ports().state(bit.channel).ddr & port_pin(bit).mask()) != 0;
    };
    if (connection.pin.pin->input || std::ranges::none_of(connection.signal.bits, driven)) continue;
    throw InputError({trail_.file()},
                     fmt::format("at {} the firmware drives the pin wired to {}, which is an "
                                 "output of the chip; check --map",
                                 format_time(time), connection.pin.name()));
  }
}

void Wires::update_inputs(Time time) {
  bench_.advance_to(time);
  for (const auto& [pin, signal, inverted, typed] : wiring_.connections()) {
    if (!pin.pin->output && !pin.pin->open_drain) continue;
    std::uint64_t levels = pin.select(bench_.read(*pin.pin));
    for (const ChannelBit bit : signal.bits) {
      mcu_.ports().drive(port_pin(bit), ((levels & 1) != 0) != inverted);
      levels >>= 1;
    }
  }
}

void Wires::drive_port(const Value& pin, std::optional<bool> level) {
  const PortPin bit = names_.pin(pin);
  if (mcu_.ports().is_wired(bit)) pin.fail("that pin is wired to the display");
  mcu_.ports().drive(bit, level);
}

void Wires::set_analog(const Value& pin, unsigned millivolts) {
  mcu_.adc().set(names_.adc_channel(pin), millivolts);
}

}  // namespace dispsim::avr
