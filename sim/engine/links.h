// The wires between a stage and the display behind it.
#pragma once

#include <optional>
#include <utility>
#include <vector>

#include "sim/engine/running_board.h"

namespace dispsim {

class Links {
 public:
  // The board must have a stage.
  explicit Links(const Board& board);

  // What each unit's outputs do to the other's inputs.
  PinSetting to_display(const RunningBoard& stage) const;
  PinSetting to_stage(const RunningBoard& display) const;

  // Whether either of those may have changed since the last call.
  bool moved(const RunningBoard& stage, const RunningBoard& display);

  std::optional<bool> backlight(const RunningBoard& stage) const;  // if the stage switches one

 private:
  struct Link {
    PinBits stage;
    PinBits display;
    std::optional<std::pair<std::uint64_t, std::uint64_t>> last_outputs = {};
  };

  static PinSetting carry(const RunningBoard& unit, const PinBits& from, const PinBits& to);

  std::vector<Link> links_;
  std::optional<PinBits> backlight_;
  bool lit_by_ = true;
};

}  // namespace dispsim
