// Multiplexed LCD glass. A dot is lit if its segment was on when its common was last selected, and
// fades if that common is not selected again within a frame. The glass also insists on AC drive.
#pragma once

#include <bitset>
#include <cstdint>
#include <vector>

namespace dispsim {

class LcdGlass {
 public:
  using Segments = std::bitset<400>;  // 80 characters in one line

  // `longest_frame` is in beats, as all times here are.
  LcdGlass(int commons, std::uint64_t longest_frame);

  // Call whenever a pin changes. Levels that do not outlast their beat leave no trace, so chips
  // may be a few clocks apart. Throws PanelFault if a common has built up net DC.
  void drive(std::uint64_t beat, std::uint32_t commons, const Segments& segments, bool polarity);

  // Forgives all DC up to this beat.
  void discharge(std::uint64_t beat);
  void forget();

  bool scanned(int common, std::uint64_t beat) const;
  bool lit(int common, int segment, std::uint64_t beat) const;

 private:
  struct Common {
    Segments segments;
    bool seen = false;
    std::uint64_t selected_at = 0;
    std::uint64_t last_driven = 0;
    std::uint64_t period = 0;  // between its last two selections
    std::uint64_t dwell = 0;   // how long the one before this lasted
    std::int64_t net = 0;      // time selected at one polarity, less that at the other
  };

  void hold(int index, std::uint64_t until);

  std::vector<Common> commons_;
  std::uint64_t longest_frame_;
  std::uint64_t discharged_ = 0;

  // The levels on the pins, and since when.
  std::uint64_t since_ = 0;
  std::uint32_t selected_ = 0;
  std::uint32_t selected_before_ = 0;
  Segments segments_;
  bool polarity_ = false;
};

}  // namespace dispsim
