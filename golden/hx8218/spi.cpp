#include "golden/hx8218/spi.h"

namespace dispsim::golden::hx8218 {
namespace {

// Each part of the frame is in after this many rises of SPCL.
constexpr unsigned address_rises = 4;
constexpr unsigned direction_rises = 5;
constexpr unsigned turn_around_rises = 8;
constexpr unsigned frame_rises = 16;

void shift_in(std::uint8_t& bits, bool bit) {
  bits = static_cast<std::uint8_t>(bits << 1 | (bit ? 1 : 0));
}

}  // namespace

std::optional<SpiTransfer> Spi::change(const Inputs& before, const Inputs& after) {
  std::optional<SpiTransfer> done;
  if (!before.spena && before.reset) {
    if (!before.spcl && after.spcl) done = rise(before.spda);
    if (before.spcl && !after.spcl) fall();
  }
  if (after.spena || !after.reset) frame_ = {};
  if (!after.reset) registers_ = {};
  return done;
}

std::optional<SpiTransfer> Spi::rise(bool bit) {
  if (frame_.rises == frame_rises) return std::nullopt;
  const unsigned rises = ++frame_.rises;
  SpiTransfer& transfer = frame_.transfer;

  if (rises <= address_rises) shift_in(transfer.address, bit);
  if (rises == direction_rises) transfer.read = bit;
  if (rises > turn_around_rises) shift_in(transfer.data, bit);
  if (rises < frame_rises) return std::nullopt;

  if (transfer.read) {
    transfer.data = registers_.read(transfer.address);
  } else {
    registers_.write(transfer.address, transfer.data);
  }
  return transfer;
}

// Each bit leaves half a clock before the rise on which the host takes it.
void Spi::fall() {
  if (!frame_.transfer.read || frame_.rises < turn_around_rises || frame_.rises == frame_rises) {
    return;
  }
  const unsigned bit = frame_rises - 1 - frame_.rises;
  frame_.spda = (registers_.read(frame_.transfer.address) >> bit & 1) != 0;
}

}  // namespace dispsim::golden::hx8218
