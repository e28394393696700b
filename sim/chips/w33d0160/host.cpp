// The host steps: both serial ports, and fingers for the keys.
#include <fmt/core.h>

#include "sim/chips/w33d0160/board.h"
#include "sim/parts/bus_cycle.h"
#include "sim/parts/buttons.h"
#include "sim/parts/seven_segment.h"

namespace dispsim::w33d0160 {

class Host final : public HostSteps {
 public:
  Host(const Settings& settings, const Pinout& pinout) : settings_(settings), pinout_(pinout) {}

  Action compile(const std::string& step, const Value& argument) override {
    constexpr Levels kKeys = kMode.mask() | kSet.mask();
    if (step == "press" || step == "release")
      return compile_button_change(argument, pinout_, kKeys, step == "press");
    if (step == "tap") {
      return [keys = parse_buttons(argument, pinout_, kKeys)](Bench& bench) {
        for (const Levels key : keys) tap(bench, key);
      };
    }
    if (step == "host") {
      return
          [this, minimum = parse_minimum_timing(argument)](Bench&) { minimum_timing_ = minimum; };
    }
    if (step == "write") return compile_write(argument);
    if (step == "bits") return compile_bits(argument);
    if (step == "read") return compile_read(argument);
    if (step == "set_time") return compile_set_time(argument);
    return [this, bits = argument.bits()](Bench& bench) {
      for (std::size_t i = 0; i < bits.size(); ++i) {
        bench.expect(fmt::format("bit {}", i + 1), bits[i] ? 1 : 0, read_bit(bench), 1);
      }
    };
  }

 private:
  // In the order of the read-out.
  enum TimeField : std::size_t { kMonth, kDay, kHour, kMinute, kSecond, kLeap, kTimeFields };
  using Reading = std::array<std::uint64_t, kTimeFields>;  // in BCD
  static constexpr std::array<const char*, kTimeFields> kNames{"month",  "day",    "hour",
                                                               "minute", "second", "leap"};
  static constexpr Reading kMost{12, 31, 23, 59, 59, 3};

  static std::uint64_t bcd(std::uint64_t value) { return value / 10 * 16 + value % 10; }

  static Digits parse_digits(const Value& value) {
    Digits digits;
    if (value.kind() == Value::Kind::list) return value.items().empty() ? digits : value.bytes();
    for (const char32_t character : from_utf8(value.text())) {
      if (character == U'.') {
        if (digits.empty() || (digits.back() & kDecimalPoint) != 0) digits.push_back(0);
        digits.back() |= kDecimalPoint;
      } else if (const auto segments = segments_of(character)) {
        digits.push_back(*segments);
      } else {
        value.fail("seven segments cannot show " + excerpt(to_utf8(character)));
      }
    }
    return digits;
  }

  std::size_t parse_chip(const Fields& fields) const {
    const Choices<std::size_t> alone{{"1", 0}};
    const Choices<std::size_t> cascaded{{"1", 0}, {"2", 1}};
    return fields.choice("chip", settings_.chips > 1 ? cascaded : alone);
  }

  Action compile_write(const Value& argument) {
    const Fields fields(argument, {"digits", "blank", "hide_clock", "chip"});
    Digits bytes;
    if (const Value* digits = fields.find("digits")) {
      bytes = parse_digits(*digits);
      if (bytes.size() > kDigitsPerChip)
        digits->fail(fmt::format("{} digits, and a chip has 20", bytes.size()));
    }
    bytes.resize(kDigitsPerChip);
    bytes.push_back(static_cast<std::uint8_t>(fields.number("blank", 1).value_or(0) |
                                              fields.number("hide_clock", 1).value_or(0) << 1));
    return [this, bytes, chip = parse_chip(fields)](Bench& bench) {
      read_bit(bench);
      for (unsigned i = 0; i < kMemoryBits; ++i)
        write_bit(bench, chip, (bytes[i / 8] >> i % 8 & 1) != 0);
    };
  }

  Action compile_bits(const Value& argument) {
    const bool is_map = argument.kind() == Value::Kind::map;
    const Fields fields(is_map ? argument : Value(), {"chip", "bits"});
    return [this, bits = (is_map ? fields.need("bits") : argument).bits(),
            chip = parse_chip(fields)](Bench& bench) {
      for (const bool bit : bits) write_bit(bench, chip, bit);
    };
  }

  Action compile_read(const Value& argument) {
    const Fields fields(argument, {kNames.begin(), kNames.end()});
    std::array<std::optional<std::uint64_t>, kTimeFields> wanted;
    for (std::size_t i = 0; i < kTimeFields; ++i) wanted[i] = fields.number(kNames[i], kMost[i]);
    return [this, wanted](Bench& bench) {
      const Reading got = read_time(bench);
      for (std::size_t i = 0; i < kTimeFields; ++i) {
        const std::optional<std::uint64_t> value = wanted[i];
        if (value && bcd(*value) != got[i])
          bench.fail(fmt::format("{}: wanted {}, got {:X}", kNames[i], *value, got[i]));
      }
    };
  }

  Action compile_set_time(const Value& argument) {
    const Fields fields(argument, {"month", "day", "hour", "minute", "leap"});
    Reading target{};
    for (const TimeField i : {kMonth, kDay, kHour, kMinute, kLeap})
      target[i] = bcd(fields.need(kNames[i]).number(kMost[i]));
    return [this, target](Bench& bench) {
      // The leap count comes last in the cycle of MODE, but 29 February needs it first.
      if (read_time(bench)[kLeap] != target[kLeap]) {
        for (int i = 0; i < 5; ++i) tap(bench, kMode.mask());
        step_to(bench, kLeap, target);
        tap(bench, kMode.mask());
      }
      for (const TimeField field : {kMonth, kDay, kHour, kMinute}) {
        tap(bench, kMode.mask());
        // SET zeroes the seconds, so that no carry can come while the rest are set.
        if (field == kMonth || field == kMinute) tap(bench, kSet.mask());
        step_to(bench, field, target);
      }
      tap(bench, kMode.mask());
      tap(bench, kMode.mask());
    };
  }

  void step_to(Bench& bench, TimeField field, const Reading& target) {
    for (std::uint64_t taps = 0; read_time(bench)[field] != target[field]; ++taps) {
      if (taps > kMost[field]) {
        bench.fail(fmt::format(
            "SET never brings the {} to {:X}; the date must exist, the clock must show, "
            "and H12 must be low",
            kNames[field], target[field]));
      }
      tap(bench, kSet.mask());
    }
  }

  static void tap(Bench& bench, Levels key) {
    for (const Levels level : {key, Levels{0}}) {
      bench.set({key, key, level});
      bench.wait(std::chrono::milliseconds{40});
    }
  }

  Reading read_time(Bench& bench) {
    Reading reading{};
    for (unsigned i = 0; i < kTimeBits; ++i) reading[i / 8] |= read_bit(bench) << i % 8;
    return reading;
  }

  // A bit is four stretches of time: before the fall, low, still low, and after the rise.
  std::array<Time, 4> stretches() const {
    if (minimum_timing_) return {Time{25}, Time{25}, kDataWindow, kDataWindow};
    return {Time{500}, Time{500}, Time{500}, Time{500}};
  }

  void write_bit(Bench& bench, std::size_t chip, bool bit) {
    const auto [before, low, setup, hold] = stretches();
    const PinSetting data = PinSetting::to(kWdata, bit ? 1 : 0);
    if (!minimum_timing_) bench.set(data);
    bench.wait(before);
    bench.set(PinSetting::to(kWclk[chip], 0));
    bench.wait(low);
    bench.set(data);
    bench.wait(setup);
    bench.set(PinSetting::to(kWclk[chip], 1));
    bench.wait(hold);
    if (minimum_timing_) bench.set(data.inverted());
  }

  std::uint64_t read_bit(Bench& bench) {
    const auto [before, low, still_low, after] = stretches();
    bench.wait(before);
    bench.set(PinSetting::to(kRclk, 0));
    const Time rise = bench.now() + low + still_low;
    bench.wait_until(minimum_timing_ ? bench.now() + kDataWindow : rise);
    const std::uint64_t bit = bench.read(pinout_.output(kRdata));
    bench.wait_until(rise);
    bench.set(PinSetting::to(kRclk, 1));
    bench.wait(after);
    return bit;
  }

  Settings settings_;
  const Pinout& pinout_;
  bool minimum_timing_ = false;
};

std::unique_ptr<HostSteps> make_host(const Settings& settings, const Board& board) {
  return std::make_unique<Host>(settings, board.pinout);
}

}  // namespace dispsim::w33d0160
