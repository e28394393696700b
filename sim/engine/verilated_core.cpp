#include "sim/engine/verilated_core.h"

#include <fmt/core.h>

#include <atomic>
#include <bit>
#include <cstdlib>

#include "sim/base/quantity.h"

namespace dispsim {
namespace {

// For the sign-off: with a seed in this variable, whatever neither reset nor an initial block sets
// starts at random, and differently at each power-on.
int next_random_seed() {
  const char* seed = std::getenv("DISPSIM_RANDOM_STATE");
  if (seed == nullptr) return 0;
  static std::atomic<std::uint64_t> power_ons = 0;
  const std::uint64_t mixed = (parse_number(seed).value_or(1) + power_ons++) * 2'654'435'761;
  return static_cast<int>(mixed % INT32_MAX) | 1;
}

}  // namespace

Top::Top(const BuiltInCore& core, const CoreChoice& choice, const Clocking& clocking) {
  const shim::Loaded built_in{choice.traced ? core.traced : core.quick, nullptr};
  const auto [create, folder] =
      choice.own ? choice.own(core.name, choice.traced).value_or(built_in) : built_in;
  design_.reset(create({clocking.hold_off(), next_random_seed(), folder}));
}

const shim::Port* Top::find(std::string_view name) const {
  for (const shim::Port* port = design_->ports(); port->name != nullptr; ++port) {
    if (port->name == name) return port;
  }
  return nullptr;
}

void* Top::need(std::string_view name, std::size_t size) const {
  const shim::Port* port = find(name);
  const auto size_of = [](unsigned width) {
    return width > 64 ? 4 : std::bit_ceil((width + 7) / 8);
  };
  if (port == nullptr || size_of(static_cast<unsigned>(port->width)) != size)
    throw std::logic_error(
        fmt::format("the core has no port '{}' of the width that is used", name));
  return port->value;
}

void VerilatedCore::reset() {
  constexpr int kResetClocks = 4;
  std::uint8_t& rst = top_.port("rst");
  rst = 0;
  top_.evaluate();
  rst = 1;
  for (int i = 0; i < kResetClocks; ++i) {
    lower({});
    raise();
  }
  rst = 0;
  top_.evaluate();
}

}  // namespace dispsim
