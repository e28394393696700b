// Follows a run's screens over time, for a list and for an animation.
#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <vector>

#include "sim/base/gif.h"
#include "sim/bench/bench.h"
#include "sim/engine/screen_changes.h"

namespace dispsim {

struct RecordingOptions {
  static constexpr std::size_t kMostScreens = 1000;

  std::size_t listed = 0;    // how many screens to list, at most
  std::size_t pictured = 0;  // and how many of those with a picture
  std::filesystem::path gif = {};
};

struct Shot {
  Time time;
  Screen screen;  // less a colour panel's picture
  std::string drawing;
  std::string png = {};
};

struct Shots {
  std::vector<Shot> shots;
  bool cut = false;  // there were more
};

class ScreenRecorder {
 public:
  // A replay's film starts with its capture, and has its times.
  ScreenRecorder(Bench& bench, RecordingOptions options, bool of_capture);
  ScreenRecorder(const ScreenRecorder&) = delete;
  ScreenRecorder& operator=(const ScreenRecorder&) = delete;

  Shots finish();

 private:
  void add_frame(Time time);
  void list(const TimedScreen& change);
  void animate(const TimedScreen& change);

  Bench& bench_;
  RecordingOptions options_;
  bool of_capture_;
  ScreenChanges changes_;
  Shots list_;
  std::optional<GifWriter> gif_;
  std::size_t animated_ = 0;
  std::optional<Time> animation_cut_at_;
};

}  // namespace dispsim
