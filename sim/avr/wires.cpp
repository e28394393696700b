#include "sim/avr/wires.h"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

namespace dispsim::avr {
namespace {

// The chip's outputs reach the AVR this often even if it does not read them, for its interrupts.
constexpr Time kLookInterval = std::chrono::microseconds{2};

Pinout pinout_of(const Mcu& mcu) {
  std::vector<Pin> pins;
  for (const char letter : mcu.ports())
    pins.push_back({.name = {'P', letter}, .about = "", .width = 8});
  return Pinout(std::move(pins));
}

}  // namespace

Wires::Wires(Mcu& mcu, Bench& bench, const Pinout& pinout, const Names& maps, std::string file)
    : mcu_(mcu), bench_(bench), file_(std::move(file)) {
  const Pinout ports = pinout_of(mcu);
  for (const std::string& map : maps) connect(map, pinout, ports);
  for (const Pin& pin : pinout.pins()) {
    const auto is_on_pin = [&](const Wire& wire) { return wire.chip.pin == &pin; };
    if (!pin.strobe || std::ranges::any_of(wires_, is_on_pin)) continue;
    throw InputError({"--map"}, fmt::format("the strobe {0} is not wired; name each pin's port, as "
                                            "in --map {0}=PB3",
                                            pin.name));
  }
  bench.attach(this);
}

void Wires::connect(const std::string& map, const Pinout& pinout, const Pinout& ports) {
  const Place place{"--map " + map};
  const std::size_t equals = map.find('=');
  if (equals == std::string::npos) throw InputError(place, "expected PIN=PORT, such as E=PB3");
  const PinBits chip = pinout.need(map.substr(0, equals), place);
  const PinBits port = ports.need(map.substr(equals + 1), place);
  if (chip.width != port.width) {
    throw InputError(place, fmt::format("{} is {} wide, and {} is {}", chip.name(),
                                        counted(static_cast<std::size_t>(chip.width), "bit"),
                                        port.name(), port.width));
  }
  const Wire wire{chip, static_cast<std::size_t>(port.pin - ports.pins().data()), port.low};
  for (const Wire& other : wires_) {
    if (other.chip.pin == chip.pin &&
        chip.select(low_bits(other.chip.width) << other.chip.low) != 0)
      throw InputError(place, "that pin is mapped twice");
    if (other.port == wire.port && (other.mask() & wire.mask()) != 0)
      throw InputError(place, port.name() + " is wired twice");
  }
  wires_.push_back(wire);
  description_.push_back(chip.name() + "=" + port.name());
}

void Wires::run_until(Time time) {
  while (mcu_.now() < time) {
    if (mcu_.now() >= next_look_ || mcu_.about_to_read_pins()) to_mcu();
    if (!mcu_.step()) return;
    to_chip();
  }
}

void Wires::to_chip() {
  Drive drive;
  for (Wire& wire : wires_) {
    const Mcu::PortState whole = mcu_.state(wire.port);
    const Mcu::PortState state{static_cast<std::uint8_t>(whole.port & wire.mask()),
                               static_cast<std::uint8_t>(whole.ddr & wire.mask())};
    if (std::exchange(wire.driven, state) == state) continue;
    if (!wire.chip.pin->input) {
      if (state.ddr == 0) continue;
      throw InputError({file_},
                       fmt::format("at {} the firmware drives the pin wired to {}, which is an "
                                   "output of the chip; check --map",
                                   format_time(mcu_.now()), wire.chip.name()));
    }
    // A pull-up lifts a pin that nothing else drives, but gives way on a two-way one.
    const std::uint8_t driven = wire.chip.pin->two_way() ? state.ddr : state.ddr | state.port;
    const Field field = wire.chip.input();
    drive = drive | Drive{field.mask(), field.with(driven >> wire.low),
                          field.with((state.port & driven) >> wire.low)};
  }
  if (drive.pins == 0) return;
  bench_.wait_until(mcu_.now());
  bench_.begin({"firmware", {fmt::format("{}, address 0x{:x}", file_, mcu_.address())}});
  bench_.set(drive);
}

void Wires::to_mcu() {
  next_look_ = mcu_.now() + kLookInterval;
  bench_.wait_until(mcu_.now());
  for (const Wire& wire : wires_) {
    if (!wire.chip.pin->output) continue;
    const std::uint64_t level = wire.chip.select(bench_.read(*wire.chip.pin));
    mcu_.set_inputs(wire.port, wire.mask(), static_cast<std::uint8_t>(level << wire.low));
  }
}

}  // namespace dispsim::avr
