#include "sim/avr/mcu.h"

#include <avr_spi.h>
#include <avr_timer.h>
#include <avr_twi.h>
#include <avr_watchdog.h>
#include <sim_core.h>

#include <algorithm>
#include <cstring>

namespace dispsim::avr {

Mcu::Mcu(const Firmware& firmware, const McuOptions& options)
    : core_(firmware, options.name, options.hertz),
      ports_(core_),
      serial_(core_, ports_),
      adc_(core_),
      calls_(*core_.avr()),
      mishaps_(core_, firmware),
      startup_(options.startup),
      held_until_(options.startup) {
  add_peripherals();
  interrupts_ = std::make_unique<Interrupts>(core_);
  core_.reset();
  core_.set(core_.avr()->reset_flags.porf, true);
}

void Mcu::add_peripherals() {
  const Family& family = core_.family();
  for (auto* registers : core_.modules<avr_spi_t>("spi")) {
    if (!spi_ && !family.spi.sck.empty()) spi_.emplace(core_, ports_, *registers);
  }
  for (auto* registers : core_.modules<avr_twi_t>("twi")) {
    if (!twi_ && !family.twi.scl.empty()) twi_.emplace(core_, ports_, *registers);
  }
  for (auto* registers : core_.modules<avr_watchdog_t>("watchdog"))
    watchdog_.emplace(core_, *registers);
  for (auto* registers : core_.modules<avr_eeprom_t>("eeprom")) eeprom_.emplace(core_, *registers);
  for (auto* registers : core_.modules<avr_timer_t>("timer"))
    counters_.emplace_back(core_, ports_, *registers);
  if (family.clkpr != 0) add_prescaler();
  for (const Family::Unsimulated& part : family.unsimulated) {
    if (part.by_reading) {
      core_.before_read(part.switched_on_by.address,
                        [this, part] { core_.cannot_simulate(part.what); });
      continue;
    }
    core_.after_write(part.switched_on_by.address, [this, part](std::uint8_t value) {
      if ((value & part.switched_on_by.mask) != 0) core_.cannot_simulate(part.what);
    });
  }
}

// CLKPCE alone unlocks the other bits for four cycles.
void Mcu::add_prescaler() {
  core_.on_write(core_.family().clkpr, [this](std::uint8_t value) {
    constexpr std::uint8_t kClkpce = 0x80;
    constexpr std::uint8_t kMostHalvings = 8;
    constexpr Cycle kUnlockedCycles = 6;  // from the start of an instruction that takes two
    const Cycle cycle = core_.avr()->cycle;
    if (value == kClkpce) prescaler_unlocked_until_ = cycle + kUnlockedCycles;
    if (value > kMostHalvings || cycle >= std::exchange(prescaler_unlocked_until_, 0)) return;
    core_[core_.family().clkpr] = value;
    core_.divide_clock(1U << value);
  });
}

void Mcu::run_towards(Time time) {
  const Time until = std::min(time, watchdog_ ? watchdog_->deadline() : time);
  if (now() < held_until_) {
    core_.stop_clock_until(std::min(until, held_until_));
  } else if (state_ == State::running || wake()) {
    execute_until(core_.first_cycle_from(until));
  } else if (state_ == State::clock_stopped) {
    core_.stop_clock_until(until);
  } else {
    wait_until(core_.first_cycle_from(until));
  }
  core_.give_attention();
  if (watchdog_ && now() >= watchdog_->deadline() && watchdog_->time_out()) {
    mishaps_.note_watchdog_reset();
    reset({}, true);
  }
}

void Mcu::execute_until(Cycle end) {
  avr_t& avr = *core_.avr();
  while (avr.cycle < end && !core_.wants_attention()) {
    const Opcode code = Opcode::at(avr, avr.pc);
    if (code.word == Opcode::kErased || avr.pc > avr.flashend) mishaps_.check_runaway(address_);
    if (avr.pc == 0 && std::exchange(has_started_, true)) mishaps_.note_restart();
    address_ = avr.pc;
    if (execute_specially(code)) return;
    execute(code);
    if (code.is_call()) calls_.entered(true);
    if (code.word == Opcode::kReti) ports_.update_level_interrupts();
    ports_.latch();
    if (interrupts_->serve()) calls_.entered(false);
  }
}

inline void Mcu::execute(Opcode code) {
  avr_t& avr = *core_.avr();
  std::array<std::uint16_t, 3> pointers{};
  std::memcpy(pointers.data(), &core_[R_XL], sizeof pointers);
  const avr_flashaddr_t next = avr_run_one(&avr);
  if (avr.state != cpu_Running) {
    std::vector<std::uint32_t> calls;
    list_calls(calls);
    mishaps_.note_bad_access(
        code.address_read(pointers, Opcode::at(avr, address_ + Opcode::kBytes)), calls);
    avr.state = cpu_Running;
  }
  avr.pc = next;
  avr_cycle_timer_process(&avr);
}

// Returns whether the AVR has stopped running instructions.
inline bool Mcu::execute_specially(Opcode code) {
  avr_t& avr = *core_.avr();
  if (code.word == Opcode::kWdr) {
    if (!watchdog_) core_.cannot_simulate("this AVR's watchdog");
    if (watchdog_) watchdog_->restart(now());
  } else if (code.word == Opcode::kJumpToSelf && avr.interrupt_state == 0) {
    state_ = State::looping;
    mishaps_.note_halt(address_);
  } else if (code.word == Opcode::kSleep) {
    avr.pc += Opcode::kBytes;
    ++avr.cycle;
    go_to_sleep();
    return true;
  }
  return state_ != State::running;
}

void Mcu::go_to_sleep() {
  const Family::Sleep& bits = core_.family().sleep;
  const std::uint8_t control = core_[bits.address];
  if ((control & bits.enable) == 0) return;
  mishaps_.note_halt(address_);
  const bool sm0 = (control & bits.sm0) != 0;
  state_ = (control & bits.stops_clock) != 0 ? State::clock_stopped : State::idle;
  if (state_ == State::idle && sm0) adc_.start_conversion();

  for (const auto* timer : core_.modules<avr_timer_t>("timer")) {
    const bool interrupts = core_.is_set(timer->overflow.enable) ||
                            std::ranges::any_of(timer->comp, [this](const auto& unit) {
                              return core_.is_set(unit.interrupt.enable);
                            });
    if (!interrupts) continue;
    if (state_ == State::idle && sm0 && !core_.is_set(timer->as2))
      core_.cannot_simulate("ADC noise reduction mode to stop a timer");
    if (state_ == State::clock_stopped && sm0 && timer->name == '2') {
      core_.cannot_simulate("Timer2 in power-save mode");
      state_ = State::idle;
    }
  }
}

// An interrupt ends a sleep even while it cannot be taken.
bool Mcu::wake() {
  const bool can_be_taken = core_.avr()->sreg[S_I] != 0;
  avr_int_vector_t* vector = interrupts_->requested();
  if (vector == nullptr || (state_ == State::looping && !can_be_taken)) {
    if (vector == nullptr) core_.avr()->interrupt_state = 0;
    return false;
  }
  state_ = State::running;
  if (!can_be_taken) return true;
  interrupts_->take(*vector);
  calls_.entered(false);
  return true;
}

void Mcu::wait_until(Cycle end) {
  avr_t& avr = *core_.avr();
  const avr_cycle_timer_slot_t* next = avr.cycle_timers.timer;
  avr.cycle = std::max(avr.cycle, next != nullptr ? std::min(end, next->when) : end);
  avr_cycle_timer_process(&avr);
  ports_.latch();
}

void Mcu::press_reset(Time held_for) {
  reset(held_for, false);
  core_.set(core_.avr()->reset_flags.extrf, true);
  core_.give_attention();
}

void Mcu::reset(Time held_for, bool by_watchdog) {
  const std::uint16_t status = core_.avr()->reset_flags.porf.reg;
  const std::uint8_t causes = core_[status];
  core_.reset();
  core_[status] = causes;
  state_ = State::running;
  held_until_ = now() + held_for + startup_;
  has_started_ = false;
  if (watchdog_) watchdog_->note_reset(held_until_, by_watchdog);
  ports_.latch();
}

void Mcu::list_calls(std::vector<std::uint32_t>& addresses) const {
  addresses.assign(1, address_);
  calls_.list(addresses);
}

}  // namespace dispsim::avr
