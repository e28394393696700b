// The levels on the pins, and the input format that two of them select.
#pragma once

#include <cstdint>

namespace dispsim::golden::hx8218 {

struct Inputs {
  bool dclk = false;
  bool hsync = true;
  bool vsync = true;
  bool enb = false;
  std::uint8_t r = 0;  // also the bus of the 8-bit formats
  std::uint8_t g = 0;
  std::uint8_t b = 0;
  bool if1 = true;
  bool if2 = false;
  bool ud = false;
  bool lrc = true;
  bool reset = true;  // active low
  bool spena = true;  // active low
  bool spcl = true;
  bool spda = false;
};

struct Outputs {
  bool pol = false;
  bool npc = true;
  bool sth = false;
  bool pe = false;
  std::uint32_t pixel = 0;  // 0xRRGGBB
  bool oeh = false;
  bool mirror = false;
  bool stv = false;
  bool ckv = false;
  bool oev = false;
  bool up = false;
  bool spda = false;  // 0 while undriven
  bool spda_oe = false;

  bool operator==(const Outputs&) const = default;
};

enum class Format { serial_rgb, parallel_rgb, ccir601, ccir656 };

constexpr Format format_of(const Inputs& pins) {
  if (pins.if2) return pins.if1 ? Format::ccir656 : Format::ccir601;
  return pins.if1 ? Format::parallel_rgb : Format::serial_rgb;
}

constexpr bool is_rgb(Format format) {
  return format == Format::serial_rgb || format == Format::parallel_rgb;
}

}  // namespace dispsim::golden::hx8218
