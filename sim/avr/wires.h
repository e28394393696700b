// The wires between an AVR's ports and a board's pins, over which the two run in step.
#pragma once

#include <string>
#include <vector>

#include "sim/avr/pin_names.h"
#include "sim/avr/trail.h"
#include "sim/bench/bench.h"

namespace dispsim::avr {

// The AVR runs through the bench's waits for as long as this lives.
class Wires final : public Peer, Outside {
 public:
  Wires(Mcu& mcu, const PinNames& names, const Wiring& wiring, Trail& trail, Bench& bench);
  Wires(const Wires&) = delete;
  Wires& operator=(const Wires&) = delete;
  ~Wires() override { bench_.attach(nullptr); }

  // From now on the AVR runs for at most `slice` at a time, and this is called after each.
  void pause_every(Time slice, std::function<void()> pause) {
    slice_ = slice;
    pause_ = std::move(pause);
  }

  void run_until(Time time) override;
  void send_serial(const std::string& bytes) override { mcu_.serial().send(bytes); }
  void drive_port(const Value& pin, std::optional<bool> level) override;
  void set_analog(const Value& pin, unsigned millivolts) override;
  void press_reset(Time held_for) override { mcu_.press_reset(held_for); }

 private:
  void pins_changed(Time time) override;
  void update_inputs(Time time) override;
  void run_slice(Time until);
  void look();
  void refuse_driven_outputs(Time time) const;

  Mcu& mcu_;
  const PinNames& names_;
  const Wiring& wiring_;
  Trail& trail_;
  Bench& bench_;
  std::size_t port_count_;
  std::vector<std::uint32_t> calls_;
  Time slice_ = kLongestTime;
  std::function<void()> pause_;
  Time changed_{};
  Time next_look_{};
};

}  // namespace dispsim::avr
