// Picks out, from a panel's frames, each different screen that two frames in a row showed. A frame
// that a write tore in two is thus never one of them.
#pragma once

#include <optional>
#include <utility>

#include "sim/base/quantity.h"
#include "sim/model/screen.h"

namespace dispsim {

struct TimedScreen {
  Time time;  // at which the first of its frames was finished
  Screen screen;
};

class ScreenChanges {
 public:
  // Returns the new screen, if this frame makes one. It lasts until the next call.
  const TimedScreen* add_frame(Time time, Screen screen) {
    if (!candidate_ || screen != candidate_->screen) {
      candidate_ = {time, std::move(screen)};
      return nullptr;
    }
    if (shown_ == screen) return nullptr;
    shown_ = std::move(screen);
    return &*candidate_;
  }

  // At the end of a run: the last frame, if it is new though no second one has come.
  const TimedScreen* last_frame() const {
    return candidate_ && shown_ != candidate_->screen ? &*candidate_ : nullptr;
  }

 private:
  std::optional<TimedScreen> candidate_;
  std::optional<Screen> shown_;
};

}  // namespace dispsim
