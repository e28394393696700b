#include "sim/avr/counter.h"

#include <fmt/core.h>
#include <sim_regbit.h>

#include <algorithm>
#include <array>
#include <set>
#include <utility>

#include "sim/avr/corrections.h"

namespace dispsim::avr {
namespace {

constexpr Cycle kWatchCrystalHertz = 32'768;
constexpr unsigned kOnFallingEdge = 6, kOnRisingEdge = 7;  // of the clock select bits

}  // namespace

Counter::Counter(Core& core, Ports& ports, avr_timer_t& registers)
    : core_(core), ports_(ports), registers_(registers), timer_(core, [this](Cycle when) {
        catch_up(when);
        return next_event();
      }) {
  // simavr's timer stays stopped, and in this mode it captures nothing either.
  registers.io.reset = nullptr;
  registers.mode.top = avr_timer_wgm_reg_icr;
  for (avr_timer_comp_t& unit : registers.comp) {
    if (unit.r_ocr != 0) units_.push_back({&unit, ports.at(unit.com_pin)});
  }
  watch_controls();
  watch_values();
  watch_pins();
  core.on_reset([this] {
    for (Compare& unit : units_) unit = {unit.registers, unit.pin};
    mode_ = chosen_mode();
    rate_ = {};
    count_ = icr_ = temp_ = 0;
    counts_down_ = match_is_blocked_ = false;
  });
}

void Counter::on_change(std::uint16_t address, Core::Write change) {
  core_.on_write(address, [this, change = std::move(change)](std::uint8_t value) {
    const Cycle cycle = core_.avr()->cycle;
    catch_up(cycle);
    change(value);
    mode_ = chosen_mode();
    rate_ = chosen_rate();
    if (!is_pwm() || clock_select() == 0) load_buffers();
    if (!is_dual_slope()) counts_down_ = false;
    drive_pins();
    timer_.stop();
    if (const Cycle next = next_event()) timer_.start_in(next - cycle);
  });
}

void Counter::watch_controls() {
  std::set<std::uint16_t> controls;
  for (const avr_regbit_t bit : {registers_.cs[0], registers_.wgm[0], registers_.as2})
    controls.insert(bit.reg);
  for (std::size_t i = 0; i < units_.size(); ++i) {
    controls.insert(units_[i].registers->com.reg);
    controls.insert(force_bit(core_, registers_, i).reg);
  }
  controls.erase(0);
  for (const std::uint16_t address : controls) {
    on_change(address, [this, address](std::uint8_t value) {
      core_[address] = value;
      mode_ = chosen_mode();
      for (std::size_t i = 0; i < units_.size(); ++i) {
        const avr_regbit_t force = force_bit(core_, registers_, i);
        if (core_.is_set(force) && !is_pwm()) match(units_[i], false);
        core_.set(force, false);
      }
    });
  }
  if (is_high_speed(registers_)) {
    constexpr avr_regbit_t kPcke{0x47, 2, 1};
    core_.after_write(kPcke.reg, [this, kPcke](std::uint8_t) {
      if (core_.is_set(kPcke)) core_.cannot_simulate("the PLL as the clock of Timer1");
    });
  }
  if (const std::uint16_t prr = registers_.disabled.reg) on_change(prr, core_.on_write(prr, {}));
}

void Counter::watch_values() {
  on_word_read(registers_.r_tcnt, registers_.r_tcnth, count_);
  on_word_write(registers_.r_tcnt, registers_.r_tcnth, [this](unsigned value) {
    count_ = value;
    match_is_blocked_ = true;
  });
  for (Compare& unit : units_) {
    on_word_write(unit.registers->r_ocr, unit.registers->r_ocrh, [this, &unit](unsigned value) {
      const bool is_short = is_pwm() && mode_.top == Top::fixed;
      unit.written = is_short ? value & mode_.fixed_top : value;
      core_[unit.registers->r_ocr] = static_cast<std::uint8_t>(unit.written);
      if (const std::uint16_t high = unit.registers->r_ocrh)
        core_[high] = static_cast<std::uint8_t>(unit.written >> 8);
    });
  }
  if (registers_.r_icr == 0) return;
  on_word_read(registers_.r_icr, registers_.r_icrh, icr_);
  on_word_write(registers_.r_icr, registers_.r_icrh, [this](unsigned value) { icr_ = value; });
}

void Counter::on_word_write(std::uint16_t low, std::uint16_t high,
                            std::function<void(unsigned)> write) {
  if (high != 0) core_.on_write(high, [this](std::uint8_t value) { temp_ = value; });
  on_change(low, [this, write = std::move(write)](std::uint8_t value) {
    write((unsigned{temp_} << 8 | value) & max());
  });
}

void Counter::on_word_read(std::uint16_t low, std::uint16_t high, const unsigned& value) {
  if (high != 0) core_.on_read(high, [this] { return temp_; });
  core_.on_read(low, [this, &value] {
    catch_up(core_.avr()->cycle);
    temp_ = static_cast<std::uint8_t>(value >> 8);
    return static_cast<std::uint8_t>(value);
  });
}

void Counter::watch_pins() {
  if (const auto pin = ports_.at(registers_.icp)) {
    ports_.on_edge(*pin, [this](bool rose) {
      if (mode_.top == Top::icr || rose != core_.is_set(registers_.ices)) return;
      // A timer's own output may make this edge, so no event is run from here.
      if (const Cycle next = next_event()) count_to(std::min(core_.avr()->cycle, next - 1));
      icr_ = count_;
      avr_raise_interrupt(core_.avr(), &registers_.icr);
    });
  }
  if (const auto pin = ports_.at(registers_.ext_clock_pin)) {
    ports_.on_edge(*pin, [this](bool rose) {
      if (clock_select() != (rose ? kOnRisingEdge : kOnFallingEdge) ||
          registers_.cs_div[kOnRisingEdge] != AVR_TIMER_EXTCLK_CHOOSE)
        return;
      tick();
      drive_pins();
    });
  }
}

unsigned Counter::clock_select() const { return core_.number_in(registers_.cs); }

Counter::Mode Counter::chosen_mode() const {
  using enum Waveform;
  static constexpr std::array<Mode, 8> kOf8Bits{{{},
                                                 {phase_correct},
                                                 {ctc, Top::ocra},
                                                 {fast_pwm},
                                                 {},
                                                 {phase_correct, Top::ocra},
                                                 {},
                                                 {fast_pwm, Top::ocra}}};
  static constexpr std::array<Mode, 16> kOf16Bits{{{normal, Top::fixed, 0xFFFF},
                                                   {phase_correct, Top::fixed, 0xFF},
                                                   {phase_correct, Top::fixed, 0x1FF},
                                                   {phase_correct, Top::fixed, 0x3FF},
                                                   {ctc, Top::ocra},
                                                   {fast_pwm, Top::fixed, 0xFF},
                                                   {fast_pwm, Top::fixed, 0x1FF},
                                                   {fast_pwm, Top::fixed, 0x3FF},
                                                   {phase_and_frequency_correct, Top::icr},
                                                   {phase_and_frequency_correct, Top::ocra},
                                                   {phase_correct, Top::icr},
                                                   {phase_correct, Top::ocra},
                                                   {ctc, Top::icr},
                                                   {normal, Top::fixed, 0xFFFF},
                                                   {fast_pwm, Top::icr},
                                                   {fast_pwm, Top::ocra}}};
  if (is_high_speed(registers_)) {
    constexpr avr_regbit_t kCtc1{0x50, 7, 1}, kPwm1a{0x50, 6, 1}, kPwm1b{0x4C, 6, 1};
    if (core_.is_set(kPwm1a) || core_.is_set(kPwm1b)) return {fast_pwm, Top::ocrc};
    return core_.is_set(kCtc1) ? Mode{ctc, Top::ocrc} : Mode{};
  }
  const unsigned wgm = core_.number_in(registers_.wgm);
  return registers_.r_tcnth != 0 ? kOf16Bits.at(wgm) : kOf8Bits.at(wgm);
}

Counter::Rate Counter::chosen_rate() const {
  const unsigned select = clock_select();
  const unsigned halvings = registers_.cs_div[select];
  if (select == 0) return {};
  if (halvings == AVR_TIMER_EXTCLK_CHOOSE) {
    if (registers_.ext_clock_pin.reg == 0)
      core_.cannot_simulate(fmt::format("a pin as the clock of Timer{}", registers_.name));
    return {};
  }
  if (core_.is_set(registers_.as2))
    return {kWatchCrystalHertz, Cycle{core_.avr()->frequency} << halvings};
  return core_.is_set(registers_.disabled) ? Rate{} : Rate{1, Cycle{1} << halvings};
}

unsigned Counter::top() const {
  if (mode_.top == Top::fixed) return mode_.fixed_top;
  if (mode_.top == Top::icr) return icr_;
  return (mode_.top == Top::ocra ? units_.front() : units_.back()).value;
}

// The PWM modes toggle only OCnA, and only if TOP is not fixed.
unsigned Counter::output_mode(const Compare& unit) const {
  const unsigned com = avr_regbit_get(core_.avr(), unit.registers->com);
  if (com != avr_timer_com_toggle || !is_pwm()) return com;
  if (is_high_speed(registers_)) core_.cannot_simulate("an inverted output of Timer1");
  return &unit == &units_.front() && mode_.top != Top::fixed ? com : 0;
}

// How many ticks will do nothing but count.
unsigned Counter::quiet_ticks() const {
  unsigned least = counts_down_ ? count_ : max() - count_;
  const auto stop_at = [&](unsigned value) {
    if (counts_down_ ? value <= count_ : value >= count_)
      least = std::min(least, counts_down_ ? count_ - value : value - count_);
  };
  stop_at(top());
  for (const Compare& unit : units_) stop_at(unit.value);
  return least;
}

// The prescaler runs freely, so the ticks fall where they would have since the first cycle.
Cycle Counter::next_event() const {
  if (rate_.ticks == 0) return 0;
  const Cycle tick = counted_until_ * rate_.ticks / rate_.cycles + quiet_ticks() + 1;
  return (tick * rate_.cycles + rate_.ticks - 1) / rate_.ticks;
}

// No event may lie before this cycle, or at it.
void Counter::count_to(Cycle cycle) {
  if (cycle <= counted_until_) return;
  const auto ticks = static_cast<unsigned>(cycle * rate_.ticks / rate_.cycles -
                                           counted_until_ * rate_.ticks / rate_.cycles);
  count_ = counts_down_ ? count_ - ticks : count_ + ticks;
  match_is_blocked_ &= ticks == 0;
  counted_until_ = cycle;
}

void Counter::catch_up(Cycle cycle) {
  for (Cycle next = next_event(); next != 0 && next <= cycle; next = next_event()) {
    count_to(next - 1);
    counted_until_ = next;
    tick();
    drive_pins(next);
  }
  count_to(cycle);
}

// A flag is set by the tick on which the counter leaves the value in question.
void Counter::tick() {
  const bool is_blocked = std::exchange(match_is_blocked_, false);
  const bool at_top =
      !counts_down_ && count_ == top() && !(is_blocked && mode_.waveform == Waveform::ctc);
  const bool at_bottom = counts_down_ && count_ == 0;
  if (is_dual_slope() && (at_top || at_bottom)) counts_down_ = !at_bottom;
  for (Compare& unit : units_) {
    if (count_ != unit.value || is_blocked) continue;
    avr_raise_interrupt(core_.avr(), &unit.registers->interrupt);
    match(unit, counts_down_);
  }
  if (at_top && mode_.top == Top::icr) avr_raise_interrupt(core_.avr(), &registers_.icr);

  const bool overflows = is_dual_slope() ? at_bottom : is_pwm() ? at_top : count_ == max();
  if (overflows) avr_raise_interrupt(core_.avr(), &registers_.overflow);
  if (counts_down_) {
    count_ -= count_ > 0 ? 1 : 0;
  } else {
    count_ = at_top ? 0 : (count_ + 1) & max();
  }

  if (mode_.waveform == Waveform::phase_and_frequency_correct ? at_bottom : at_top) load_buffers();
  if (!at_top || !is_pwm()) return;
  // Fast PWM begins its pulse now. The other modes put right an output that has missed a match.
  for (Compare& unit : units_) {
    if (output_mode(unit) != avr_timer_com_toggle)
      match(unit, !is_dual_slope() || unit.value >= top());
  }
}

void Counter::match(Compare& unit, bool counts_down) {
  const unsigned com = output_mode(unit);
  if (com == avr_timer_com_normal) return;
  unit.level =
      com == avr_timer_com_toggle ? !unit.level : (com == avr_timer_com_set) != counts_down;
}

void Counter::load_buffers() {
  for (Compare& unit : units_) unit.value = unit.written;
}

void Counter::drive_pins(std::optional<Cycle> cycle) {
  for (Compare& unit : units_) {
    const auto level = output_mode(unit) != 0 ? std::optional(unit.level) : std::nullopt;
    if (unit.pin && std::exchange(unit.on_pin, level) != level)
      ports_.give_waveform(*unit.pin, level, cycle);
  }
}

}  // namespace dispsim::avr
