#include "golden/hx8218/registers.h"

namespace dispsim::golden::hx8218 {
namespace {

constexpr unsigned r0_horizontal = 0x3F;
constexpr unsigned r1_vertical = 0x0F;
constexpr unsigned r2_hs_pol = 0x01;
constexpr unsigned r2_vs_pol = 0x02;
constexpr unsigned r2_force = 0x04;
constexpr unsigned r2_pal = 0x08;

constexpr std::array<std::uint8_t, Registers::count> stored_bits = {
    r0_horizontal, r1_vertical, r2_hs_pol | r2_vs_pol | r2_force | r2_pal};

// `mask` covers the field, which starts at bit 0.
constexpr int twos_complement(int field, int mask) {
  return field > mask / 2 ? field - (mask + 1) : field;
}

}  // namespace

void Registers::write(std::uint8_t address, std::uint8_t data) {
  values_.at(address) = data & stored_bits.at(address);
  last_write_.note(address, data);
}

Settings Registers::settings() const {
  const unsigned r2 = values_[2];
  Settings settings;
  settings.horizontal_steps = twos_complement(values_[0], r0_horizontal);
  settings.vertical_lines = twos_complement(values_[1], r1_vertical);
  settings.hsync_active_high = (r2 & r2_hs_pol) != 0;
  settings.vsync_active_high = (r2 & r2_vs_pol) != 0;
  if ((r2 & r2_force) != 0) {
    settings.forced_standard = (r2 & r2_pal) != 0 ? Standard::pal : Standard::ntsc;
  }
  return settings;
}

}  // namespace dispsim::golden::hx8218
