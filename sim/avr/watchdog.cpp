#include "sim/avr/watchdog.h"

#include <avr_watchdog.h>
#include <sim_regbit.h>

#include <algorithm>

namespace dispsim::avr {
namespace {

// 2,048 periods of 128 kHz. Each step of the prescaler doubles it, up to 8 s.
constexpr Time kShortestTimeout = std::chrono::milliseconds{16};
constexpr int kLongestPrescaler = 9;
// Four cycles from the end of an instruction that takes two.
constexpr Cycle kUnlockedFor = 6;

}  // namespace

Watchdog::Watchdog(Core& core, avr_watchdog_t& registers) : core_(core), registers_(registers) {
  registers.io.reset = nullptr;
  registers.io.ioctl = nullptr;
  core.on_write(registers.wde.reg, [this](std::uint8_t value) { write_control(value); });
  // simavr's own vector clears WDIE in every mode.
  vector_.vector = registers.watchdog.vector;
  vector_.enable = registers.watchdog.enable;
  vector_.raised = registers.watchdog.raised;
  if (!has_interrupt()) return;
  avr_register_vector(core.avr(), &vector_);
  // With WDE too, it interrupts once, and resets the next time.
  core.on_signal(&vector_.irq[AVR_INT_IRQ_RUNNING], [this](std::uint32_t running) {
    if (running != 0 && core_.is_set(registers_.wde)) core_.set(vector_.enable, false);
  });
}

bool Watchdog::has_interrupt() const { return vector_.vector != 0; }

void Watchdog::write_control(std::uint8_t value) {
  if (deadline() == Time::max()) restart(core_.now());
  std::uint8_t& control = core_[registers_.wde.reg];
  const std::uint8_t wde = mask_of(registers_.wde);
  const std::uint8_t unlock = wde | mask_of(registers_.wdce);
  const std::uint8_t flag = mask_of(vector_.raised);
  unsigned prescaler = 0;
  for (const avr_regbit_t bit : registers_.wdp) prescaler |= mask_of(bit);

  // Clearing WDE needs the timed sequence. Where there is an interrupt, so does a new timeout.
  const bool unlocking = (value & unlock) == unlock;
  const bool locked = unlocking || core_.avr()->cycle >= unlocked_until_;
  const unsigned kept = locked && has_interrupt() ? prescaler : 0;
  const bool stays_on =
      (locked && (control & wde) != 0) || (has_interrupt() && core_.is_set(registers_.wdrf));
  control = static_cast<std::uint8_t>((value & ~(kept | flag | mask_of(registers_.wdce))) |
                                      (control & (kept | flag)) | (stays_on ? wde : 0));
  unlocked_until_ = unlocking ? core_.avr()->cycle + kUnlockedFor : 0;
  core_.call_attention();
}

Time Watchdog::deadline() const {
  if (!core_.is_set(registers_.wde) && !core_.is_set(vector_.enable)) return Time::max();
  const int prescaler = avr_regbit_get_array(core_.avr(), registers_.wdp, 4);
  return started_ + kShortestTimeout * (1 << std::min(prescaler, kLongestPrescaler));
}

bool Watchdog::time_out() {
  restart(core_.now());
  const bool resets = core_.is_set(registers_.wde);
  if (!core_.is_set(vector_.enable) || (resets && core_.is_set(vector_.raised))) return resets;
  avr_raise_interrupt(core_.avr(), &vector_);
  return false;
}

void Watchdog::note_reset(Time time, bool is_the_cause) {
  if (is_the_cause) core_.set(registers_.wdrf, true);
  core_.set(registers_.wde, has_interrupt() && core_.is_set(registers_.wdrf));
  restart(time);
}

}  // namespace dispsim::avr
