// The display, which sees nothing but the drive pins.
#pragma once

#include <cstdint>
#include <functional>
#include <stdexcept>
#include <string>
#include <utility>

#include "sim/model/pins.h"
#include "sim/model/screen.h"

namespace dispsim {

// Thrown by a panel whose drive pins would damage real glass.
class PanelFault : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

class Panel {
 public:
  virtual ~Panel() = default;

  // Called whenever the pins may have changed, with the beats since power-on; or after each rise of
  // the host's clock, with their count.
  virtual void watch(const Outputs& pins, std::uint64_t beat) = 0;

  // Time has passed unwatched.
  void forget() {
    whole_frame_ = false;
    clear();
  }

  // Each row as it was last driven. One is taken for every frame and few are ever looked at, so it
  // holds a copy of the glass, and makes the screen only when it is called.
  virtual std::function<Screen()> snapshot() const = 0;

  virtual std::string draw(const Screen& screen) const = 0;
  virtual Image picture(const Screen& screen) const = 0;

  // What this bit of an output draws while the pins are so, as in "segment A of digit 2". It is
  // empty if the pin has no one place on the screen.
  virtual std::string what_it_draws(std::size_t /*output*/, int /*bit*/,
                                    const Outputs& /*pins*/) const {
    return {};
  }

  // The listener is called within watch(), while snapshot() still gives the finished frame.
  void on_frame(std::function<void()> listener) { listener_ = std::move(listener); }

 protected:
  // For a scan that goes round and round: call it before taking in the first row of each frame.
  void frame_begins() {
    if (std::exchange(whole_frame_, true)) frame_finished();
  }
  void frame_finished() const {
    if (listener_) listener_();
  }

 private:
  virtual void clear() = 0;

  std::function<void()> listener_;
  bool whole_frame_ = false;  // the one under way has been watched from its start
};

}  // namespace dispsim
