// The golden model, following the bench's pins. The rule checker needs one as well as the lockstep,
// and video is too much work to do twice, so they share it. The checker is given each change
// first, and so it gets the events.
#pragma once

#include <utility>

#include "sim/chips/hx8218/board.h"

namespace dispsim::hx8218 {

class Follower {
 public:
  explicit Follower(Levels levels) : levels_(levels), inputs_(inputs_of(levels)), chip_(inputs_) {}

  const model::Chip& chip() const { return chip_; }

  model::Events follow(Levels levels) {
    const Levels changed = std::exchange(levels_, levels) ^ levels;
    if (changed == 0) return {};
    if ((changed & ~(kDclk.mask() | kRgb.mask())) != 0) {
      inputs_ = inputs_of(levels);
    } else {
      inputs_.dclk = kDclk.high(levels);
      inputs_.r = kR.byte(levels);
      inputs_.g = kG.byte(levels);
      inputs_.b = kB.byte(levels);
    }
    return chip_.set_inputs(inputs_);
  }

 private:
  static model::Inputs inputs_of(Levels levels) {
    return {kDclk.high(levels),  kHsync.high(levels), kVsync.high(levels), kEnb.high(levels),
            kR.byte(levels),     kG.byte(levels),     kB.byte(levels),     kIf1.high(levels),
            kIf2.high(levels),   kUd.high(levels),    kLrc.high(levels),   kReset.high(levels),
            kSpena.high(levels), kSpcl.high(levels),  kSpda.high(levels)};
  }

  Levels levels_;
  model::Inputs inputs_;
  model::Chip chip_;
};

std::unique_ptr<Model> make_golden(std::shared_ptr<Follower> follower);

}  // namespace dispsim::hx8218
