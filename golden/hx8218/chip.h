// Golden model of the HX8218 TFT timing controller.
//
//                     +----------+
//    DCLK         --> |          | --> POL     drive polarity
//    HSYNC, VSYNC --> |          | --> NPC     1 is NTSC, 0 is PAL
//    ENB          --> |          |
//    R, G, B      --> |          | --> STH     to the source stage: start of a line,
//    IF1, IF2     --> |          | --> PE      clock enable,
//    UD, LRC      --> |  HX8218  | --> PIXEL   data,
//    RESET        --> |          | --> OEH     line latch
//                     |          | --> MIRROR  and direction
//    SPENA        --> |          | --> STV     to the gate driver: start of a field,
//    SPCL         --> |          | --> CKV     shift clock,
//    SPDA         <-> |          | --> OEV     blanking
//                     |          | --> UP      and direction
//                     +----------+
//
// Time passes only with DCLK and SPCL. docs/reference/hx8218.md says what happens on which edge.
// The SPI frame, the register map and the scaler are project-defined, and will not match a real
// part.
//
// Left out: the source stage and the gate driver, analogue levels, gamma and VCOM, the analogue
// video input, and setup, hold, rise, fall and settling times.
#pragma once

#include "drive.h"
#include "events.h"
#include "picture.h"
#include "pins.h"
#include "pixels.h"
#include "schedule.h"
#include "spi.h"
#include "sync.h"

namespace dispsim::golden::hx8218 {

class Chip {
 public:
  explicit Chip(Inputs at_power_on = {});

  // Any pins may change at once. Clock edges come first, and see the other pins as they were.
  Events set_inputs(const Inputs& inputs) {
    Events events;
    if (inputs.dclk && !pins_.dclk) dclk_rise(events);
    // Outside a frame, only RESET can do anything to the port.
    if (!pins_.spena || !inputs.reset) follow_spi(inputs, events);
    if (!inputs.reset) reset_was_low_ = true;
    pins_ = inputs;
    return events;
  }

  const Outputs& outputs() const { return outputs_; }
  Status status() const;
  const Registers& registers() const { return spi_.registers(); }
  const Sync& sync() const { return sync_; }
  const Picture& picture() const { return picture_; }

 private:
  void dclk_rise(Events& events);
  void follow_spi(const Inputs& inputs, Events& events);
  void reset();
  void sample(Events& events);
  void start_line();
  void show_standard();

  Inputs pins_;
  Format format_;       // at the last rise of DCLK
  bool reset_was_low_;  // at any time since then
  bool npc_ = true;     // on its way to the pin

  Spi spi_;
  Sync sync_;
  Picture picture_;
  Pixels pixels_;
  Drive drive_;
  Schedule schedule_;
  Outputs outputs_;
};

}  // namespace dispsim::golden::hx8218
