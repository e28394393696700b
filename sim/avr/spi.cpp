#include "sim/avr/spi.h"

#include <avr_spi.h>

#include <array>
#include <utility>

namespace dispsim::avr {
namespace {

// SPCR, and then SPSR.
constexpr std::uint8_t kSpie = 0x80, kSpe = 0x40, kDord = 0x20, kMstr = 0x10, kCpol = 0x08,
                       kCpha = 0x04, kSpr = 0x03;
constexpr std::uint8_t kSpif = 0x80, kWcol = 0x40, kSpi2x = 0x01;

constexpr int kEdgesInAByte = 16;
constexpr std::array<Cycle, 4> kHalfPeriods{2, 8, 32, 64};

}  // namespace

Spi::Spi(Core& core, Ports& ports, avr_spi_t& registers)
    : core_(core),
      ports_(ports),
      registers_(registers),
      sck_(ports.named(core.family().spi.sck)),
      mosi_(ports.named(core.family().spi.mosi)),
      miso_(ports.named(core.family().spi.miso)),
      timer_(core, [this](Cycle when) { return step(when); }) {
  core.after_write(registers.r_spcr, [this](std::uint8_t) { write_control(); });
  core.on_write(registers.r_spdr, [this](std::uint8_t byte) { write_data(byte); });
  core.on_read(registers.r_spdr, [this] {
    clear_flags_if_seen();
    return received_;
  });
  std::uint8_t& status = core[registers.r_spsr];
  core.before_read(registers.r_spsr,
                   [this, &status] { flags_seen_ = (status & (kSpif | kWcol)) != 0; });
  core.on_write(registers.r_spsr, [&status](std::uint8_t value) {
    status = static_cast<std::uint8_t>((status & ~kSpi2x) | (value & kSpi2x));
  });
  core.on_reset([this] { edges_left_ = 0; });
}

bool Spi::has(std::uint8_t control_bit) const {
  return (core_[registers_.r_spcr] & control_bit) != 0;
}

void Spi::write_control() {
  if (!has(kSpe) || !has(kMstr)) {
    timer_.stop();
    edges_left_ = 0;
  }
  if (has(kSpe) && has(kSpie) && !has(kMstr)) core_.cannot_simulate("SPI as a slave");
  drive_pins();
}

void Spi::drive_pins() {
  const bool master = has(kSpe) && has(kMstr);
  const auto if_master = [&](bool level) { return master ? std::optional(level) : std::nullopt; };
  ports_.override(
      sck_,
      {.level = if_master(has(kCpol) != (edges_left_ < kEdgesInAByte && edges_left_ % 2 == 1))});
  ports_.override(mosi_, {.level = if_master(mosi_level_)});
  ports_.override(miso_, {.output = if_master(false)});
}

void Spi::clear_flags_if_seen() {
  if (!std::exchange(flags_seen_, false)) return;
  avr_clear_interrupt(core_.avr(), &registers_.spi);
  core_[registers_.r_spsr] &= kSpi2x;
}

void Spi::write_data(std::uint8_t byte) {
  clear_flags_if_seen();
  if (!has(kSpe) || core_.is_set(registers_.disabled)) return;
  if (!has(kMstr)) return core_.cannot_simulate("SPI as a slave");
  if (edges_left_ > 0) {
    core_[registers_.r_spsr] |= kWcol;
    return;
  }
  if (!ports_.is_wired(sck_))
    core_.warn("the firmware uses SPI, but nothing is wired to SCK, which is " +
               core_.family().spi.sck);
  shifting_ = byte;
  edges_left_ = kEdgesInAByte + 1;
  timer_.start_in(1);
}

// The first step is half a period before the first edge. A bit goes out on one kind of edge, and
// comes in on the other.
Cycle Spi::step(Cycle when) {
  const bool is_an_edge = --edges_left_ < kEdgesInAByte;
  const bool leading = edges_left_ % 2 == 1;
  if (leading == has(kCpha)) {
    if (edges_left_ > 0) mosi_level_ = (shifting_ & (has(kDord) ? 0x01 : 0x80)) != 0;
  } else if (is_an_edge) {
    const unsigned bit = ports_.sample(miso_, when).value_or(false) ? 1 : 0;
    shifting_ = static_cast<std::uint8_t>(has(kDord) ? unsigned{shifting_} >> 1 | bit << 7
                                                     : unsigned{shifting_} << 1 | bit);
  }
  drive_pins();
  ports_.tell(when);
  if (edges_left_ > 0)
    return when +
           (kHalfPeriods[core_[registers_.r_spcr] & kSpr] >> (core_[registers_.r_spsr] & kSpi2x));
  received_ = shifting_;
  avr_raise_interrupt(core_.avr(), &registers_.spi);
  return 0;
}

}  // namespace dispsim::avr
