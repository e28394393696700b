#include "dispsim/display.h"

#include <fmt/core.h>

#include <cstdio>

#include "sim/base/png.h"
#include "sim/bench/bench.h"
#include "sim/chips/registry.h"

namespace dispsim {
namespace {

const Place& caller() {
  static const Place place{"dispsim::Display"};
  return place;
}

Value word(std::string_view text) { return {Value::Kind::plain, caller(), std::string(text)}; }

Config config_of(std::string_view chip, const std::map<std::string, std::string>& settings) {
  Config config(find_chip(all_chips(), word(chip)));
  for (const auto& [key, value] : settings) config.set(word(key), word(value));
  return config;
}

BenchOptions bench_options(const ChipType& chip, const DisplayOptions& options) {
  if (options.pin_time < Time::zero()) throw InputError(caller(), "pin_time is negative");
  BenchOptions bench{{.models = options.rtl ? Models::both : Models::golden}};
  if (!options.waves.empty()) bench.waves = WaveOptions{.file = options.waves, .chip = chip.name};
  return bench;
}

}  // namespace

struct Display::Parts {
  Parts(const Config& config, const DisplayOptions& options)
      : chip(config.chip()),
        board(config.make_board()),
        bench(board, bench_options(chip, options)),
        pin_time(options.pin_time) {
    bench.begin({"", caller()});
  }
  Parts(const Parts&) = delete;
  Parts& operator=(const Parts&) = delete;

  ~Parts() {
    try {
      bench.finish(false);
    } catch (const std::exception& error) {
      std::fprintf(stderr, "dispsim: %s\n", error.what());
    }
  }

  const PinBits& find(std::string_view pin) {
    auto known = pins.find(pin);
    if (known == pins.end()) known = pins.emplace(pin, board.host_pins().need(pin, caller())).first;
    return known->second;
  }

  Field input(std::string_view pin) {
    const PinBits& bits = find(pin);
    return (bits.pin->input ? bits : board.host_pins().need_input(pin, caller())).input();
  }

  Screen look(std::string_view key) {
    if (!find_name(chip.screen_keys, key))
      throw InputError(caller(), fmt::format("the {}'s screen has no {}", chip.name, key));
    return bench.look();
  }

  const ChipType& chip;
  Board board;
  Bench bench;
  Time pin_time;
  std::map<std::string, PinBits, std::less<>> pins;
};

Display::Display(std::string_view chip, const std::map<std::string, std::string>& config,
                 const DisplayOptions& options)
    : parts_(std::make_unique<Parts>(config_of(chip, config), options)) {}

Display::Display(Display&& other) noexcept = default;
Display& Display::operator=(Display&& other) noexcept = default;
Display::~Display() = default;

void Display::set(std::string_view pin, std::uint64_t level) {
  const Field field = parts_->input(pin);
  // As in gpio_write(pin, byte & 0x80), any level but 0 is high on a single pin.
  if (field.width == 1) level = level != 0 ? 1 : 0;
  if (level > low_bits(field.width)) {
    throw InputError(caller(),
                     fmt::format("0x{:X} does not fit the {} bits of {}", level, field.width, pin));
  }
  parts_->bench.set(PinSetting::to(field, level));
  wait(parts_->pin_time);
}

void Display::release(std::string_view pin) {
  parts_->bench.set(PinSetting::release(parts_->input(pin)));
  wait(parts_->pin_time);
}

std::uint64_t Display::get(std::string_view pin) {
  const PinBits& bits = parts_->find(pin);
  const std::uint64_t level = bits.select(parts_->bench.read(*bits.pin));
  wait(parts_->pin_time);
  return level;
}

void Display::wait(std::chrono::nanoseconds time) {
  if (time < Time::zero() || time > kLongestTime)
    throw InputError(caller(), "a wait must lie between 0 and 100 years");
  parts_->bench.wait(time);
}

std::chrono::nanoseconds Display::now() const { return parts_->bench.now(); }

std::vector<std::string> Display::text() { return parts_->look("text").text; }
std::vector<std::string> Display::dots() { return parts_->look("dots").dots; }
std::vector<std::uint8_t> Display::segments() { return parts_->look("segments").segments; }

void Display::save_png(const std::string& file) {
  const Screen screen = parts_->bench.look();
  write_png(parts_->bench.panel().picture(screen), file);
}

std::vector<std::string> Display::violations() const {
  Strings lines;
  for (const Finding& finding : parts_->bench.findings().violations.kept())
    lines.push_back(
        fmt::format("{} at {}: {}", finding.rule, format_time(finding.time), finding.message));
  return lines;
}

}  // namespace dispsim
