#include "sim/avr/adc.h"

#include <avr_extint.h>
#include <avr_ioport.h>
#include <avr_timer.h>
#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "sim/bench/bench.h"

namespace dispsim::avr {
namespace {

constexpr unsigned kReadings = 1024;
constexpr Cycle kClocksOfFirstConversion = 25, kClocksOfConversion = 13;

}  // namespace

Adc::Adc(Core& core) : core_(core), conversion_(core, [this](Cycle when) { return finish(when); }) {
  const std::vector all = core.modules<avr_adc_t>("adc");
  if (all.empty()) return;
  registers_ = all.front();
  core.on_write(registers_->r_adcsra, [this](std::uint8_t value) { write_control(value); });
  if (const std::uint16_t address = registers_->r_adcsrb)
    core.on_write(address, [&core, address](std::uint8_t value) { core[address] = value; });
  core.on_read(registers_->r_adcl, [this] {
    is_locked_ = true;
    return static_cast<std::uint8_t>(data_register());
  });
  core.on_read(registers_->r_adch, [this] {
    is_locked_ = false;
    return static_cast<std::uint8_t>(data_register() >> 8);
  });
  core.on_reset([this] {
    result_ = 0;
    is_first_ = true;
    is_locked_ = false;
  });
  watch_triggers();
}

// A conversion starts as the chosen interrupt's flag rises.
void Adc::watch_triggers() {
  const auto watch = [this](avr_adts_type source, avr_int_vector_t& vector) {
    if (vector.vector == 0) return;
    triggers_.push_back(source);
    avr_irq_t* flag = &vector.irq[AVR_INT_IRQ_PENDING];
    core_.on_signal(flag, [this, source, flag](std::uint32_t level) {
      if (level != 0 && flag->value == 0 && trigger() == source) start_conversion();
    });
  };
  for (auto* timer : core_.modules<avr_timer_t>("timer")) {
    if (timer->name == '0') {
      watch(avr_adts_timer_0_compare_match_a, timer->comp[0].interrupt);
      watch(avr_adts_timer_0_compare_match_b, timer->comp[1].interrupt);
      watch(avr_adts_timer_0_overflow, timer->overflow);
    } else if (timer->name == '1') {
      watch(avr_adts_timer_1_compare_match_b, timer->comp[1].interrupt);
      watch(avr_adts_timer_1_overflow, timer->overflow);
      watch(avr_adts_timer_1_capture_event, timer->icr);
    }
  }
  for (auto* pins : core_.modules<avr_extint_t>("extint"))
    watch(avr_adts_external_interrupt_0, pins->eint[0].vector);
  for (auto* port : core_.modules<avr_ioport_t>("port"))
    watch(avr_adts_pin_change_interrupt, port->pcint);

  const auto check = [this](std::uint8_t) {
    if (core_.is_set(registers_->adate) && std::ranges::count(triggers_, trigger()) == 0)
      core_.cannot_simulate("the analog comparator or Timer4 to trigger the ADC");
  };
  core_.after_write(registers_->r_adcsra, check);
  if (registers_->adts[0].reg != 0) core_.after_write(registers_->adts[0].reg, check);
}

avr_adts_type Adc::trigger() const {
  if (!core_.is_set(registers_->adate)) return avr_adts_none;
  return registers_->adts_op[core_.number_in(registers_->adts)];
}

bool Adc::has(int channel) const {
  return registers_ != nullptr &&
         std::ranges::any_of(registers_->muxmode, [&](avr_adc_mux_t input) {
           return input.kind == ADC_MUX_SINGLE && input.src == channel;
         });
}

void Adc::set(int channel, unsigned millivolts) {
  millivolts_.at(static_cast<std::size_t>(channel)) = millivolts;
}

void Adc::write_control(std::uint8_t value) {
  const bool was_converting = core_.is_set(registers_->adsc);
  core_[registers_->r_adcsra] = value;
  const bool starts = core_.is_set(registers_->adsc);
  const bool is_on = core_.is_set(registers_->aden);
  core_.set(registers_->adsc, was_converting && is_on);
  if (starts) start_conversion();
  if (is_on) return;
  conversion_.stop();
  is_first_ = true;
}

void Adc::start_conversion() {
  if (registers_ == nullptr || !core_.is_set(registers_->aden) || core_.is_set(registers_->adsc))
    return;
  core_.set(registers_->adsc, true);
  conversion_.start_in(sample());
}

// Returns how long the conversion takes.
Cycle Adc::sample() {
  const std::size_t choice = core_.number_in(registers_->ref);
  // The table's last place is missing. It is the ATtiny85's, and means the same as the one before.
  const unsigned reference =
      registers_->ref_values[std::min(choice, std::size(registers_->ref_values) - 1)];
  const unsigned full_scale = reference > ADC_VREF_AVCC ? reference : Peer::kSupplyMillivolts;
  sampled_ = std::min(input_millivolts() * kReadings / full_scale, kReadings - 1);
  const unsigned halvings = core_.number_in(registers_->adps);
  return (std::exchange(is_first_, false) ? kClocksOfFirstConversion : kClocksOfConversion)
         << std::max(halvings, 1U);
}

unsigned Adc::input_millivolts() {
  const unsigned selection = core_.number_in(registers_->mux);
  const avr_adc_mux_t input = registers_->muxmode[selection];
  const auto source = static_cast<unsigned>(input.src);
  if (input.kind == ADC_MUX_TEMP) core_.cannot_simulate("the temperature sensor");
  if (input.kind == ADC_MUX_DIFF) core_.cannot_simulate("a differential input of the ADC");
  if (input.kind == ADC_MUX_NONE || input.kind == ADC_MUX_VCC4)
    core_.cannot_simulate(fmt::format("the input of the ADC that MUX = {} selects", selection));
  if (input.kind != ADC_MUX_SINGLE) return input.kind == ADC_MUX_REF ? source : 0;
  if (const std::optional<unsigned> given = millivolts_.at(source)) return *given;
  // That is what a keypad shield gives while no key is pressed.
  core_.warn(fmt::format(
      "the firmware reads ADC{} before any 'analog' step has set it, and gets 5 V", source));
  millivolts_.at(source) = Peer::kSupplyMillivolts;
  return Peer::kSupplyMillivolts;
}

Cycle Adc::finish(Cycle when) {
  if (!is_locked_) result_ = sampled_;
  avr_raise_interrupt(core_.avr(), &registers_->adc);
  if (trigger() == avr_adts_free_running) return when + sample();
  core_.set(registers_->adsc, false);
  return 0;
}

unsigned Adc::data_register() const {
  return core_.is_set(registers_->adlar) ? result_ << 6 : result_;
}

}  // namespace dispsim::avr
