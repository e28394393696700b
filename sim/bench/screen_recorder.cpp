#include "sim/bench/screen_recorder.h"

#include <fmt/core.h>

#include "sim/base/png.h"

namespace dispsim {

ScreenRecorder::ScreenRecorder(Bench& bench, RecordingOptions options, bool of_capture)
    : bench_(bench), options_(std::move(options)), of_capture_(of_capture) {
  if (!options_.gif.empty()) gif_.emplace(options_.gif, bench.panel().picture(bench.screen()));
  bench.watch_panel(true);
  bench.on_frame([this](Time time) { add_frame(time); });
}

void ScreenRecorder::add_frame(Time time) {
  if (of_capture_ && !bench_.context().from_capture) return;
  const bool listing = options_.listed > 0 && !list_.cut;
  if (!listing && (!gif_ || animation_cut_at_)) return bench_.watch_panel(false);

  // No write tears a field of video, and one that moves never shows a picture twice.
  const bool is_video = bench_.board().clocking.host_clocked();
  if (is_video) animate({time, bench_.screen()});
  const TimedScreen* change = changes_.add_frame(time, bench_.screen());
  if (change == nullptr) return;
  bench_.note_new_screen();
  list(*change);
  if (!is_video) animate(*change);
}

void ScreenRecorder::list(const TimedScreen& change) {
  list_.cut = list_.shots.size() == options_.listed;
  if (list_.cut) return;
  Shot shot{change.time - (of_capture_ ? bench_.origin() : Time::zero()), change.screen,
            bench_.panel().draw(change.screen)};
  if (list_.shots.size() < options_.pictured)
    shot.png = encode_png(bench_.panel().picture(change.screen));
  shot.screen.picture = {};
  list_.shots.push_back(std::move(shot));
}

void ScreenRecorder::animate(const TimedScreen& change) {
  if (!gif_ || animation_cut_at_) return;
  const Time time = change.time - (of_capture_ ? bench_.began() : Time::zero());
  if (animated_++ < RecordingOptions::kMostScreens)
    return gif_->add(time, bench_.panel().picture(change.screen));
  animation_cut_at_ = time;
  bench_.warn(fmt::format("{} ends at {}, at the limit of {} screens", options_.gif.string(),
                          format_time(time), RecordingOptions::kMostScreens));
}

Shots ScreenRecorder::finish() {
  bench_.on_frame({});
  if (const TimedScreen* last = changes_.last_frame()) {
    list(*last);
    animate(*last);
  }
  if (gif_)
    gif_->finish(
        animation_cut_at_.value_or(bench_.now() - (of_capture_ ? bench_.began() : Time::zero())));
  return std::move(list_);
}

}  // namespace dispsim
