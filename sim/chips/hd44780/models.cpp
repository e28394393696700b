// The golden model and the Verilog core, each behind the bench's view of its pins.
#include <Vhd44780.h>
#include <Vhd44780_traced.h>

#include "sim/chips/hd44780/pair.h"
#include "sim/engine/golden_model.h"
#include "sim/engine/verilated_core.h"

namespace dispsim::hd44780 {
namespace {

// Both models name their pins alike, bar the data bus.
template <typename Pins>
void pack(const Pins& pins, std::uint8_t db, Outputs& outputs) {
  outputs[kDbOut] = two_way_output(db, pins.db_oe);
  outputs[kCom] = pins.com;
  outputs[kSeg] = pins.seg;
  outputs[kM] = pins.m;
  outputs[kCl1] = pins.cl1;
  outputs[kCl2] = pins.cl2;
  outputs[kD] = pins.d;
}

class GoldenAdapter {
 public:
  GoldenAdapter(const Settings& settings, Levels levels)
      : chip_({settings.variant, settings.rom}, inputs_of(levels)) {}

  void set_inputs(const Seen& seen) { chip_.set_inputs(inputs_of(seen.chips[0])); }
  void advance(std::uint64_t ticks) { chip_.advance(ticks); }
  void half_tick() { chip_.half_tick(); }
  void read(Outputs& outputs) const {
    const model::Outputs pins = chip_.outputs();
    pack(pins, pins.db, outputs);
  }

 private:
  model::Chip chip_;
};

struct Ports {
  const Settings& settings;

  void before_reset(auto& top) const {
    top.is_hd44780u = settings.variant == model::Variant::hd44780u;
    top.rom_a02 = settings.rom == model::Rom::a02;
  }
  static void drive(auto& top, Levels levels) {
    top.rs = kRs.byte(levels);
    top.rw = kRw.byte(levels);
    top.e = kE.byte(levels);
    top.db_i = kDb.byte(levels);
  }
  static void read(const auto& top, Outputs& outputs) { pack(top, top.db_o, outputs); }
};

}  // namespace

std::unique_ptr<Model> make_golden(const Settings& settings, Levels at_power_on) {
  const auto make = [&](std::size_t chip) {
    return make_golden_model(GoldenAdapter(settings, pins_of_chip(chip, at_power_on)));
  };
  return settings.geometry.two_chips() ? pair_of(make(0), make(1)) : make(0);
}

std::unique_ptr<Model> make_core(const Settings& settings, Levels at_power_on, bool traced) {
  const auto make = [&](std::size_t chip) {
    return make_verilated_core<Vhd44780, Vhd44780_traced>(
        Ports{settings}, settings.clocking, pins_of_chip(chip, at_power_on), traced && chip == 0);
  };
  return settings.geometry.two_chips() ? pair_of(make(0), make(1)) : make(0);
}

}  // namespace dispsim::hd44780
