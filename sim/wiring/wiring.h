// Which of a host's signals is which of a board's pins.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "sim/model/pins.h"
#include "sim/wiring/signal.h"

namespace dispsim {

// A capture only shows levels. A live host also reads the board's outputs.
enum class HostKind { capture, live };

struct Connection {
  PinBits pin;
  Signal signal;  // as wide as the pin
  bool inverted = false;
  std::string typed = {};  // how the user named the signal, if they did
};

class Wiring {
 public:
  Wiring(const Pinout& pinout, HostKind kind) : pinout_(&pinout), kind_(kind) {}

  const Pinout& pinout() const { return *pinout_; }
  HostKind kind() const { return kind_; }

  void connect(const Connection& connection);
  void tie(const PinBits& pin, std::uint64_t level) {
    ties_ = ties_ | PinSetting::to(pin.input(), level);
  }

  const std::vector<Connection>& connections() const { return connections_; }
  Levels wired() const { return wired_; }  // the inputs that have a signal
  const PinSetting& ties() const { return ties_; }
  bool has_any_of(const PinBits& bits) const;  // wired or tied
  bool uses(const Signal& signal) const;       // any of its bits
  bool uses(std::size_t channel) const {
    return channel < wires_.size() && !wires_[channel].empty();
  }
  const Pin* unwired_strobe() const;
  const Pin* unwired_data() const;

  // What a sample does to the inputs. In a capture, a floating pin is unknown, unless it is two-way
  // or open-drain.
  PinSetting apply(const Sample& sample) const;

  // Where each pin comes from, as in "RS=rs E=en (in tb); idle: RW=0".
  std::string description() const;

 private:
  struct Wire {
    int position;
    Levels pin;
    bool inverted;
  };

  const Pinout* pinout_;
  HostKind kind_;
  std::vector<Connection> connections_;
  std::vector<std::vector<Wire>> wires_;  // to the inputs, by channel
  Levels wired_ = 0;
  PinSetting ties_;
};

}  // namespace dispsim
