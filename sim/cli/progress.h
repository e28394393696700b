// Tells the user that a long run is alive: one line rewritten on a terminal, and otherwise a line
// every few seconds. A short run prints nothing.
#pragma once

#include <chrono>
#include <string>

#include "sim/cli/cli.h"

namespace dispsim {

class Progress {
 public:
  explicit Progress(const Console& console)
      : console_(console), due_(Clock::now() + interval() * 2) {}
  Progress(const Progress&) = delete;
  Progress& operator=(const Progress&) = delete;
  ~Progress() {
    if (shown_ && console_.terminal) console_.raw_err << kEraseLine << std::flush;
  }

  void update(const std::string& label, Time simulated) {
    if (Clock::now() < due_) return;
    due_ = Clock::now() + interval();
    shown_ = true;
    if (console_.terminal) console_.raw_err << kEraseLine;
    console_.err << "... " << visible(label) << ", "
                 << format_time(std::chrono::floor<std::chrono::milliseconds>(simulated))
                 << " simulated" << (console_.terminal ? "" : "\n") << std::flush;
  }

 private:
  using Clock = std::chrono::steady_clock;
  static constexpr const char* kEraseLine = "\r\x1B[K";

  std::chrono::milliseconds interval() const {
    return std::chrono::milliseconds{console_.terminal ? 250 : 5000};
  }

  const Console& console_;
  Clock::time_point due_;
  bool shown_ = false;
};

}  // namespace dispsim
