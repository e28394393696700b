#include "golden/hx8218/pixels.h"

#include <algorithm>

#include "golden/hx8218/colour.h"

namespace dispsim::golden::hx8218 {
namespace {

constexpr unsigned panel_columns = 320;
constexpr unsigned ccir_columns = 720;

// On the faster clocks PE waits, to give the source stage its 60 ns of data setup.
constexpr PixelDelays parallel_delays{.pixel = 2, .pe = 2};
constexpr PixelDelays serial_delays{.pixel = 2, .pe = 3};
constexpr PixelDelays ccir_delays{.pixel = 6, .pe = 8};

enum SerialByte : unsigned { red_byte, green_byte, blue_byte, serial_bytes };
enum PairByte : unsigned { cb_byte, even_y_byte, cr_byte, odd_y_byte, pair_bytes };

}  // namespace

void Pixels::take(const Inputs& pins, Schedule& schedule) {
  if (given_ == panel_columns) return;
  switch (format_of(pins)) {
    case Format::parallel_rgb:
      give(from_rgb(pins.r, pins.g, pins.b), parallel_delays, schedule);
      break;
    case Format::serial_rgb:
      take_serial(pins.r, schedule);
      break;
    case Format::ccir601:
    case Format::ccir656:
      take_ccir(pins.r, schedule);
      break;
  }
}

void Pixels::take_serial(std::uint8_t byte, Schedule& schedule) {
  const unsigned place = bytes_++ % serial_bytes;
  group_[place] = byte;
  if (place != blue_byte) return;
  give(from_rgb(group_[red_byte], group_[green_byte], group_[blue_byte]), serial_delays, schedule);
}

// The scaler steps by at least two source pixels, so it never wants both of a pair.
void Pixels::take_ccir(std::uint8_t byte, Schedule& schedule) {
  const unsigned pair = bytes_ / pair_bytes;
  const unsigned place = bytes_++ % pair_bytes;
  group_[place] = byte;

  const unsigned source = given_ * ccir_columns / panel_columns;
  const PairByte y_byte = source % 2 == 0 ? even_y_byte : odd_y_byte;
  if (pair != source / 2 || place != std::max(y_byte, cr_byte)) return;
  give(from_ycbcr(group_[y_byte], group_[cb_byte], group_[cr_byte]), ccir_delays, schedule);
}

void Pixels::give(std::uint32_t pixel, PixelDelays delays, Schedule& schedule) {
  schedule.set_pixel(delays.pixel, pixel);
  schedule.pulse(delays.pe, delays.pe + 1, &Outputs::pe);
  if (given_ == 0) schedule.pulse(delays.pe, delays.pe + 1, &Outputs::sth);
  ++given_;
}

}  // namespace dispsim::golden::hx8218
