#include "golden/hx8218/chip.h"

namespace dispsim::golden::hx8218 {
namespace {

constexpr unsigned npc_delay_clocks = 2;
constexpr unsigned mirror_delay_clocks = 2;

}  // namespace

Chip::Chip(Inputs at_power_on)
    : pins_(at_power_on), format_(format_of(at_power_on)), reset_was_low_(!at_power_on.reset) {}

void Chip::follow_spi(const Inputs& inputs, Events& events) {
  events.spi = spi_.change(pins_, inputs);
  outputs_.spda = spi_.spda().value_or(false);
  outputs_.spda_oe = spi_.spda().has_value();
}

Status Chip::status() const {
  return {.line = sync_.line(),
          .pal = sync_.pal(),
          .de_mode = picture_.de_mode(),
          .enb_seen = picture_.enb_seen(),
          .hsync_active_high = sync_.settings().hsync_active_high,
          .vsync_active_high = sync_.settings().vsync_active_high};
}

void Chip::dclk_rise(Events& events) {
  schedule_.advance(outputs_);
  drive_.advance();

  const Format format = format_of(pins_);
  if (reset_was_low_ || format != format_) {
    format_ = format;
    reset();
  } else {
    sample(events);
  }
  reset_was_low_ = !pins_.reset;
  show_standard();
}

// The schedule is left alone, so the panel never sees a pulse cut short.
void Chip::reset() {
  sync_ = {};
  picture_ = {};
  pixels_ = {};
  drive_.cancel_stv();
}

void Chip::sample(Events& events) {
  const unsigned line_before = sync_.line();
  const unsigned clock_before = sync_.clock();
  const Marks marks = sync_.sample(pins_, spi_.registers());
  events.code = marks.code;
  events.field_start = marks.field_start;

  if (marks.field_start) picture_.start_field();
  if (marks.line_start) {
    events.line_end = LineEnd{.number = line_before,
                              .clocks = clock_before + 1,
                              .pixels = pixels_.given(),
                              .picture_line = picture_.line() == Line::picture,
                              .first_picture_line = picture_.on_first_line()};
    start_line();
  }

  if (picture_.take_clock(pins_, sync_)) {
    pixels_.take(pins_, schedule_);
    if (picture_.de_mode()) drive_.hurry_oeh(schedule_);
  }
}

// One line is driven while the next is sampled, so the sequence serves the line that has ended.
void Chip::start_line() {
  const Line ended = picture_.line();
  if (picture_.on_first_line()) drive_.make_stv_due();
  if (ended != Line::dropped) {
    const bool oeh = ended == Line::picture || !picture_.far_ahead(format_, sync_);
    drive_.start({.format = format_, .oeh = oeh, .ud = pins_.ud}, schedule_);
  }

  picture_.start_line(format_, sync_);
  pixels_ = {};
  schedule_.set(mirror_delay_clocks, &Outputs::mirror, !pins_.lrc);
}

void Chip::show_standard() {
  const bool ntsc = !sync_.pal();
  if (ntsc == npc_) return;
  npc_ = ntsc;
  schedule_.set(npc_delay_clocks, &Outputs::npc, ntsc);
}

}  // namespace dispsim::golden::hx8218
