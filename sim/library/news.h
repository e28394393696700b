// Tells of a live display's screens and findings as they come.
#pragma once

#include <string>

#include "sim/engine/screen_changes.h"
#include "sim/engine/simulation.h"

namespace dispsim {

class News {
 public:
  explicit News(const Simulation& simulation);

  void add_frame(Time time, const Screen& screen);
  // The screen at the end, if it has not been told of.
  void add_last_screen(const Screen& screen);
  void add_findings(const Findings& findings);

  std::string take() { return std::exchange(text_, {}); }

 private:
  struct Told {
    FindingList::Counts by_rule;
    std::uint64_t total = 0;
  };

  void add_screen(const std::string& heading, const Screen& screen);
  void add_list(const char* label, const FindingList& list, Told& told);

  const Simulation& simulation_;
  ScreenChanges changes_;
  std::string drawing_;  // the last that was told
  Told violations_;
  Told hints_;
  std::string text_;
};

}  // namespace dispsim
