#include "sim/fuzz/hx8218/monitor.h"

#include "sim/fuzz/hx8218/plan.h"

namespace dispsim::hx8218 {
namespace {

std::string_view sign_of(int offset) {
  return offset < 0 ? "negative" : offset == 0 ? "zero" : "positive";
}

}  // namespace

ChipMonitor::ChipMonitor(const Settings& settings, Levels at_power_on, Coverage& coverage)
    : Monitor(settings.clocking, coverage), follower_(at_power_on), levels_(at_power_on) {}

// Nothing while a CCIR656 stream has the lines of one standard, and the chip takes it for the
// other.
std::optional<Coordinate> ChipMonitor::standard() const {
  if (format_of(levels_) == Format::ccir656 && sync().long_lines() != sync().pal())
    return std::nullopt;
  return axis::kStandard(sync().pal());
}

void ChipMonitor::take_pins(const SampledPins& seen) {
  const PinChange change{{}, std::exchange(levels_, seen.chips[0]), seen.chips[0]};
  if (change.before == change.after) return;
  const bool was_first_line = follower_.chip().picture().on_first_line();
  const model::Events& events = follower_.follow(levels_);

  if (change.changed(kFormat) || change.changed(kReset)) {
    restart_ = axis::kAfter(change.changed(kReset) ? "RESET" : "a change of format");
    picture_.clear();
  }
  if (events.spi && events.spi->read) {
    constexpr std::size_t kFirstUnused = 3;
    // A read of zeros from a register that is in use would show little.
    if (events.spi->data != 0 || events.spi->address >= kFirstUnused)
      count({axis::kRead(std::min<std::size_t>(events.spi->address, kFirstUnused))});
  }
  if (events.code != model::Code::none && !picture_.empty()) {
    if (const auto in_use = standard())
      count({axis::kCode(static_cast<int>(events.code) - 1), *in_use});
  }
  if (events.line_end) {
    if (was_first_line && !events.field_start) start_picture();
    if (events.line_end->picture_line && events.line_end->pixels > 0) take_row();
  }
  if (events.field_start) start_field(change, events);
}

void ChipMonitor::start_field(const PinChange& change, const model::Events& events) {
  if (rows_ < kFirstRows) picture_.clear();
  spi_at_start_.reset();
  if (kSpena.high(change.before & change.after)) return;
  const bool wrote = events.spi && !events.spi->read;
  spi_at_start_ = axis::kAtFieldStart(change.fell(kSpena)   ? "SPENA falls"
                                      : change.rose(kSpena) ? "SPENA rises"
                                      : wrote               ? "a write ends"
                                                            : "SPENA is low");
}

void ChipMonitor::start_picture() {
  const model::Settings& in_use = sync().settings();
  rows_ = 0;
  de_mode_ = follower_.chip().picture().de_mode();
  picture_ = {
      axis::kInput(format_of(levels_)),       axis::kChosen(in_use.forced_standard.has_value()),
      axis::kHsPol(in_use.hsync_active_high), axis::kVsPol(in_use.vsync_active_high),
      axis::kFlip(kUd.high(levels_)),         axis::kForward(kLrc.high(levels_))};
  // ENB, where it is used, overrides both offsets.
  if (!de_mode_) {
    picture_.insert(picture_.end(), {axis::kR0(sign_of(in_use.horizontal_steps)),
                                     axis::kR1(sign_of(in_use.vertical_lines))});
  }
  for (const auto& value : {standard(), std::exchange(restart_, std::nullopt), spi_at_start_}) {
    if (value) picture_.push_back(*value);
  }
}

void ChipMonitor::take_row() {
  if (picture_.empty()) return;
  if (++rows_ == kHeight) picture_.push_back(axis::kWholeField(de_mode_));
  if (rows_ == kFirstRows || rows_ == kHeight) count(picture_);
}

}  // namespace dispsim::hx8218
