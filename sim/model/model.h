// The one interface of a golden model and of a Verilog core. Both are seen through their pins
// alone.
#pragma once

#include <cstdint>
#include <memory>
#include <string>

#include "sim/model/chip_state.h"
#include "sim/model/inputs.h"

namespace dispsim {

// Some time, counted on a chip's oscillator.
struct Ticks {
  std::uint64_t whole = 0;
  bool then_half = false;  // the middle of the period after them has passed too
};

// Each call brings `outputs` up to date. The caller passes the same outputs on from call to call.
class Model {
 public:
  virtual ~Model() = default;

  virtual void read(Outputs& outputs) const = 0;

  // A golden model answers at once, and so does a core that its host clocks. Any other core takes
  // `inputs.chips[0]` as the raw pins, and sees them on its next clock.
  virtual void set_inputs(const SampledPins& inputs, Outputs& outputs) = 0;

  // A golden model crosses any number of ticks. A core gets the rising edge of one clock.
  virtual void advance(Ticks ticks, Outputs& outputs) = 0;

  // A golden model with an oscillator gives a copy of itself, for looking ahead.
  virtual std::unique_ptr<Model> clone() const { return nullptr; }

  // A golden model adds its registers.
  virtual void read_state(ChipState& /*state*/) const {}

  // The rest is for a core. This is the low half of the coming advance(), with at most one of the
  // enables high.
  virtual void lower_clock(Ticks /*ticks*/, Outputs& /*outputs*/) {}

  // Whether its inputs and all of its state are as they were at the last call.
  virtual bool unchanged() { return true; }

  // If it was made for tracing, its inner signals as VCD text: the declarations, and on each
  // further call the values that have changed.
  virtual std::string trace() { return {}; }
};

}  // namespace dispsim
