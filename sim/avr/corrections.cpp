#include "sim/avr/corrections.h"

#include <avr_adc.h>
#include <avr_ioport.h>

#include <algorithm>
#include <array>

namespace dispsim::avr {
namespace {

avr_regbit_t bit_at(unsigned address, std::size_t bit, unsigned mask = 1) {
  return {address & 0x1FF, static_cast<unsigned>(bit) & 7, mask & 0xFF};
}

bool is_one_of(const Core& core, const Strings& names) {
  return find_name(names, core.avr()->mmcu).has_value();
}

// Those whose timers have their registers beyond the reach of IN and OUT.
bool is_newer_mega(const Core& core) { return core.family().clkpr == 0x61; }

void correct_timer_pins(const Core& core, avr_timer_t& timer) {
  struct Pins {
    Strings avrs;
    char timer;
    Strings outputs;  // OCnA, OCnB and OCnC
    std::string capture = {};
  };
  const Strings tiny_x4{"attiny24", "attiny44", "attiny84"};
  const std::vector<Pins> all{{{"atmega32u4", "at90usb162"}, '0', {"PB7", "PD0"}},
                              {{"atmega32u4"}, '1', {"PB5", "PB6", "PB7"}},
                              {{"atmega32u4"}, '3', {"PC6", "", ""}},
                              {{"at90usb162"}, '1', {"PC6", "PC5", "PB7"}, "PC7"},
                              {{"attiny13"}, '0', {"PB0", "PB1"}},
                              {tiny_x4, '0', {"PB2", "PA7"}},
                              {tiny_x4, '1', {"PA6", "PA5"}, "PA7"}};
  const auto named = [&](const std::string& name) {
    for (const auto* port : core.modules<avr_ioport_t>("port")) {
      if (!name.empty() && port->name == name[1])
        return bit_at(port->r_port, static_cast<std::size_t>(name[2] - '0'));
    }
    return avr_regbit_t{};
  };
  for (const Pins& pins : all) {
    if (pins.timer != timer.name || !is_one_of(core, pins.avrs)) continue;
    for (std::size_t i = 0; i < pins.outputs.size(); ++i)
      timer.comp[i].com_pin = named(pins.outputs[i]);
    if (!pins.capture.empty()) timer.icp = named(pins.capture);
  }
}

// Its registers and its vector follow those of unit B.
void add_compare_unit_c(const Core& core, avr_timer_t& timer) {
  const avr_timer_comp_t& b = timer.comp[1];
  avr_timer_comp_t& c = timer.comp[2];
  c.r_ocr = static_cast<avr_io_addr_t>(b.r_ocr + 2);
  c.r_ocrh = static_cast<avr_io_addr_t>(b.r_ocrh + 2);
  c.interrupt.vector = static_cast<std::uint8_t>(b.interrupt.vector + 1);
  c.interrupt.enable = bit_at(b.interrupt.enable.reg, 3);
  c.interrupt.raised = bit_at(b.interrupt.raised.reg, 3);
  avr_register_vector(core.avr(), &c.interrupt);
}

void correct_timer(const Core& core, avr_timer_t& timer) {
  if (timer.r_tcnth != 0 && is_one_of(core, {"atmega32u4", "at90usb162"}))
    add_compare_unit_c(core, timer);
  if (timer.name == '0' && is_one_of(core, {"atmega16", "atmega32"})) {
    timer.wgm[0] = bit_at(timer.cs[0].reg, 6);
    timer.wgm[1] = bit_at(timer.cs[0].reg, 3);
  }
  // With three WGM bits or four, the COM bits fill TCCRnA from its top.
  for (std::size_t i = 0; i < std::size(timer.comp) && timer.wgm[2].reg != 0; ++i)
    timer.comp[i].com = bit_at(timer.wgm[0].reg, 6 - 2 * i, 3);
  correct_timer_pins(core, timer);

  if (is_high_speed(timer)) {
    for (std::uint8_t select = 1; select < 16; ++select)
      timer.cs_div[select] = static_cast<std::uint8_t>(select - 1);
  } else if (timer.as2.reg != 0) {
    timer.cs_div[3] = 5;
  } else {
    timer.cs_div[6] = timer.cs_div[7] = AVR_TIMER_EXTCLK_CHOOSE;
  }

  if (!is_newer_mega(core)) return;
  constexpr std::array<std::size_t, 6> kPrtim{5, 3, 6, 3, 4, 5};
  const auto number = static_cast<std::size_t>(timer.name - '0');
  timer.disabled = bit_at(number < 3 ? 0x64 : 0x65, kPrtim.at(number));
}

void correct_triggers(const Core& core, avr_adc_t& adc) {
  constexpr unsigned kSfior = 0x50;
  constexpr std::array kUsual{avr_adts_free_running,         avr_adts_analog_comparator_0,
                              avr_adts_external_interrupt_0, avr_adts_timer_0_compare_match_a,
                              avr_adts_timer_0_overflow,     avr_adts_timer_1_compare_match_b,
                              avr_adts_timer_1_overflow,     avr_adts_timer_1_capture_event};
  adc.adate = bit_at(adc.r_adcsra, 5);  // or ADFR
  if (adc.adts_op[0] == avr_adts_none) std::ranges::copy(kUsual, adc.adts_op);
  if (!is_one_of(core, {"atmega16", "atmega32"})) return;
  for (std::size_t i = 0; i < 3; ++i) adc.adts[i] = bit_at(kSfior, 5 + i);
}

}  // namespace

void correct_tables(Core& core) {
  constexpr unsigned kMcusr = 0x54;
  core.avr()->reset_flags.porf = bit_at(kMcusr, 0);
  core.avr()->reset_flags.extrf = bit_at(kMcusr, 1);
  for (auto* timer : core.modules<avr_timer_t>("timer")) correct_timer(core, *timer);
  for (auto* adc : core.modules<avr_adc_t>("adc")) correct_triggers(core, *adc);
}

avr_regbit_t force_bit(const Core& core, const avr_timer_t& timer, std::size_t unit) {
  if (is_high_speed(timer)) return unit < 2 ? bit_at(0x4C, 2 + unit) : avr_regbit_t{};
  if (timer.r_tcnth == 0) return bit_at(timer.cs[0].reg, 7 - unit);
  if (is_newer_mega(core)) return bit_at(timer.cs[0].reg + 1U, 7 - unit);
  if (is_one_of(core, {"atmega128"})) return bit_at(timer.name == '1' ? 0x7A : 0x8C, 7 - unit);
  if (is_one_of(core, {"atmega8", "atmega16", "atmega32"}))
    return bit_at(timer.wgm[0].reg, 3 - unit);
  return bit_at(0x42, 7 - unit);
}

}  // namespace dispsim::avr
