// Says why a picture is missing, stale or cut.
#pragma once

#include <algorithm>
#include <climits>
#include <optional>

#include "sim/chips/hx8218/board.h"

namespace dispsim::hx8218 {

class Advice {
 public:
  explicit Advice(Levels levels) : levels_(levels) {}

  // Any change of a pin other than the clock and the data.
  void watch_controls(const PinChange& change) {
    moved_ |= change.before ^ change.after;
    levels_ = change.after;
  }
  // Each rise of DCLK, after any of the next two.
  void clock(Levels levels, bool sth) {
    if (kRgb.high(levels)) line_.lit.add(clock_);
    if (sth) line_.first_pixel_out = clock_;
    clock_ += clock_ < INT_MAX ? 1 : 0;
  }
  void end_line(const model::LineEnd& line, const Report& report);
  void start_field();

  void explain(const Screen& screen, const Report& report) const;

 private:
  struct Span {
    int first = INT_MAX;
    int last = -1;

    void add(int at) {
      first = std::min(first, at);
      last = std::max(last, at);
    }
    int beyond(int start, int length) const;
  };
  struct Line {
    Span lit;
    std::optional<int> first_pixel_out;
  };
  struct Extent {
    Span clocks;
    Span lines;
    Span picture_lines;
    int rows = 0;
    std::optional<int> first_pixel_out;
  };

  std::optional<Cause> explain_short_fields(const Report& report) const;
  std::optional<Cause> explain_no_picture(const Report& report) const;
  void explain_position(const Extent& field, const Report& report) const;

  Levels levels_;
  Levels moved_ = 0;
  int clock_ = 0;
  int lines_in_field_ = 0;
  int short_fields_ = 0;  // in a row, up to 2
  Line line_;
  Extent field_;
  Extent last_field_;
};

}  // namespace dispsim::hx8218
