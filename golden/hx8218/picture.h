// Decides which lines and clocks carry the picture: by counting, or in DE+SYNC mode by ENB.
#pragma once

#include "pins.h"
#include "sync.h"

namespace dispsim::golden::hx8218 {

enum class Line { blank, picture, dropped };

class Picture {
 public:
  // `sync` has already sampled the edge. A field starts before its line does.
  void start_field();
  void start_line(Format format, const Sync& sync);

  // Returns whether this is a data clock.
  bool take_clock(const Inputs& pins, const Sync& sync);

  // Whether the picture is known to be so far off that the source stage can rest.
  bool far_ahead(Format format, const Sync& sync) const;

  Line line() const { return line_; }
  bool on_first_line() const { return index_ == 0; }
  bool de_mode() const { return de_mode_; }
  bool enb_seen() const { return enb_seen_; }

 private:
  static constexpr unsigned tall_picture_lines = 288;

  unsigned index_ = tall_picture_lines;  // from the first picture line; stops past any picture
  Line line_ = Line::blank;
  bool first_line_counted_ = false;  // in this field
  bool in_data_ = false;             // the line's first data clock has come
  bool de_mode_ = false;
  bool enb_seen_ = false;
};

}  // namespace dispsim::golden::hx8218
