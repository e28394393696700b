// Makes one line's pixels from its data clocks, and gives them to the source stage.
#pragma once

#include <array>
#include <cstdint>

#include "pins.h"
#include "schedule.h"

namespace dispsim::golden::hx8218 {

// Clocks from the edge that completes a pixel.
struct PixelDelays {
  unsigned pixel;
  unsigned pe;
};

class Pixels {
 public:
  // One data clock.
  void take(const Inputs& pins, Schedule& schedule);

  unsigned given() const { return given_; }

 private:
  void take_serial(std::uint8_t byte, Schedule& schedule);
  void take_ccir(std::uint8_t byte, Schedule& schedule);
  void give(std::uint32_t pixel, PixelDelays delays, Schedule& schedule);

  unsigned given_ = 0;
  unsigned bytes_ = 0;
  std::array<std::uint8_t, 4> group_{};  // R G B, or Cb Y Cr Y
};

}  // namespace dispsim::golden::hx8218
