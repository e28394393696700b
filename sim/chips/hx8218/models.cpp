// The golden model and the Verilog core, each behind the bench's view of its pins.
#include <Vhx8218.h>

#include "sim/bench/verilated_core.h"
#include "sim/chips/hx8218/board.h"

namespace dispsim::hx8218 {
namespace {

template <typename Pins>
void pack(const Pins& pins, bool spda, Outputs& outputs) {
  outputs[kPol] = pins.pol;
  outputs[kNpc] = pins.npc;
  outputs[kSth] = pins.sth;
  outputs[kPe] = pins.pe;
  outputs[kPixel] = pins.pixel;
  outputs[kOeh] = pins.oeh;
  outputs[kMirror] = pins.mirror;
  outputs[kStv] = pins.stv;
  outputs[kCkv] = pins.ckv;
  outputs[kOev] = pins.oev;
  outputs[kUp] = pins.up;
  outputs[kSpdaOut] = two_way_output(spda ? 1 : 0, pins.spda_oe);
}

class GoldenAdapter final : public Golden {
 public:
  explicit GoldenAdapter(Levels levels) : chip_(inputs_of(levels)) {}

  void set_inputs(Levels levels) override { chip_.set_inputs(inputs_of(levels)); }
  void advance(std::uint64_t /*ticks*/) override {}  // it has no oscillator
  void read(Outputs& outputs) const override {
    pack(chip_.outputs(), chip_.outputs().spda, outputs);
  }

 private:
  model::Chip chip_;
};

class CoreAdapter final : public VerilatedCore<Vhx8218> {
 public:
  CoreAdapter(Levels levels, bool traced) : VerilatedCore(traced), levels_(levels) {
    top().spcl = kSpcl.byte(levels);
    // An asynchronous clear acts only when Verilator sees it rise, so each starts low.
    top().spena = top().rst = 0;
    top().reset = 1;
    top().eval();
    set_data(levels);
    reset();
    top().clk = kDclk.byte(levels);
    top().eval();
  }

  // The clocks go first, so that they see the other pins as they were.
  void set_inputs(Levels levels) override {
    const Levels changed = std::exchange(levels_, levels) ^ levels;
    if (kDclk.high(changed) || kSpcl.high(changed)) {
      top().clk = kDclk.byte(levels);
      top().spcl = kSpcl.byte(levels);
      top().eval();
    }
    set_data(levels);
    if (kReset.high(changed) || kSpena.high(changed)) top().eval();
  }

  void read(Outputs& outputs) const override { pack(top(), top().spda_o != 0, outputs); }

 private:
  void set_data(Levels levels) {
    const model::Inputs pins = inputs_of(levels);
    top().hsync = pins.hsync;
    top().vsync = pins.vsync;
    top().enb = pins.enb;
    top().r = pins.r;
    top().g = pins.g;
    top().b = pins.b;
    top().if1 = pins.if1;
    top().if2 = pins.if2;
    top().ud = pins.ud;
    top().lrc = pins.lrc;
    top().reset = pins.reset;
    top().spena = pins.spena;
    top().spda_i = pins.spda;
  }

  Levels levels_;
};

}  // namespace

std::unique_ptr<Golden> Module::make_golden(Levels at_power_on) const {
  return std::make_unique<GoldenAdapter>(at_power_on);
}

std::unique_ptr<Core> Module::make_core(Levels at_power_on, bool traced) const {
  return std::make_unique<CoreAdapter>(at_power_on, traced);
}

}  // namespace dispsim::hx8218
