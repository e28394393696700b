#include "sim/chips/hx8218/advice.h"

#include <fmt/core.h>

#include <cstdlib>
#include <utility>

namespace dispsim::hx8218 {

// How far a span that would fit lies past the end of a window, or before its start if negative.
int Advice::Span::beyond(int start, int length) const {
  if (last - first >= length) return 0;
  return first < start ? first - start : std::max(0, last - (start + length - 1));
}

void Advice::end_line(const model::LineEnd& line, const Report& report) {
  constexpr int kMostLines = 640;  // more than a whole PAL frame
  const auto number = static_cast<int>(line.number);
  if (line_.lit.last >= 0) {
    field_.clocks.add(line_.lit.first);
    field_.clocks.add(line_.lit.last);
    field_.lines.add(number);
  }
  if (line.picture_line) field_.picture_lines.add(number);
  // The picture of a short field runs on into the top of the next.
  if (line.first_picture_line || (line.picture_line && field_.rows > 0)) ++field_.rows;
  if (line_.first_pixel_out) field_.first_pixel_out = line_.first_pixel_out;
  line_ = {};
  clock_ = 0;

  if (format_of(levels_) != Format::ccir656 || lines_in_field_ > kMostLines ||
      ++lines_in_field_ <= kMostLines)
    return;
  report.add(rule::kSyncMissing,
             "F has not changed in the timing codes for 640 lines, so no new field starts and "
             "the screen keeps an old one; the chip needs interlaced video");
}

void Advice::start_field() {
  short_fields_ = field_.rows > 0 && field_.rows < kHeight ? std::min(short_fields_ + 1, 2) : 0;
  last_field_ = std::exchange(field_, {});
  lines_in_field_ = 0;
}

void Advice::explain(const Screen& screen, const Report& report) const {
  const std::optional<Cause> short_fields = explain_short_fields(report);
  if (screen.painted && short_fields) return;
  if (screen.painted)
    return explain_position(last_field_.first_pixel_out ? last_field_ : field_, report);
  report.caused_by(short_fields ? short_fields : explain_no_picture(report))
      .add(rule::kNoPicture,
           "no whole field has been driven; check the input format, the syncs' polarity, "
           "and that the clock runs on for a line after the picture");
}

// One such field is usual, where a source starts or changes its timing.
std::optional<Cause> Advice::explain_short_fields(const Report& report) const {
  if (short_fields_ < 2 || field_.rows >= kHeight) return std::nullopt;
  return report.add(rule::kFieldTooShort,
                    fmt::format("the last field ended after {} of the picture's {} lines, so the "
                                "rows below are not painted; add lines before the next VSYNC",
                                last_field_.rows, kHeight));
}

std::optional<Cause> Advice::explain_no_picture(const Report& report) const {
  if (!kReset.high(levels_)) {
    return report.add(
        rule::kHeldInReset,
        "the chip is held in reset, because RESET is low. If that signal is active high, invert it "
        "with --map 'RESET=!SIGNAL', or leave it out with --tie RESET=1");
  }
  Strings still;
  if (!kHsync.high(moved_)) still.emplace_back("HSYNC");
  if (!kVsync.high(moved_)) still.emplace_back("VSYNC");
  if (still.empty() || format_of(levels_) == Format::ccir656 || (clock_ == 0 && still.size() == 2))
    return std::nullopt;
  return report.add(
      rule::kSyncMissing,
      join(still, " and ") + " never moved" +
          (kEnb.high(moved_)
               ? ", and this module has no DE-only mode; it needs both syncs as well as ENB"
               : "; the chip needs both syncs"));
}

// Only a source that blanks its data shows where it meant the picture to be.
void Advice::explain_position(const Extent& field, const Report& report) const {
  const Format format = format_of(levels_);
  const bool serial = format == Format::serial;
  if ((!serial && format != Format::parallel) || kEnb.high(moved_) || !field.first_pixel_out ||
      field.lines.last < 0)
    return;
  const int first_clock = *field.first_pixel_out - (serial ? 5 : 2);
  const int clocks = field.clocks.beyond(first_clock, serial ? 3 * kWidth : kWidth);
  const int lines = field.lines.beyond(field.picture_lines.first, kHeight);
  Strings offsets;
  for (const auto& [count, unit] : {std::pair{clocks, "clock"}, std::pair{lines, "line"}}) {
    if (count != 0)
      offsets.push_back(counted(static_cast<std::size_t>(std::abs(count)), unit) +
                        (count > 0 ? " late" : " early"));
  }
  if (offsets.empty()) return;
  report.add(
      rule::kPictureOutsideWindow,
      fmt::format(
          "the picture lies partly outside the window: it comes {}. The chip shows from clock {} "
          "of line {}, counted from the start of each sync pulse and not from its end",
          join(offsets, " and "), first_clock, field.picture_lines.first));
}

}  // namespace dispsim::hx8218
