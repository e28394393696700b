// Makes a legal host's bus accesses through the backpack, among traffic for other devices.
#pragma once

#include "sim/fuzz/hd44780/backpack/hosts.h"
#include "sim/fuzz/legal_bus.h"
#include "sim/fuzz/legal_i2c.h"

namespace dispsim::hd44780::backpack {

// It has the members of LegalBus.
class LegalPorts {
 public:
  LegalPorts(Traffic& random, const Settings& settings)
      : random_(random), settings_(settings), bus_(random) {}

  void add(const LegalBus::Access& access);
  Time ended() const;
  void play(Time end) { bus_.play(end); }

 private:
  void start(bool read);
  void write(unsigned levels);

  Traffic& random_;
  const Settings& settings_;
  i2c::LegalTraffic bus_;
  bool writing_ = false;
};

}  // namespace dispsim::hd44780::backpack
