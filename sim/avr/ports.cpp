#include "sim/avr/ports.h"

#include <avr_extint.h>
#include <avr_ioport.h>

#include <algorithm>
#include <utility>

#include "sim/avr/opcodes.h"

namespace dispsim::avr {
namespace {

void set_bits(std::uint8_t& byte, std::uint8_t mask, bool level) {
  byte = static_cast<std::uint8_t>(level ? byte | mask : byte & ~mask);
}

}  // namespace

Ports::Ports(Core& core) : core_(core), interrupts_(core.modules<avr_extint_t>("extint")) {
  std::vector all = core.modules<avr_ioport_t>("port");
  std::ranges::sort(all, {}, &avr_ioport_t::name);
  for (avr_ioport_t* io : all) {
    mend_toggling(*io);
    watch_registers(*io);
    ports_.push_back({io, &core[io->r_port], &core[io->r_ddr]});
  }
  for (const avr_extint_t* module : interrupts_) {
    if (const std::uint16_t enables = module->eint[0].vector.enable.reg)
      core.after_write(enables, [this](std::uint8_t) { update_level_interrupts(); });
  }
  keep_level_flags_clear();
  core.on_reset([this] { restore_after_reset(); });
}

void Ports::watch_registers(const avr_ioport_t& io) {
  const std::size_t number = ports_.size();
  core_.on_read(io.r_pin, [this, number, read = core_.on_read(io.r_pin, {})] {
    const Port& port = ports_[number];
    if (port.wired != 0) outside_->update_inputs(core_.now());
    const unsigned taken = port.taken.port & ~port.taken.ddr & *port.ddr_register;
    return static_cast<std::uint8_t>((read() & ~taken) | (port.given.port & taken));
  });
  for (const std::uint16_t address : {io.r_port, io.r_pin}) {
    core_.after_write(address, [this, number](std::uint8_t) {
      Port& port = ports_[number];
      has_pulsed_ |= (port.written & ~*port.port_register & *port.ddr_register) != 0;
      port.written = *port.port_register;
    });
  }
}

// A low level sets no flag, but simavr's would stay, and be taken for an edge later.
void Ports::keep_level_flags_clear() {
  for (avr_extint_t* module : interrupts_) {
    for (auto& interrupt : module->eint) {
      if (interrupt.isc[1].reg == 0) continue;
      const auto clear = [this, &interrupt](std::uint32_t) {
        if (!core_.is_set(interrupt.vector.enable) && !core_.is_set(interrupt.isc[0]) &&
            !core_.is_set(interrupt.isc[1]))
          core_.set(interrupt.vector.raised, false);
      };
      core_.on_signal(&interrupt.vector.irq[AVR_INT_IRQ_PENDING], clear);
      core_.after_write(interrupt.vector.enable.reg, clear);
    }
  }
}

// SBI and CBI act on one bit, but simavr has them write back all that they read.
void Ports::mend_toggling(const avr_ioport_t& io) {
  core_.on_write(io.r_pin, [this, toggle = core_.on_write(io.r_pin, {})](std::uint8_t value) {
    const Opcode code = Opcode::at(*core_.avr(), core_.avr()->pc);
    if (core_.family().pin_toggles) toggle(value & code.bits_written());
  });
}

// simavr's reset clears PINx, though the levels outside stay as they were.
void Ports::restore_after_reset() {
  for (Port& port : ports_) {
    port.taken = {};
    port.written = 0;
    for (int bit = 0; bit < 8; ++bit)
      set_bits(core_[port.io->r_pin], PortPin{0, bit}.mask(),
               (port.io->io.irq[bit].value & 1) != 0);
  }
  for (avr_extint_t* module : interrupts_) {
    for (auto& interrupt : module->eint) interrupt.strict_lvl_trig = 0;
  }
  overridden_ = true;
}

void Ports::update_level_interrupts() {
  for (avr_extint_t* module : interrupts_) {
    for (auto& interrupt : module->eint) {
      if (interrupt.isc[1].reg == 0 || !core_.is_set(interrupt.vector.enable) ||
          core_.is_set(interrupt.isc[0]) || core_.is_set(interrupt.isc[1]))
        continue;
      const avr_irq_t* pin = avr_io_getirq(core_.avr(), interrupt.port_ioctl, interrupt.port_pin);
      if (pin != nullptr && (pin->value & 1) == 0) {
        avr_raise_interrupt(core_.avr(), &interrupt.vector);
      } else {
        avr_clear_interrupt(core_.avr(), &interrupt.vector);
      }
    }
  }
}

std::string Ports::letters() const {
  std::string all;
  for (const Port& port : ports_) all += port.io->name;
  return all;
}

PortPin Ports::named(const std::string& name) const {
  return {letters().find(name[1]), name[2] - '0'};
}

std::optional<PortPin> Ports::at(avr_regbit_t port_bit) const {
  for (std::size_t i = 0; i < ports_.size() && port_bit.reg != 0; ++i) {
    if (ports_[i].io->r_port == port_bit.reg) return PortPin{i, static_cast<int>(port_bit.bit)};
  }
  return std::nullopt;
}

void Ports::on_edge(PortPin pin, std::function<void(bool)> watch) {
  avr_irq_t* signal = ports_[pin.port].io->io.irq + pin.bit;
  core_.on_signal(signal, [signal, watch = std::move(watch)](std::uint32_t level) {
    if (((level ^ signal->value) & 1) != 0) watch((level & 1) != 0);
  });
}

void Ports::wire(PortPin pin, Outside& outside) {
  outside_ = &outside;
  Port& port = ports_[pin.port];
  if (port.wired == 0) wired_.push_back(&port);
  port.wired |= pin.mask();
}

void Ports::drive(PortPin pin, std::optional<bool> level) {
  const Port& port = ports_[pin.port];
  // These outweigh the port's own pull-ups.
  set_bits(port.io->external.pull_mask, pin.mask(), level.has_value());
  set_bits(port.io->external.pull_value, pin.mask(), level.value_or(false));
  if ((*port.ddr_register & pin.mask()) != 0) return;
  const bool high = level.value_or((*port.port_register & pin.mask()) != 0);
  avr_irq_t* signal = port.io->io.irq + pin.bit;
  if (high == ((signal->value & 1) != 0)) return;
  avr_raise_irq(signal, high ? 1 : 0);
  update_level_interrupts();
}

void Ports::override(PortPin pin, Override with) {
  Port& port = ports_[pin.port];
  has_pulsed_ |= (port.taken.port & pin.mask()) != 0;
  set_bits(port.taken.ddr, pin.mask(), with.output.has_value());
  set_bits(port.given.ddr, pin.mask(), with.output.value_or(false));
  set_bits(port.taken.port, pin.mask(), with.level.has_value());
  set_bits(port.given.port, pin.mask(), with.level.value_or(false));
  overridden_ = true;
}

void Ports::give_waveform(PortPin pin, std::optional<bool> level, std::optional<Cycle> cycle) {
  override(pin, {.level = level});
  if (cycle) tell(*cycle);
  const Port& port = ports_[pin.port];
  if ((*port.ddr_register & pin.mask()) == 0) return;
  avr_raise_irq(port.io->io.irq + pin.bit,
                level.value_or((*port.port_register & pin.mask()) != 0) ? 1 : 0);
}

// Two peripherals that both act during one instruction may do so out of order.
Time Ports::time_of(Cycle cycle) {
  latest_ = std::max(latest_, cycle);
  return core_.time_of(latest_);
}

void Ports::tell(Cycle cycle) {
  overridden_ = false;
  bool changed = false;
  for (Port* port : wired_) {
    const auto on_pins = [port](std::uint8_t State::*part) {
      const unsigned taken = port->taken.*part;
      return static_cast<std::uint8_t>(
          ((port->latched.*part & ~taken) | (port->given.*part & taken)) & port->wired);
    };
    const State state{on_pins(&State::port), on_pins(&State::ddr)};
    changed |= std::exchange(port->told, state) != state;
  }
  if (!changed) return;
  core_.call_attention();
  outside_->pins_changed(time_of(cycle));
}

void Ports::latch_changes() {
  for (Port* port : wired_) port->latched = {*port->port_register, *port->ddr_register};
  tell(core_.avr()->cycle);
}

std::optional<bool> Ports::sample(PortPin pin, Cycle cycle) {
  if (is_wired(pin)) outside_->update_inputs(time_of(cycle));
  const auto& external = ports_[pin.port].io->external;
  if ((external.pull_mask & pin.mask()) == 0) return std::nullopt;
  return (external.pull_value & pin.mask()) != 0;
}

}  // namespace dispsim::avr
