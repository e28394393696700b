#include "sim/library/device.h"

#include <fmt/core.h>

#include <cstdio>

#include "sim/chips/registry.h"

namespace dispsim {
namespace {

constexpr std::string_view kAllow = "allow";  // it comes among the settings

Config config_of(const Place& caller, std::string_view chip, const Device::Settings& settings) {
  const auto word = [&](std::string_view text) {
    return Value(Value::Kind::plain, caller, std::string(text));
  };
  Config config(find_chip(all_chips(), word(chip)));
  for (const auto& [name, value] : settings) {
    if (name != kAllow) config.set(word(name), word(value));
  }
  return config;
}

BenchOptions bench_options(const Place& caller, const ChipType& chip,
                           const Device::Settings& settings, Models models,
                           const std::string& waves) {
  BenchOptions bench{{.models = models}};
  for (const auto& [name, value] : settings) {
    if (name == kAllow && !value.empty())
      bench.allowed.merge(rules_named(chip, {Value::Kind::plain, caller, value}));
  }
  if (!waves.empty()) bench.waves = WaveOptions{.file = waves, .chip = chip.name};
  return bench;
}

}  // namespace

Device::Device(Place caller, std::string_view chip, const Settings& settings, Models models,
               const std::string& waves)
    : caller_(std::move(caller)),
      config_(config_of(caller_, chip, settings)),
      models_(models),
      board_(config_.make_board()),
      bench_(board_, bench_options(caller_, config_.chip(), settings, models, waves)) {
  bench_.begin({"", caller_});
}

Device::~Device() {
  try {
    finish(false);
  } catch (const std::exception& error) {
    std::fprintf(stderr, "dispsim: %s\n", error.what());
  }
}

void Device::finish(bool failed) {
  if (!std::exchange(finished_, true)) bench_.finish(failed);
}

const PinBits& Device::pin(std::string_view name) {
  auto known = pins_.find(name);
  if (known == pins_.end())
    known = pins_.emplace(name, board_.host_pins().need(name, caller_)).first;
  return known->second;
}

Field Device::input(std::string_view name) {
  const PinBits& bits = pin(name);
  return (bits.pin->input ? bits : board_.host_pins().need_input(name, caller_)).input();
}

void Device::need_to_fit(std::uint64_t level, std::string_view name) {
  const int width = pin(name).width;
  if (level <= low_bits(width)) return;
  refuse(fmt::format("0x{:X} does not fit the {} of {}", level,
                     counted(static_cast<std::size_t>(width), "bit"), name));
}

void Device::need_screen_entry(std::string_view entry) const {
  if (!find_name(chip().screen_entries, entry))
    refuse(fmt::format("the {}'s screen has no {}", chip().name, entry));
}

void Device::refuse(const std::string& cause) const { throw InputError(caller_, cause); }

std::string one_line(const Finding& finding) {
  return fmt::format("{} at {}: {}{}", finding.name(), format_time(finding.time), finding.message,
                     finding.source.empty() ? "" : " (" + finding.place.str() + ")");
}

}  // namespace dispsim
