// Finds where lines and fields start, counts clocks and lines, and tells NTSC from PAL.
#pragma once

#include "events.h"
#include "pins.h"
#include "registers.h"
#include "timing_code.h"

namespace dispsim::golden::hx8218 {

// Where the XY of a CCIR656 SAV comes, counted from that of the EAV.
inline constexpr unsigned short_line_sav_clock = 272;
inline constexpr unsigned long_line_sav_clock = 284;

// What one clock brought.
struct Marks {
  bool line_start = false;
  bool field_start = false;
  Code code = Code::none;
};

class Sync {
 public:
  Marks sample(const Inputs& pins, const Registers& registers);

  unsigned clock() const { return clock_; }
  unsigned line() const { return line_; }
  bool pal() const { return settings_.forced_standard.value_or(detected_) == Standard::pal; }

  // Those in use, which lag the registers until a field starts.
  const Settings& settings() const { return settings_; }

  // CCIR656 only.
  bool long_lines() const { return long_lines_; }
  bool f() const { return f_; }

 private:
  static constexpr unsigned last_clock = 2047;
  static constexpr unsigned last_line = 511;

  Marks follow_syncs(const Inputs& pins);
  Marks follow_codes(std::uint8_t byte);
  void count_clock(bool line_start);
  void count_line(const Marks& marks);

  // The counts start where they stop, so nothing is taken for picture before the first syncs.
  unsigned clock_ = last_clock;
  unsigned line_ = last_line;
  Standard detected_ = Standard::ntsc;
  Settings settings_;

  bool hsync_ = true;  // at the last clock
  bool vsync_ = true;  // at the last line start

  CodeFinder codes_;
  bool long_lines_ = false;
  bool f_ = true;
};

}  // namespace dispsim::golden::hx8218
