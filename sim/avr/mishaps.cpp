#include "sim/avr/mishaps.h"

#include <fmt/core.h>

#include "sim/avr/sources.h"

namespace dispsim::avr {

std::string Mishaps::describe(const std::vector<std::uint32_t>& calls) const {
  const Strings lines = Sources(firmware_.elf).describe(calls);
  return fmt::format("address 0x{:x}{}", calls.front(),
                     lines.empty() ? "" : " (" + join(lines, ", from ") + ")");
}

void Mishaps::crash(const std::vector<std::uint32_t>& calls, const std::string& cause) const {
  const bool is_for_this_avr =
      !firmware_.mcu.empty() && firmware_.mcu.starts_with(core_.avr()->mmcu);
  throw InputError(
      {firmware_.file},
      fmt::format("the firmware crashed at {} after {}: {}{}", describe(calls),
                  format_time(core_.now()), cause,
                  is_for_this_avr ? "" : fmt::format("; is it for an {}?", core_.avr()->mmcu)));
}

void Mishaps::note_bad_access(std::optional<std::uint16_t> read,
                              const std::vector<std::uint32_t>& calls) {
  constexpr std::size_t kMostReported = 10;
  const std::uint16_t ramend = core_.avr()->ramend;
  if (!read)
    crash(calls,
          fmt::format("it wrote, or moved its stack, past the end of RAM at 0x{:x}", ramend));
  if (stray_reads_.size() >= kMostReported || stray_reads_.contains(calls.front())) return;
  stray_reads_[calls.front()] = fmt::format(
      "at {} the firmware reads 0x{:x}, past the end of RAM at 0x{:x}; it gets 0 here, and might "
      "get anything on a real AVR",
      describe(calls), *read, ramend);
}

void Mishaps::check_runaway(std::uint32_t last_address) const {
  const std::uint32_t address = core_.avr()->pc;
  if (address < firmware_.flash.size()) return;
  crash({last_address}, fmt::format("it ran away to 0x{:x}, where there is no code", address));
}

Strings Mishaps::warnings() const {
  Strings all;
  for (const auto& [address, text] : stray_reads_) all.push_back(text);
  return all;
}

std::optional<std::string> Mishaps::cause_of_silence(bool has_halted, bool has_pulsed_a_pin) const {
  if (core_.avr()->cycle == 0) return "the run ended before the AVR's start-up time did";
  if (has_restarted_) {
    return "the firmware jumped back to its start without a reset, as it does for an interrupt "
           "with no handler or a call through a null pointer";
  }
  if (watchdog_resets_ > 0)
    return "the watchdog reset the firmware " + counted(watchdog_resets_, "time");
  // Much firmware ends in an empty loop once it has written its text, perhaps to other pins.
  if (!has_halted || has_pulsed_a_pin) return std::nullopt;
  return fmt::format("the firmware halted at {} after {}, before it had pulsed any pin",
                     describe({halt_.address}), format_time(core_.time_of(halt_.cycle)));
}

}  // namespace dispsim::avr
