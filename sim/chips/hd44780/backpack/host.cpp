#include "sim/chips/hd44780/backpack/host.h"

#include <fmt/core.h>

#include "sim/parts/i2c_host.h"

namespace dispsim::hd44780::backpack {
namespace {

Time period_in(const Fields& fields) {
  const Value* rate = fields.find("rate");
  if (rate == nullptr) return i2c::kStandardMode.period;
  const std::uint64_t hertz = parse_hertz(rate->text(), rate->place());
  if (hertz == 0 || hertz > 10'000'000) rate->fail("the rate must be above 0, and at most 10MHz");
  return period_of(hertz);
}

}  // namespace

void fail_without_backpack(const Value& argument) {
  argument.fail("this step needs a backpack; add config: {backpack: pcf8574}");
}

Action compile_transfer(const Value& argument, const std::optional<Settings>& fitted) {
  const Fields fields(argument, {"address", "write", "read", "ack", "rate"});
  const Value* write = fields.find("write");
  const Value* read = fields.find("read");
  const auto written = write != nullptr ? write->bytes() : std::vector<std::uint8_t>{};
  std::vector<std::optional<std::uint64_t>> wanted;
  for (const Value& byte : read != nullptr ? read->one_or_many() : std::vector<Value>{})
    wanted.push_back(lower(byte.text()) == "any" ? std::nullopt : std::optional(byte.number(0xFF)));
  const auto ack = fields.number("ack", 1);
  const i2c::Times times = i2c::even_times(period_in(fields));
  if (!fitted) fail_without_backpack(argument);
  const auto address =
      static_cast<std::uint8_t>(fields.number("address", 0x7F).value_or(fitted->address));

  return [=](Bench& bench) {
    i2c::Host bus(bench, times);
    const auto check = [&](bool acknowledged) {
      bench.expect("ack", ack, acknowledged ? 1 : 0, 1);
    };
    if (!written.empty() || wanted.empty()) check(bus.start(address, false));
    for (const std::uint8_t byte : written) check(bus.write(byte));
    if (!wanted.empty()) check(bus.start(address, true));
    for (std::size_t i = 0; i < wanted.size(); ++i)
      bench.expect(fmt::format("byte {}", i + 1), wanted[i], bus.read(i + 1 == wanted.size()), 8);
    bus.stop();
  };
}

i2c::Times Host::times() const {
  return minimum_timing_ ? i2c::kStandardMode : i2c::even_times(i2c::kStandardMode.period);
}

void Host::park(Bench& bench) {
  i2c::Host bus(bench, times());
  bus.start(settings_.address, false);
  bus.write(settings_.order.levels(false, false, 0, lit_));
  bus.stop();
}

void Host::light(Bench& bench, bool lit) {
  lit_ = lit;
  park(bench);
}

unsigned Host::strobe(Bench& bench, unsigned chips, bool rs, std::optional<unsigned> nibble) {
  const PinOrder& order = settings_.order;
  if (!nibble && order.mask(Wire::rw) == 0)
    bench.fail("no port goes to RW, so nothing can be read");
  const std::uint8_t levels = order.levels(rs, !nibble, nibble.value_or(0), lit_);
  const unsigned strobes = ((chips & 1) != 0 ? order.mask(Wire::e1) : 0U) |
                           ((chips & 2) != 0 ? order.mask(Wire::e2) : 0U);

  i2c::Host bus(bench, times());
  bus.start(settings_.address, false);
  bus.write(levels);
  bus.write(static_cast<std::uint8_t>(levels | strobes));
  unsigned answer = 0;
  if (!nibble) {
    bus.start(settings_.address, true);
    answer = order.nibble_in(bus.read(true));
    bus.start(settings_.address, false);
  }
  bus.write(levels);
  bus.stop();
  return answer;
}

}  // namespace dispsim::hd44780::backpack
