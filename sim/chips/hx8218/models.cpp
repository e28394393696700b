// The golden model and the Verilog core, each behind the bench's view of its pins.
#include <Vhx8218.h>
#include <Vhx8218_traced.h>

#include <cstring>

#include "sim/chips/hx8218/follower.h"
#include "sim/engine/golden_model.h"
#include "sim/engine/verilated_core.h"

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

class GoldenAdapter {
 public:
  explicit GoldenAdapter(std::shared_ptr<Follower> follower) : follower_(std::move(follower)) {}

  // Returns whether any output has changed.
  bool set_inputs(const Seen& seen) {
    static_assert(std::has_unique_object_representations_v<model::Outputs>);
    follower_->follow(seen.chips[0]);
    const model::Outputs& pins = follower_->chip().outputs();
    if (std::memcmp(&pins, &pins_, sizeof pins) == 0) return false;
    pins_ = pins;
    return true;
  }
  void read(Outputs& outputs) const { pack(pins_, pins_.spda, outputs); }

 private:
  std::shared_ptr<Follower> follower_;
  model::Outputs pins_ = follower_->chip().outputs();
};

struct Ports {
  Levels last;

  void before_reset(auto& top) const {
    top.spcl = kSpcl.byte(last);
    // An asynchronous clear acts only when Verilator sees it rise, so each starts low.
    top.spena = top.rst = 0;
    top.reset = 1;
    top.eval();
    set_controls(top, last);
  }

  void after_reset(auto& top) const {
    if (!kDclk.high(last)) move_clock(top, false);
    top.eval();
  }

  // The clocks go first, so that they see the other pins as they were.
  bool drive(auto& top, Levels levels) {
    const Levels changed = std::exchange(last, levels) ^ levels;
    top.spcl = kSpcl.byte(levels);
    const bool clocked =
        (kDclk.high(changed) && move_clock(top, kDclk.high(levels))) || kSpcl.high(changed);
    if (clocked) top.eval();
    top.r = kR.byte(levels);
    top.g = kG.byte(levels);
    top.b = kB.byte(levels);
    if ((changed & ~(kDclk.mask() | kRgb.mask())) == 0) return clocked;
    set_controls(top, levels);
    if (!kReset.high(changed) && !kSpena.high(changed)) return clocked;
    top.eval();
    return true;
  }

  static void set_controls(auto& top, Levels levels) {
    top.hsync = kHsync.byte(levels);
    top.vsync = kVsync.byte(levels);
    top.enb = kEnb.byte(levels);
    top.if1 = kIf1.byte(levels);
    top.if2 = kIf2.byte(levels);
    top.ud = kUd.byte(levels);
    top.lrc = kLrc.byte(levels);
    top.reset = kReset.byte(levels);
    top.spena = kSpena.byte(levels);
    top.spda_i = kSpda.byte(levels);
  }

  static void read(const auto& top, Outputs& outputs) { pack(top, top.spda_o != 0, outputs); }
};

}  // namespace

std::unique_ptr<Model> make_golden(std::shared_ptr<Follower> follower) {
  return make_golden_model(GoldenAdapter(std::move(follower)));
}

std::unique_ptr<Model> make_core(const Settings& settings, Levels at_power_on, bool traced) {
  return make_verilated_core<Vhx8218, Vhx8218_traced>(Ports{at_power_on}, settings.clocking,
                                                      at_power_on, traced);
}

}  // namespace dispsim::hx8218
