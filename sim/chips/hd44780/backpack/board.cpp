#include "sim/chips/hd44780/backpack/board.h"

#include <fmt/core.h>

#include "sim/chips/hd44780/backpack/devices.h"

namespace dispsim::hd44780::backpack {
namespace {

const Choices<bool> kIsFitted{{"none", false}, {"pcf8574", true}};

std::uint8_t address_of(const Value& value) {
  const std::uint64_t address = value.number(UINT64_MAX);
  if (is_an_address(address)) return static_cast<std::uint8_t>(address);
  std::string advice;
  if (is_an_address(parse_number(value.text() + "H").value_or(0))) {
    advice = fmt::format("; for hexadecimal, write {}H", value.text());
  } else if (is_an_address(address >> 1)) {
    advice = fmt::format("; {} is the 8-bit form of {:02X}H", value.text(), address >> 1);
  }
  value.fail("a PCF8574's address is 20H to 27H, or 38H to 3FH" + advice);
}

std::vector<Pin> bus_pins() {
  return {{.name = "SCL",
           .about = "I2C clock, pulled up",
           .input = i2c::kScl,
           .idle = 1,
           .open_drain = true,
           .strobe = true},
          {.name = "SDA",
           .about = "I2C data, pulled up",
           .input = i2c::kSda,
           .output = kSdaOut,
           .idle = 1,
           .open_drain = true,
           .use = PinUse::data}};
}

Board expander(const Settings& settings) {
  std::vector<Pin> pins = bus_pins();
  pins.push_back({.name = "P",
                  .about = "the expander's ports",
                  .width = 8,
                  .input = kPorts,
                  .output = kPortsOut,
                  .idle = 0xFF,
                  .open_drain = true});
  Board board{.pinout = Pinout(std::move(pins)),
              .clocking = settings.clocking,
              .strobes = {{.strobes = i2c::kScl.mask(), .ignores_spikes = true},
                          {.strobes = i2c::kSda.mask(), .ignores_spikes = true}}};
  board.make_reference = [settings](Levels levels) {
    return Reference{make_golden(settings, levels), make_rules(settings)};
  };
  board.make_core = [settings](Levels levels, const CoreChoice& choice) {
    return make_core(settings, levels, choice);
  };
  return board;
}

template <typename Item>
void append(std::vector<Item>& list, const std::vector<Item>& more) {
  list.insert(list.end(), more.begin(), more.end());
}

}  // namespace

void extend(ChipType& chip) {
  append(chip.config,
         {{.name = "backpack",
           .values = kIsFitted.names(),
           .about = "an I2C backpack; the host's pins are then SCL and SDA",
           .changes_pins = true,
           .is_extra = true,
           .from_signals = true},
          {.name = "address",
           .values = {"27H", "3FH", "20H", "3AH"},
           .about = "the backpack's I2C address, which may be any of 20H to 27H and 38H to 3FH",
           .open = true,
           .part_of = "backpack"},
          {.name = "backpack_pins",
           .values = {kUsualOrder, kOtherOrder},
           .about = "the pins that P0 to P7 are wired to, in any order; write !BL if a 0 turns the "
                    "backlight on",
           .open = true,
           .part_of = "backpack"}});
  chip.screen_entries.emplace_back("backlight");
  append(chip.steps,
         {{"backlight", "on|off: switch a backpack's backlight"},
          {"i2c", "{address, write, read, ack, rate}: one transfer on a backpack's bus"}});
  append(chip.rules, rule::all());
}

std::optional<Settings> settings_of(const Config& config, bool two_chips) {
  if (!config.choice("backpack", kIsFitted)) return std::nullopt;
  return Settings{address_of(config.value("address")),
                  PinOrder::parse(config.value("backpack_pins"), two_chips),
                  two_chips,
                  {.tick_hertz = 0, .answer_delay = 2, .clock_hertz = config.core_hertz()}};
}

void fit(const Settings& settings, Board& display) {
  Stage stage{expander(settings), Pinout(bus_pins()), {}};
  for (std::size_t port = 0; port < settings.order.ports.size(); ++port) {
    const Wire wire = settings.order.ports[port];
    const std::string name = fmt::format("P{}", port);
    if (wire == Wire::backlight) {
      stage.backlight = {name, settings.order.lit_by};
    } else if (wire != Wire::none) {
      stage.links.push_back({name, name_of(wire, settings.two_chips)});
    }
  }
  display.stage = std::make_shared<const Stage>(std::move(stage));
  display.infer = infer_address;
}

}  // namespace dispsim::hd44780::backpack
