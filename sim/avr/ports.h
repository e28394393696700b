// An AVR's pins, as its registers and its peripherals drive them.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "sim/avr/core.h"

struct avr_ioport_t;
struct avr_extint_t;

namespace dispsim::avr {

// A port is known by its place among the letters.
struct PortPin {
  std::size_t port;
  int bit;

  std::uint8_t mask() const { return static_cast<std::uint8_t>(1 << bit); }
};

// Whatever the pins are wired to. The times never go back.
class Outside {
 public:
  virtual ~Outside() = default;
  virtual void pins_changed(Time time) = 0;
  // It must give its levels at this time to Ports::drive().
  virtual void update_inputs(Time time) = 0;
};

class Ports {
 public:
  struct State {
    std::uint8_t port = 0;  // for an input, 1 is its pull-up
    std::uint8_t ddr = 0;   // 1 is an output

    bool operator==(const State&) const = default;
  };

  // What a peripheral does to a pin in place of its registers.
  struct Override {
    std::optional<bool> output = {};
    std::optional<bool> level = {};
  };

  explicit Ports(Core& core);

  std::string letters() const;
  PortPin named(const std::string& name) const;  // such as "PB5"; it must exist

  std::optional<PortPin> at(avr_regbit_t port_bit) const;  // as simavr's tables name one
  void on_edge(PortPin pin, std::function<void(bool rose)> watch);
  // Whether any pin, wired or not, has done what a strobe would.
  bool has_pulsed() const { return has_pulsed_; }

  void wire(PortPin pin, Outside& outside);
  bool is_wired(PortPin pin) const { return (ports_[pin.port].wired & pin.mask()) != 0; }
  State state(std::size_t port) const { return ports_[port].told; }  // of its wired pins
  // From outside. Nothing lets go of the pin.
  void drive(PortPin pin, std::optional<bool> level);

  // For peripherals. An override shows at the next tell() or latch().
  void override(PortPin pin, Override with);
  void tell(Cycle cycle);
  // A timer's output, which the AVR itself sees on the pin too. No level gives the pin back, and
  // without a cycle the change shows at the next latch().
  void give_waveform(PortPin pin, std::optional<bool> level, std::optional<Cycle> cycle);
  // The level that comes from outside, if any does.
  std::optional<bool> sample(PortPin pin, Cycle cycle);

  // Call this after each instruction. It takes in what that wrote to the registers.
  void latch() {
    for (const Port* port : wired_) {
      if (port->latched != State{*port->port_register, *port->ddr_register}) return latch_changes();
    }
    if (overridden_) latch_changes();
  }

  // simavr would poll a low pin on every cycle, even for an interrupt that is off.
  void update_level_interrupts();

 private:
  struct Port {
    avr_ioport_t* io;
    const std::uint8_t* port_register;
    const std::uint8_t* ddr_register;
    std::uint8_t wired = 0;
    State latched = {};
    State taken = {};  // which bits the peripherals have
    State given = {};  // and what they make of them
    State told = {};
    std::uint8_t written = 0;  // PORTx, as it last was
  };

  void mend_toggling(const avr_ioport_t& io);
  void watch_registers(const avr_ioport_t& io);
  void keep_level_flags_clear();
  Time time_of(Cycle cycle);
  void restore_after_reset();
  void latch_changes();

  Core& core_;
  std::vector<Port> ports_;
  std::vector<Port*> wired_;
  std::vector<avr_extint_t*> interrupts_;
  Outside* outside_ = nullptr;
  bool overridden_ = false;
  bool has_pulsed_ = false;
  Cycle latest_ = 0;  // of those that the outside has been given
};

}  // namespace dispsim::avr
