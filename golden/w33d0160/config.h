// What the chip is given: its mask options, its input pins and its crystal.
#pragma once

namespace dispsim::golden::w33d0160 {

inline constexpr unsigned kTicksPerSecond = 32'768;

// What a 169th bit does. The datasheet gives both.
enum class Overrun { shift, wrap };

struct Config {
  Overrun overrun = Overrun::shift;
  unsigned frame_hertz = 32;  // 16, 32 or 64
  bool ms_active_high = true;
  bool leading_zero = true;  // of hour, minute and second; month and day never show one
  bool slave = false;        // never shows the clock
};

struct Inputs {
  bool wclk = true;
  bool wdata = false;
  bool rclk = true;
  bool ms = true;
  bool mode = false;
  bool set = false;
  bool rst = true;
  bool h12 = false;
};

}  // namespace dispsim::golden::w33d0160
