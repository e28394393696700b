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
};

class Wiring {
 public:
  Wiring(const Pinout& pinout, HostKind kind) : pinout_(&pinout), kind_(kind) {}

  const Pinout& pinout() const { return *pinout_; }
  HostKind kind() const { return kind_; }

  void connect(const Connection& connection);

  const std::vector<Connection>& connections() const { return connections_; }
  Levels wired() const { return wired_; }  // the inputs that have a signal
  bool has_any_of(const PinBits& bits) const;
  bool uses(std::size_t channel) const {
    return channel < wires_.size() && !wires_[channel].empty();
  }
  const Pin* unwired_strobe() const;

  // What a sample does to the inputs. In a capture, a floating pin that is not two-way is unknown.
  PinSetting apply(const Sample& sample) const;

  // "RS=mcu.RS", and so on.
  Strings description() const;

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
};

}  // namespace dispsim
