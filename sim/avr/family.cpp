#include "sim/avr/family.h"

#include <algorithm>

namespace dispsim::avr {
namespace {

std::vector<Family> make_families() {
  const Family::Sleep in_smcr{.address = 0x53, .enable = 0x01, .stops_clock = 0x04, .sm0 = 0x02};
  const Family::Sleep of_mega8{.address = 0x55, .enable = 0x80, .stops_clock = 0x20, .sm0 = 0x10};
  const Family::Sleep of_mega16{.address = 0x55, .enable = 0x40, .stops_clock = 0x20, .sm0 = 0x10};
  const Family::Sleep of_tiny{.address = 0x55, .enable = 0x20, .stops_clock = 0x10, .sm0 = 0x08};
  const Family::Sleep of_tiny2313{.address = 0x55, .enable = 0x20, .stops_clock = 0x50, .sm0 = 0};

  const Family::SpiPins spi_of_28_pins{.ss = "PB2", .sck = "PB5", .mosi = "PB3", .miso = "PB4"};
  const Family::SpiPins spi_of_40_pins{.ss = "PB4", .sck = "PB7", .mosi = "PB5", .miso = "PB6"};
  const Family::SpiPins spi_of_more{.ss = "PB0", .sck = "PB1", .mosi = "PB2", .miso = "PB3"};
  const Family::TwiPins twi_of_28_pins{.scl = "PC5", .sda = "PC4"};
  const Family::TwiPins twi_of_40_pins{.scl = "PC0", .sda = "PC1"};
  const Family::TwiPins twi_of_more{.scl = "PD0", .sda = "PD1"};

  const char* const usi = "the USI";
  const char* const comparator = "the analog comparator";
  const char* const synchronous = "a USART in synchronous or SPI mode";
  const char* const prescaler = "a reset of a timer's prescaler";
  using List = std::vector<Family::Unsimulated>;
  const List of_newer{{{0x50, 0x0C}, comparator},
                      {{0xC2, 0xC0}, synchronous},
                      {{0xCA, 0xC0}, synchronous},
                      {{0x43, 0x83}, prescaler}};
  const auto older = [&](Bits resets) {
    return List{{{0x28, 0x0C}, comparator}, {resets, prescaler}};
  };
  const auto tiny = [&](Bits resets) {
    return List{{{0x28, 0x0C}, comparator}, {resets, prescaler}, {{0x2D}, usi}};
  };
  const auto newer_and = [&](const List& more) {
    List all = of_newer;
    all.insert(all.end(), more.begin(), more.end());
    return all;
  };

  constexpr std::uint16_t kClkpr = 0x61;
  constexpr std::uint16_t kTinyClkpr = 0x46;
  return {{.members = {"atmega48", "atmega88", "atmega168", "atmega328"},
           .sleep = in_smcr,
           .clkpr = kClkpr,
           .spi = spi_of_28_pins,
           .twi = twi_of_28_pins,
           .uart_pins = {"PD0", "PD1"},
           .unsimulated = of_newer},
          {.members = {"atmega164", "atmega324", "atmega324a", "atmega644", "atmega1284"},
           .sleep = in_smcr,
           .clkpr = kClkpr,
           .spi = spi_of_40_pins,
           .twi = twi_of_40_pins,
           .uart_pins = {"PD0", "PD1"},
           .unsimulated = of_newer},
          {.members = {"atmega1280", "atmega1281", "atmega2560", "atmega128rfa1", "atmega128rfr2"},
           .sleep = in_smcr,
           .clkpr = kClkpr,
           .spi = spi_of_more,
           .twi = twi_of_more,
           .uart_pins = {"PE0", "PE1"},
           .unsimulated = of_newer},
          {.members = {"atmega32u4"},
           .sleep = in_smcr,
           .clkpr = kClkpr,
           .spi = spi_of_more,
           .twi = twi_of_more,
           .uart_pins = {"PD2", "PD3"},
           .unsimulated = newer_and({{{0x72}, "an interrupt of Timer4"},
                                     {{0x39}, "Timer4", true},
                                     {{0xBE}, "Timer4", true}})},
          {.members = {"at90usb162"},
           .sleep = in_smcr,
           .clkpr = kClkpr,
           .spi = spi_of_more,
           .uart_pins = {"PD2", "PD3"},
           .unsimulated = newer_and({{{0xD8, 0x80}, "USB"}})},
          {.members = {"atmega169p"},
           .sleep = in_smcr,
           .clkpr = kClkpr,
           .spi = spi_of_more,
           .uart_pins = {"PE0", "PE1"},
           .unsimulated = newer_and({{{0xB8}, usi}})},
          {.members = {"atmega8"},
           .sleep = of_mega8,
           .pin_toggles = false,
           .sbi_writes_one_bit = false,
           .spi = spi_of_28_pins,
           .twi = twi_of_28_pins,
           .uart_pins = {"PD0", "PD1"},
           .unsimulated = older({0x50, 0x03})},
          {.members = {"atmega16"},
           .sleep = of_mega16,
           .pin_toggles = false,
           .sbi_writes_one_bit = false,
           .spi = spi_of_40_pins,
           .twi = twi_of_40_pins,
           .uart_pins = {"PD0", "PD1"},
           .unsimulated = older({0x50, 0x03})},
          {.members = {"atmega32"},
           .sleep = of_mega8,
           .pin_toggles = false,
           .sbi_writes_one_bit = false,
           .spi = spi_of_40_pins,
           .twi = twi_of_40_pins,
           .uart_pins = {"PD0", "PD1"},
           .unsimulated = older({0x50, 0x03})},
          {.members = {"atmega128"},
           .sleep = of_tiny,
           .pin_toggles = false,
           .sbi_writes_one_bit = false,
           .spi = spi_of_more,
           .twi = twi_of_more,
           .uart_pins = {"PE0", "PE1"},
           .unsimulated = older({0x40, 0x83})},
          {.members = {"attiny13"},
           .sleep = of_tiny,
           .clkpr = kTinyClkpr,
           .unsimulated = older({0x48, 0x81})},
          {.members = {"attiny24", "attiny44", "attiny84"},
           .sleep = of_tiny,
           .clkpr = kTinyClkpr,
           .unsimulated = tiny({0x43, 0x81})},
          {.members = {"attiny25", "attiny45", "attiny85"},
           .sleep = of_tiny,
           .clkpr = kTinyClkpr,
           .unsimulated = tiny({0x4C, 0x83})},
          {.members = {"attiny2313", "attiny2313a", "attiny4313"},
           .sleep = of_tiny2313,
           .clkpr = kTinyClkpr,
           .uart_pins = {"PD0", "PD1"},
           .unsimulated = tiny({0x43, 0x01})}};
}

}  // namespace

const Family* family_of(const std::string& mcu) {
  static const std::vector<Family> families = make_families();
  const auto found = std::ranges::find_if(
      families, [&](const Family& family) { return find_name(family.members, mcu).has_value(); });
  return found != families.end() ? &*found : nullptr;
}

}  // namespace dispsim::avr
