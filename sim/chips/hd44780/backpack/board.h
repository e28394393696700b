// The PCF8574 backpack, as a stage in front of the HD44780.
#pragma once

#include <cstdint>
#include <memory>
#include <optional>

#include "sim/bench/chip_type.h"
#include "sim/chips/hd44780/backpack/pin_order.h"
#include "sim/chips/hd44780/backpack/rules.h"
#include "sim/parts/i2c.h"

namespace dispsim::hd44780::backpack {

inline constexpr Field kPorts{2, 8};
enum Output : std::size_t { kSdaOut, kPortsOut };

inline constexpr const char* kOtherOrder = "DB4,DB5,DB6,DB7,E,RW,RS,!BL";
inline constexpr std::uint8_t kUsualAddress = 0x27;
inline constexpr std::uint8_t kUsualAddressOfA = 0x3F;

constexpr bool is_an_address(std::uint64_t address) {
  return (address | 7) == kUsualAddress || (address | 7) == kUsualAddressOfA;
}

struct Settings {
  std::uint8_t address;
  PinOrder order;
  bool two_chips;
  Clocking clocking;

  // In clocks: six steps, of a hold-off and one clock each.
  std::uint64_t bridge() const { return 6 * (clocking.hold_off() + 1); }
};

// Adds the backpack's settings, steps, rules and hints.
void extend(ChipType& chip);
std::optional<Settings> settings_of(const Config& config, bool two_chips);
// Puts the backpack in front of a display.
void fit(const Settings& settings, Board& display);

std::unique_ptr<Model> make_golden(const Settings& settings, Levels at_power_on);
std::unique_ptr<Model> make_core(const Settings& settings, Levels at_power_on,
                                 const CoreChoice& choice);
std::unique_ptr<Checker> make_rules(const Settings& settings);

}  // namespace dispsim::hd44780::backpack
