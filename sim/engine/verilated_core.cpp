#include "sim/engine/verilated_core.h"

#include <fmt/core.h>

#include <bit>

namespace dispsim {

Top::Top(const BuiltInCore& core, const CoreChoice& choice, const Clocking& clocking)
    : starts_at_random_(choice.random_state != 0) {
  const shim::Loaded built_in{choice.traced ? core.traced : core.quick, nullptr};
  const auto [create, folder] = choice.own ? choice.own(core.name).value_or(built_in) : built_in;
  design_.reset(create({choice.traced, clocking.hold_off(), choice.random_state, folder}));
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
  // A random state stands for a core that has been running. What it writes before the reset takes
  // hold would be its host's doing, and is undone.
  for (int i = top_.starts_at_random() ? -1 : 0; i < kResetClocks; ++i) {
    rst = i >= 0 ? 1 : 0;
    lower({});
    raise();
    if (i == 0) top_.design().restore_memories();
  }
  rst = 0;
  top_.evaluate();
}

}  // namespace dispsim
