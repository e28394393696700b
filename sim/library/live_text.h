// Tells of a live display's screens and findings as they come.
#pragma once

#include <string>

#include "sim/engine/screen_changes.h"
#include "sim/engine/simulation.h"

namespace dispsim {

class LiveText {
 public:
  explicit LiveText(const Simulation& simulation);

  void add_frame(Time time, const Screen& screen);
  // The screen at the end, if it has not been told of.
  void add_last_screen(const Screen& screen);
  // Each log must open with the one before.
  void add_findings(const Log& log);

  std::string take() { return std::exchange(text_, {}); }

 private:
  void add_screen(const std::string& heading, const Screen& screen);

  const Simulation& simulation_;
  ScreenChanges changes_;
  std::string drawing_;   // the last that was told
  std::size_t read_ = 0;  // of the log
  std::map<const Rule*, std::uint64_t> told_;
  std::string text_;
};

}  // namespace dispsim
