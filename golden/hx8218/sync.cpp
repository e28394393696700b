#include "golden/hx8218/sync.h"

namespace dispsim::golden::hx8218 {
namespace {

constexpr unsigned short_line_clocks = 1716;  // of 525 lines
constexpr unsigned long_line_clocks = 1728;   // of 625

// Half way between the fields of the two standards, 262.5 and 312.5 lines.
constexpr unsigned pal_only_line = 287;

}  // namespace

Marks Sync::sample(const Inputs& pins, const Registers& registers) {
  const Marks marks =
      format_of(pins) == Format::ccir656 ? follow_codes(pins.r) : follow_syncs(pins);
  count_line(marks);
  // With SPENA low the registers could be changing, on a clock of their own.
  if (marks.field_start && pins.spena) settings_ = registers.settings();
  return marks;
}

// Only leading edges count, since hosts vary the width of the pulses.
Marks Sync::follow_syncs(const Inputs& pins) {
  Marks marks;
  marks.line_start = pins.hsync == settings_.hsync_active_high && pins.hsync != hsync_;
  hsync_ = pins.hsync;
  if (marks.line_start) {
    marks.field_start = pins.vsync == settings_.vsync_active_high && pins.vsync != vsync_;
    vsync_ = pins.vsync;
  }
  count_clock(marks.line_start);
  return marks;
}

Marks Sync::follow_codes(std::uint8_t byte) {
  const TimingCode code = codes_.take(byte);
  const bool eav = code.usable() && code.eav;
  const bool sav = code.usable() && !code.eav;

  Marks marks;
  marks.code = code.quality;
  const bool ran_on = clock_ + 1 == (long_lines_ ? long_line_clocks : short_line_clocks);
  marks.line_start = eav || ran_on;
  marks.field_start = code.usable() && code.f != f_;
  count_clock(marks.line_start);

  if (marks.field_start) f_ = code.f;
  if (sav && clock_ == short_line_sav_clock) long_lines_ = false;
  if (sav && clock_ == long_line_sav_clock) long_lines_ = true;
  return marks;
}

void Sync::count_clock(bool line_start) {
  if (line_start) {
    clock_ = 0;
  } else if (clock_ < last_clock) {
    ++clock_;
  }
}

void Sync::count_line(const Marks& marks) {
  if (marks.field_start) {
    if (line_ < pal_only_line) detected_ = Standard::ntsc;
    line_ = 0;
  } else if (marks.line_start && line_ < last_line) {
    ++line_;
    if (line_ == pal_only_line) detected_ = Standard::pal;
  }
}

}  // namespace dispsim::golden::hx8218
