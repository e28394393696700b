#include "golden/hx8218/picture.h"

namespace dispsim::golden::hx8218 {
namespace {

constexpr unsigned panel_rows = 240;
constexpr unsigned drop_one_line_in = 6;  // fits 288 lines to 240 rows

constexpr int ntsc_first_line = 18;
constexpr int pal_first_line = 26;
constexpr unsigned short_lines_first_line = 18;  // line 22 of 525, whose F falls on line 4
constexpr unsigned long_lines_first_line = 22;   // line 23 of 625, whose F falls on line 1

// STV comes a line after the first picture line starts, and OEH must run for 2 lines before STV.
constexpr unsigned oeh_lead_lines = 1;

constexpr int parallel_first_clock = 68;
constexpr int serial_first_clock = 204;
constexpr int ccir601_ntsc_first_clock = 244;
constexpr int ccir601_pal_first_clock = 264;

// R0 moves the picture by whole groups, so that the colours stay in their order.
constexpr int serial_step_clocks = 3;   // R G B
constexpr int ccir601_step_clocks = 4;  // Cb Y Cr Y

unsigned first_picture_line(Format format, const Sync& sync) {
  if (format == Format::ccir656) {
    return (sync.long_lines() ? long_lines_first_line : short_lines_first_line) +
           (sync.f() ? 1 : 0);
  }
  const int usual = sync.pal() ? pal_first_line : ntsc_first_line;
  return static_cast<unsigned>(usual + sync.settings().vertical_lines);
}

unsigned first_data_clock(Format format, const Sync& sync) {
  const auto moved = [&](int usual, int step_clocks) {
    return static_cast<unsigned>(usual + step_clocks * sync.settings().horizontal_steps);
  };
  if (format == Format::parallel_rgb) return moved(parallel_first_clock, 1);
  if (format == Format::serial_rgb) return moved(serial_first_clock, serial_step_clocks);
  if (format == Format::ccir601) {
    return moved(sync.pal() ? ccir601_pal_first_clock : ccir601_ntsc_first_clock,
                 ccir601_step_clocks);
  }
  return (sync.long_lines() ? long_line_sav_clock : short_line_sav_clock) + 1;
}

// An RGB host sends 240 lines in either standard; only 625-line video has more.
bool has_tall_picture(Format format, const Sync& sync) {
  return (format == Format::ccir601 && sync.pal()) ||
         (format == Format::ccir656 && sync.long_lines());
}

}  // namespace

void Picture::start_field() {
  de_mode_ = enb_seen_;
  enb_seen_ = false;
  first_line_counted_ = false;
}

void Picture::start_line(Format format, const Sync& sync) {
  // CCIR656 lines that grow move the number on, so the count can meet it twice in one field.
  if (!de_mode_ && !first_line_counted_ && sync.line() == first_picture_line(format, sync)) {
    first_line_counted_ = true;
    index_ = 0;
  } else if (index_ < tall_picture_lines) {
    ++index_;
  }

  const bool tall = has_tall_picture(format, sync);
  if (index_ >= (tall ? tall_picture_lines : panel_rows)) {
    line_ = Line::blank;
  } else if (tall && (index_ + 1) % drop_one_line_in == 0) {
    line_ = Line::dropped;
  } else {
    line_ = Line::picture;
  }
  in_data_ = false;
}

bool Picture::take_clock(const Inputs& pins, const Sync& sync) {
  const Format format = format_of(pins);
  if (pins.enb && is_rgb(format) && !enb_seen_) {
    enb_seen_ = true;
    if (de_mode_) {
      index_ = 0;
      line_ = Line::picture;
    }
  }
  if (de_mode_) return pins.enb;

  if (!in_data_)
    in_data_ = line_ == Line::picture && sync.clock() >= first_data_clock(format, sync);
  return in_data_;
}

// In DE+SYNC mode any line may turn out to be the first.
bool Picture::far_ahead(Format format, const Sync& sync) const {
  return !de_mode_ && sync.line() + oeh_lead_lines < first_picture_line(format, sync);
}

}  // namespace dispsim::golden::hx8218
