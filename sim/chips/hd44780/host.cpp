#include "sim/chips/hd44780/host.h"

#include <algorithm>
#include <utility>

#include "sim/chips/hd44780/charset.h"
#include "sim/parts/bus_cycle.h"

namespace dispsim::hd44780 {
namespace {

using namespace std::chrono_literals;

constexpr Field kUpperDb{kDb.shift + 4, 4};
constexpr unsigned kMarginTicks = 2;  // covers tADD

const Choices<bool> kIsFourBit{{"8", false}, {"4", true}};

constexpr std::uint8_t kClear = 0x01;
constexpr std::uint8_t kIncrement = 0x06;
constexpr std::uint8_t kDisplayOff = 0x08;
constexpr std::uint8_t kDisplayOn = 0x0C;
constexpr std::uint8_t kFunctionSet = 0x20;
constexpr std::uint8_t kEightBit = 0x10;
constexpr std::uint8_t kTwoLines = 0x08;
constexpr std::uint8_t kTallFont = 0x04;

// These waits follow the oscillator, so they earn no hint about a slower one.
void wait_for_chip(Bench& bench, Time time) {
  bench.wait(time);
  bench.note_paced_wait();
}

}  // namespace

Host::Host(const Settings& settings, const Pin& db) : settings_(settings), db_(db) {
  if (settings.backpack) backpack_.emplace(*settings.backpack);
}

Action Host::compile(const std::string& step, const Value& argument) {
  if (step == "init") return compile_init(argument);
  if (step == "status") return compile_status(argument);
  if (step == "host") return compile_host(argument);
  if (step == "select") return compile_select(argument);
  if (step == "backlight") return compile_backlight(argument);
  if (step == "i2c") return backpack::compile_transfer(argument, settings_.backpack);
  if (step == "wait_ready") {
    return [this, limit = argument.time()](Bench& bench) { wait_ready(bench, limit); };
  }
  if (step == "nibble") {
    return [this, nibble = argument.number(0xF)](Bench& bench) {
      strobe(bench, false, PinSetting::to(kUpperDb, nibble));
    };
  }
  if (step == "command") {
    return [this, bytes = argument.bytes()](Bench& bench) {
      for (const std::uint8_t byte : bytes) command(bench, byte);
    };
  }
  return [this, reading = step == "read",
          bytes = parse_bytes_or_text(argument, settings_.rom)](Bench& bench) {
    for (const std::uint8_t byte : bytes) {
      if (reading) {
        for_each_selected([&] { bench.expect("data", byte, read(bench, true), 8); });
      } else {
        write(bench, true, byte);
      }
      pause(bench, model::kExecutionTicks);
    }
  };
}

Action Host::compile_init(const Value& argument) {
  const Fields fields(argument, {"bus", "lines", "font"});
  const bool four_bit = parse_four_bit(fields).value_or(backpack_.has_value());
  const bool two_lines = fields.choice_if_given<bool>("lines", {{"1", false}, {"2", true}})
                             .value_or(settings_.geometry.two_lines());
  const bool tall = fields.choice<bool>("font", {{"5x8", false}, {"5x10", true}});
  const auto function_set =
      static_cast<std::uint8_t>(kFunctionSet | (four_bit ? 0 : kEightBit) |
                                (two_lines ? kTwoLines : 0) | (tall ? kTallFont : 0));
  return
      [this, four_bit, function_set](Bench& bench) { initialise(bench, four_bit, function_set); };
}

Action Host::compile_status(const Value& argument) {
  const Fields fields(argument, {"busy", "address"});
  return [this, busy = fields.number("busy", 1),
          address = fields.number("address", 0x7F)](Bench& bench) {
    for_each_selected([&] {
      const unsigned status = read(bench, false);
      bench.expect("busy", busy, status >> 7, 1);
      bench.expect("address", address, status & 0x7F, 7);
    });
  };
}

Action Host::compile_host(const Value& argument) {
  const Choices<Pace> paces{{"delay", Pace::delay}, {"poll", Pace::poll}, {"none", Pace::none}};
  const Fields fields(argument, {"bus", "pace", "timing"});
  return [this, four_bit = parse_four_bit(fields), pace = fields.choice_if_given("pace", paces),
          minimum = fields.choice_if_given("timing", kIsMinimumTiming)](Bench& /*bench*/) {
    four_bit_ = four_bit.value_or(four_bit_);
    pace_ = pace.value_or(pace_);
    minimum_timing_ = minimum.value_or(minimum_timing_);
    if (backpack_) backpack_->set_minimum_timing(minimum_timing_);
  };
}

std::optional<bool> Host::parse_four_bit(const Fields& fields) const {
  const auto four_bit = fields.choice_if_given("bus", kIsFourBit);
  if (backpack_ && four_bit == false) fields.need("bus").fail("a backpack has only the 4-bit bus");
  return four_bit;
}

Action Host::compile_select(const Value& argument) {
  const auto chips =
      argument.choice<unsigned>("chip", {{"1", 0b01}, {"2", 0b10}, {"all", 0b11}}) & all_chips();
  if (chips == 0) argument.fail("only a 40x4 panel has a second chip");
  return [this, chips](Bench& /*bench*/) { selected_ = chips; };
}

Action Host::compile_backlight(const Value& argument) {
  const bool lit = argument.choice("backlight", kIsOn);
  if (!backpack_) backpack::fail_without_backpack(argument);
  return [&host = *backpack_, lit](Bench& bench) { host.light(bench, lit); };
}

void Host::initialise(Bench& bench, bool four_bit, std::uint8_t function_set) {
  const auto opening = [&](unsigned byte, Time wait) {
    strobe(bench, false,
           four_bit ? PinSetting::to(kUpperDb, byte >> 4) : PinSetting::to(kDb, byte));
    wait_for_chip(bench, std::max(wait, execution_time(model::kExecutionTicks)));
  };
  bench.wait_until(std::max(kPowerOnWait, execution_time(model::kPowerOnTicks)));
  selected_ = all_chips();
  if (backpack_) {
    // Its ports start high. If earlier steps raised E again, lowering it starts an instruction.
    backpack_->park(bench);
    wait_for_chip(bench, execution_time(model::kExecutionTicks));
  }
  // If the chip was halfway through a byte, the first strobe may complete a Return Home.
  opening(kFunctionSet | kEightBit, std::max(kFirstInitWait, execution_time(model::kClearTicks)));
  opening(kFunctionSet | kEightBit, kSecondInitWait);
  opening(kFunctionSet | kEightBit, {});
  if (four_bit) opening(kFunctionSet, {});
  four_bit_ = four_bit;

  const Pace pace = std::exchange(pace_, Pace::delay);
  for (const std::uint8_t byte : {function_set, kDisplayOff, kClear, kIncrement, kDisplayOn})
    command(bench, byte);
  pace_ = pace;
  selected_ = 1;
}

void Host::command(Bench& bench, std::uint8_t byte) {
  write(bench, false, byte);
  if ((byte & 0xE0) == kFunctionSet) four_bit_ = (byte & kEightBit) == 0;
  pause(bench, byte >= 1 && byte <= 3 ? model::kClearTicks : model::kExecutionTicks);
}

void Host::wait_ready(Bench& bench, Time limit) {
  for_each_selected(
      [&] { poll(bench, limit, "BF", [&] { return (read(bench, false) & kBusyFlag) != 0; }); });
}

void Host::for_each_selected(const std::function<void()>& read_one) {
  const unsigned chips = selected_;
  for (const unsigned chip : {0b01U, 0b10U}) {
    selected_ = chip;
    if ((chips & chip) != 0) read_one();
  }
  selected_ = chips;
}

void Host::pause(Bench& bench, unsigned ticks) {
  if (pace_ == Pace::delay) wait_for_chip(bench, execution_time(ticks));
  if (pace_ == Pace::poll) wait_ready(bench, execution_time(model::kPowerOnTicks));
}

Time Host::execution_time(unsigned ticks) const {
  return settings_.clocking.duration(ticks + kMarginTicks);
}

void Host::write(Bench& bench, bool rs, std::uint8_t byte) {
  if (four_bit_) strobe(bench, rs, PinSetting::to(kUpperDb, byte >> 4));
  strobe(bench, rs, PinSetting::to(four_bit_ ? kUpperDb : kDb, byte));
}

std::uint8_t Host::read(Bench& bench, bool rs) {
  const std::uint8_t first = strobe(bench, rs, std::nullopt);
  if (!four_bit_) return first;
  return static_cast<std::uint8_t>((first & 0xF0) | strobe(bench, rs, std::nullopt) >> 4);
}

// A read if there is no data.
std::uint8_t Host::strobe(Bench& bench, bool rs, std::optional<PinSetting> data) {
  if (backpack_) {
    const auto nibble = data ? std::optional<unsigned>(kUpperDb.byte(data->levels)) : std::nullopt;
    return static_cast<std::uint8_t>(backpack_->strobe(bench, selected_, rs, nibble) << 4 | 0xF);
  }
  const Levels strobes = kE.with(selected_) | kE2.with(selected_ >> 1);
  const BusCycle cycle{PinSetting::to(kRs, rs ? 1 : 0) | PinSetting::to(kRw, data ? 0 : 1),
                       {strobes, strobes, strobes},
                       data};
  return run_bus_cycle(bench, cycle, db_, minimum_timing_ ? &settings_.bus : nullptr, kAccessTime);
}

std::unique_ptr<HostSteps> make_host(const Settings& settings, const Board& board) {
  return std::make_unique<Host>(settings, board.pinout.output(kDbOut));
}

}  // namespace dispsim::hd44780
