// What went wrong in the firmware itself, as against on its way to the display.
#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "sim/avr/core.h"

namespace dispsim::avr {

// Each list of calls is the address of an instruction, and then those of its callers.
class Mishaps {
 public:
  Mishaps(const Core& core, const Firmware& firmware) : core_(core), firmware_(firmware) {}

  // An AVR survives a read past its RAM. Any other access there throws InputError.
  void note_bad_access(std::optional<std::uint16_t> read, const std::vector<std::uint32_t>& calls);
  // Throws InputError if the next instruction lies outside the firmware.
  void check_runaway(std::uint32_t last_address) const;
  void note_halt(std::uint32_t address) {
    if (address != halt_.address) halt_ = {address, core_.avr()->cycle};
  }
  void note_restart() { has_restarted_ = true; }
  void note_watchdog_reset() { ++watchdog_resets_; }

  Strings warnings() const;
  // Why the display may have seen nothing, if the firmware is to blame.
  std::optional<std::string> cause_of_silence(bool has_halted, bool has_pulsed_a_pin) const;

 private:
  struct Halt {
    std::uint32_t address;
    Cycle cycle;
  };

  std::string describe(const std::vector<std::uint32_t>& calls) const;
  [[noreturn]] void crash(const std::vector<std::uint32_t>& calls, const std::string& cause) const;

  const Core& core_;
  const Firmware& firmware_;
  std::map<std::uint32_t, std::string> stray_reads_;  // by the instruction's address
  Halt halt_{};
  bool has_restarted_ = false;
  std::size_t watchdog_resets_ = 0;
};

}  // namespace dispsim::avr
