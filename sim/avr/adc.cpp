#include "sim/avr/adc.h"

#include <fmt/core.h>
#include <sim_regbit.h>

#include <algorithm>

#include "sim/bench/bench.h"

namespace dispsim::avr {

Adc::Adc(Core& core) : core_(core) {
  avr_t& avr = *core.avr();
  avr.vcc = avr.avcc = avr.aref = Peer::kSupplyMillivolts;
  const std::vector all = core.modules<avr_adc_t>("adc");
  if (all.empty()) return;
  registers_ = all.front();
  inputs_.assign(std::begin(registers_->muxmode), std::end(registers_->muxmode));
  // That is what a keypad shield gives while no key is pressed.
  for (int channel = 0; channel < kMostChannels; ++channel) set(channel, Peer::kSupplyMillivolts);
  given_.reset();

  core.on_signal(registers_->io.irq + ADC_IRQ_OUT_TRIGGER, [this](std::uint32_t) {
    const avr_adc_mux_t input = inputs_[avr_regbit_get_array(
        core_.avr(), registers_->mux, static_cast<int>(std::size(registers_->mux)))];
    if (input.kind == ADC_MUX_TEMP) core_.cannot_simulate("the temperature sensor");
    if (input.kind != ADC_MUX_SINGLE || input.src >= kMostChannels || given_[input.src]) return;
    given_.set(input.src);
    core_.warn(
        fmt::format("the firmware reads ADC{} before any 'analog' step has set it, and gets 5 V",
                    std::uint64_t{input.src}));
  });
}

bool Adc::has(int channel) const {
  return std::ranges::any_of(inputs_, [&](avr_adc_mux_t input) {
    return input.kind == ADC_MUX_SINGLE && input.src == channel;
  });
}

void Adc::set(int channel, unsigned millivolts) {
  given_.set(static_cast<std::size_t>(channel));
  avr_raise_irq(registers_->io.irq + ADC_IRQ_ADC0 + channel, millivolts);
  // simavr keeps only eight voltages, so to it each further input is a fixed reference.
  if (channel < std::ssize(registers_->adc_values)) return;
  for (std::size_t i = 0; i < inputs_.size(); ++i) {
    if (inputs_[i].kind != ADC_MUX_SINGLE || inputs_[i].src != channel) continue;
    registers_->muxmode[i].kind = ADC_MUX_REF;
    registers_->muxmode[i].src = millivolts & 0x1FFF;
  }
}

void Adc::start_conversion() {
  if (registers_ == nullptr || !core_.is_set(registers_->aden)) return;
  const std::uint16_t address = registers_->r_adcsra;
  const auto& write = core_.avr()->io[AVR_DATA_TO_IO(address)].w;
  write.c(core_.avr(), address,
          static_cast<std::uint8_t>(core_[address] | 1 << registers_->adsc.bit), write.param);
}

}  // namespace dispsim::avr
