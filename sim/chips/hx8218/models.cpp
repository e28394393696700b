// The golden model and the Verilog core, each behind the bench's view of its pins.
#include <cstring>

#include <fmt/core.h>

#include "sim/chips/hx8218/follower.h"
#include "sim/engine/golden_model.h"
#include "sim/engine/verilated_core.h"

extern "C" dispsim::shim::Create dispsim_create_hx8218, dispsim_create_hx8218_traced;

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
  bool set_inputs(const SampledPins& seen) {
    static_assert(std::has_unique_object_representations_v<model::Outputs>);
    follower_->follow(seen.chips[0]);
    const model::Outputs& pins = follower_->chip().outputs();
    if (std::memcmp(&pins, &pins_, sizeof pins) == 0) return false;
    pins_ = pins;
    return true;
  }
  void read(Outputs& outputs) const { pack(pins_, pins_.spda, outputs); }

  void read_state(ChipState& state) const {
    const model::Chip& chip = follower_->chip();
    const model::Registers& registers = chip.registers();
    state.add({{"line", 9, chip.sync().line()},
               {"clock", 11, chip.sync().clock()},
               {"PAL", 1, chip.sync().pal()},
               {"DE_mode", 1, chip.picture().de_mode()},
               {"R0", 6, registers.read(0)},
               {"R1", 4, registers.read(1)},
               {"R2", 4, registers.read(2)}});
    state.add(registers.last_write(), [](unsigned address, unsigned data) {
      return fmt::format("R{} = {:02X}H", address, data);
    });
  }

 private:
  std::shared_ptr<Follower> follower_;
  model::Outputs pins_ = follower_->chip().outputs();
};

constexpr BuiltInCore kCore{"hx8218", dispsim_create_hx8218, dispsim_create_hx8218_traced};

struct Ports {
  const Top& top;
  Levels last;
  std::uint8_t& clk = top.port("clk");
  std::uint8_t& r = top.port("r");
  std::uint8_t& g = top.port("g");
  std::uint8_t& b = top.port("b");
  std::uint8_t& hsync = top.port("hsync");
  std::uint8_t& vsync = top.port("vsync");
  std::uint8_t& enb = top.port("enb");
  std::uint8_t& if1 = top.port("if1");
  std::uint8_t& if2 = top.port("if2");
  std::uint8_t& ud = top.port("ud");
  std::uint8_t& lrc = top.port("lrc");
  std::uint8_t& reset = top.port("reset");
  std::uint8_t& spena = top.port("spena");
  std::uint8_t& spcl = top.port("spcl");
  std::uint8_t& spda_i = top.port("spda_i");
  std::uint8_t& spda_o = top.port("spda_o");
  std::uint8_t& spda_oe = top.port("spda_oe");
  std::uint8_t& pol = top.port("pol");
  std::uint8_t& npc = top.port("npc");
  std::uint8_t& sth = top.port("sth");
  std::uint8_t& pe = top.port("pe");
  std::uint32_t& pixel = top.port<std::uint32_t>("pixel");
  std::uint8_t& oeh = top.port("oeh");
  std::uint8_t& mirror = top.port("mirror");
  std::uint8_t& stv = top.port("stv");
  std::uint8_t& ckv = top.port("ckv");
  std::uint8_t& oev = top.port("oev");
  std::uint8_t& up = top.port("up");

  void before_reset() const {
    spcl = kSpcl.byte(last);
    // An asynchronous clear acts only when Verilator sees it rise, so each starts low.
    spena = top.port("rst") = 0;
    reset = 1;
    top.evaluate();
    set_controls(last);
  }

  void after_reset() const {
    clk = kDclk.byte(last);
    top.evaluate();
  }

  // The clocks go first, so that they see the other pins as they were.
  bool drive(Levels levels) {
    constexpr Levels kClocks = kDclk.mask() | kSpcl.mask();
    const Levels changed = std::exchange(last, levels) ^ levels;
    const bool clocked = (changed & kClocks) != 0;
    if (clocked) {
      clk = kDclk.byte(levels);
      spcl = kSpcl.byte(levels);
      top.evaluate();
    }
    r = kR.byte(levels);
    g = kG.byte(levels);
    b = kB.byte(levels);
    if ((changed & ~(kClocks | kRgb.mask())) == 0) return clocked;
    set_controls(levels);
    top.evaluate();
    return true;
  }

  void set_controls(Levels levels) const {
    hsync = kHsync.byte(levels);
    vsync = kVsync.byte(levels);
    enb = kEnb.byte(levels);
    if1 = kIf1.byte(levels);
    if2 = kIf2.byte(levels);
    ud = kUd.byte(levels);
    lrc = kLrc.byte(levels);
    reset = kReset.byte(levels);
    spena = kSpena.byte(levels);
    spda_i = kSpda.byte(levels);
  }

  void read(Outputs& outputs) const { pack(*this, spda_o != 0, outputs); }
};

}  // namespace

std::unique_ptr<Model> make_golden(std::shared_ptr<Follower> follower) {
  return make_golden_model(GoldenAdapter(std::move(follower)));
}

std::unique_ptr<Model> make_core(const Settings& settings, Levels at_power_on,
                                 const CoreChoice& choice) {
  return std::make_unique<WiredCore<Ports>>(Top(kCore, choice, settings.clocking), at_power_on,
                                            at_power_on);
}

}  // namespace dispsim::hx8218
