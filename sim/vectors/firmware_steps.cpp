#include "sim/vectors/firmware_steps.h"

#include <charconv>
#include <cmath>

namespace dispsim {
namespace {

constexpr unsigned kReadings = 1024;

// A reading is taken against the supply, and gives a voltage that reads as exactly that.
unsigned millivolts_of(const Value& value) {
  const std::string text = lower(value.text());
  if (!text.ends_with('v')) {
    const auto reading = parse_number(text);
    if (reading && *reading < kReadings)
      return (static_cast<unsigned>(*reading) * Peer::kSupplyMillivolts + kReadings - 1) /
             kReadings;
  } else {
    double number = 0;
    const auto [rest, error] = std::from_chars(text.data(), text.data() + text.size(), number);
    const std::string_view unit = trim(rest);
    if (unit == "v") number *= 1000;
    if (error == std::errc{} && (unit == "v" || unit == "mv") && number >= 0 &&
        number <= Peer::kSupplyMillivolts)
      return static_cast<unsigned>(std::lround(number));
  }
  value.fail("expected a voltage from 0V to 5V, or a reading from 0 to 1023; found " +
             excerpt(value.text()));
}

}  // namespace

Action compile_serial(const Value& argument) {
  std::string bytes;
  if (argument.kind() == Value::Kind::list) {
    for (const std::uint8_t byte : argument.bytes()) bytes += static_cast<char>(byte);
  } else {
    bytes = argument.text();
  }
  return [bytes](Bench& bench) { bench.need_peer().send_serial(bytes); };
}

Action compile_port(const Value& argument) {
  const Choices<std::optional<bool>> levels{{"0", false}, {"1", true}, {"z", std::nullopt}};
  std::vector<std::pair<Value, std::optional<bool>>> pins;
  for (const auto& [pin, level] : argument.entries())
    pins.emplace_back(pin, level.choice("level", levels));
  return [pins](Bench& bench) {
    for (const auto& [pin, level] : pins) bench.need_peer().drive_port(pin, level);
  };
}

Action compile_analog(const Value& argument) {
  std::vector<std::pair<Value, unsigned>> pins;
  for (const auto& [pin, value] : argument.entries()) pins.emplace_back(pin, millivolts_of(value));
  return [pins](Bench& bench) {
    for (const auto& [pin, millivolts] : pins) bench.need_peer().set_analog(pin, millivolts);
  };
}

Action compile_reset_button(Time held_for) {
  return [held_for](Bench& bench) {
    bench.need_peer().press_reset(held_for);
    bench.wait(held_for);
  };
}

}  // namespace dispsim
