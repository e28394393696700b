#include "sim/chips/hd44780/backpack/devices.h"

#include <fmt/core.h>

#include <algorithm>
#include <bit>

#include "sim/chips/hd44780/backpack/board.h"

namespace dispsim::hd44780::backpack {

bool Device::is_strobed() const {
  std::array<std::size_t, 8> falls{};
  for (std::size_t i = 1; i < written.size(); ++i) {
    const auto changed = static_cast<std::uint8_t>(written[i - 1] ^ written[i]);
    if (std::has_single_bit(changed) && (written[i] & changed) == 0)
      ++falls[static_cast<std::size_t>(std::countr_zero(changed))];
  }
  // A driver takes two to four writes for each strobe, and four strobes to start.
  const std::size_t strobes = std::ranges::max(falls);
  return strobes >= 4 && 6 * strobes >= written.size();
}

void Devices::add(const i2c::Byte& byte) {
  constexpr std::size_t kMostKept = 4096;
  Device& device = devices_[byte.address];
  if (!byte.data) {
    device.acknowledged = device.acknowledged || byte.acknowledged;
  } else if (!byte.read && device.written.size() < kMostKept) {
    device.written.push_back(*byte.data);
  }
}

// An address that a scan of the bus only tried is not worth naming.
std::string Devices::names_but(std::uint8_t address) const {
  Strings names;
  for (const auto& [other, device] : devices_) {
    if (other != address && (device.acknowledged || !device.written.empty()))
      names.push_back(fmt::format("{:02X}H", other));
  }
  return join(names);
}

std::optional<Inferred> infer_address(const PinChanges& next) {
  i2c::Listener listener;
  Devices devices;
  while (const auto change = next()) {
    if (const auto byte = listener.watch(*change).byte) devices.add(*byte);
  }

  std::uint8_t best = 0;
  decltype(Device{}.likeness()) likeness;
  for (const auto& [address, device] : devices.all()) {
    // A host with an 8-bit address has told us which backpack it means.
    const bool doubled = address == 2 * kUsualAddress || address == 2 * kUsualAddressOfA;
    const bool halved = address == kUsualAddress / 2 || address == kUsualAddressOfA / 2;
    const bool shifted = (doubled || halved) && (devices.all().size() == 1 || device.is_strobed());
    if (!is_an_address(address) && !shifted) continue;
    if (best != 0 && device.likeness() <= likeness) continue;
    best = address;
    likeness = device.likeness();
  }
  if (best == 0) return std::nullopt;

  const bool strobed = devices.all().at(best).is_strobed();
  const int address = is_an_address(best)       ? best
                      : best > kUsualAddressOfA ? best / 2
                                                : 2 * best + 1;
  const std::string others = devices.names_but(best);
  return Inferred{
      "address", fmt::format("{:02X}H", address),
      "taken from the traffic" + (others.empty() ? "" : ", which also goes to " + others), strobed};
}

}  // namespace dispsim::hd44780::backpack
