#include "sim/avr/eeprom.h"

namespace dispsim::avr {
namespace {

using std::chrono::microseconds;

constexpr Time kEraseAndWrite = microseconds{3400}, kEraseOrWrite = microseconds{1800};
constexpr Time kWriteWithoutModes = microseconds{8500};  // on the AVRs that have no EEPM bits
// Four cycles from the end of an instruction that takes two.
constexpr Cycle kEempeLasts = 6;

}  // namespace

Eeprom::Eeprom(Core& core, avr_eeprom_t& registers)
    : core_(core),
      registers_(registers),
      unlocked_(core,
                [this](Cycle) {
                  core_.set(registers_.eempe, false);
                  return Cycle{0};
                }),
      busy_(core, [this](Cycle) {
        core_.set(registers_.eepe, false);
        update_interrupt();
        return Cycle{0};
      }) {
  core.on_write(registers.r_eecr, [this](std::uint8_t value) { write_control(value); });
  core.on_signal(&registers.ready.irq[AVR_INT_IRQ_RUNNING], [this](std::uint32_t running) {
    if (running == 0) update_interrupt();
  });
}

void Eeprom::write_control(std::uint8_t value) {
  const bool was_unlocked = core_.is_set(registers_.eempe);
  const bool was_busy = core_.is_set(registers_.eepe);
  core_[registers_.r_eecr] = value;
  const bool programs = core_.is_set(registers_.eepe) && was_unlocked && !was_busy;
  if (!was_unlocked && core_.is_set(registers_.eempe)) unlocked_.start_in(kEempeLasts);
  if (core_.is_set(registers_.eere) && !was_busy) core_[registers_.r_eedr] = cell();
  if (programs) program();
  core_.set(registers_.eere, false);
  core_.set(registers_.eepe, was_busy || programs);
  update_interrupt();
}

void Eeprom::program() {
  const bool only_erases = core_.is_set(registers_.eepm[0]);
  const bool only_writes = core_.is_set(registers_.eepm[1]);
  if (!only_writes) cell() = 0xFF;
  if (!only_erases) cell() &= core_[registers_.r_eedr];
  const Time time = registers_.eepm[0].reg == 0  ? kWriteWithoutModes
                    : only_erases || only_writes ? kEraseOrWrite
                                                 : kEraseAndWrite;
  busy_.start_in(core_.first_cycle_from(core_.now() + time) - core_.avr()->cycle);
}

std::uint8_t& Eeprom::cell() const {
  const unsigned high = registers_.r_eearh != 0 ? core_[registers_.r_eearh] : 0;
  return registers_.eeprom[(high << 8 | core_[registers_.r_eearl]) % registers_.size];
}

// It has no flag, and asks for as long as the EEPROM is ready.
void Eeprom::update_interrupt() {
  if (core_.is_set(registers_.eepe)) return avr_clear_interrupt(core_.avr(), &registers_.ready);
  avr_raise_interrupt(core_.avr(), &registers_.ready);
}

}  // namespace dispsim::avr
