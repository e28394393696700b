// Golden model of the W33D0160 LCD driver and real-time clock. A cascade is two of these.
//
//                     +------------+
//    WCLK, WDATA  --> |            | --> COM1-4    1 is selected
//    RCLK         --> |            | --> SEG1-40   1 is on
//    RDATA        <-- |  W33D0160  | --> POL       polarity of the drive; not a pin of the part
//    MODE, SET    --> |            | --> WFG       1 Hz
//    MS, RST, H12 --> |            |
//                     +------------+
//
// Time passes in ticks of 1/32,768 s. docs/reference/w33d0160.md says what happens on which.
//
// Left out: voltages and the level shifter, setup, hold and access times, the crystal's start-up
// and error, the liquid crystal's response time, and the TEST1 pin.
#pragma once

#include <cstdint>

#include "config.h"
#include "controller.h"
#include "display.h"

namespace dispsim::golden::w33d0160 {

struct Outputs {
  bool rdata = false;
  bool wfg = false;
  bool pol = false;
  std::uint8_t com = 0;   // bit 0 is COM1
  std::uint64_t seg = 0;  // bit 0 is SEG1

  bool operator==(const Outputs&) const = default;
};

class Chip {
 public:
  // Throws std::invalid_argument for a frame rate that is not one of the mask options.
  explicit Chip(Config config = {}, Inputs at_power_on = {});

  PortEvents set_inputs(Inputs inputs) { return controller_.set_inputs(inputs); }

  // Costs a few events at most, however long the wait.
  void advance(std::uint64_t ticks);

  Outputs outputs() const;
  const State& state() const { return controller_.state(); }

 private:
  // Rows since WFG fell. Its period holds an even number of frames, so this is the scan.
  unsigned row() const { return state().divider / row_ticks_; }

  Controller controller_;
  unsigned row_ticks_;
  std::uint64_t seg_ = kAllSegmentsOn;
};

}  // namespace dispsim::golden::w33d0160
