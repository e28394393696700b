// The golden model and the Verilog core, each behind the bench's view of its pins.
#include <fmt/core.h>

#include "sim/chips/hd44780/pair.h"
#include "sim/engine/golden_model.h"
#include "sim/engine/verilated_core.h"

extern "C" dispsim::shim::Create dispsim_create_hd44780, dispsim_create_hd44780_traced;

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

  void set_inputs(const SampledPins& seen) { chip_.set_inputs(inputs_of(seen.chips[0])); }
  void advance(std::uint64_t ticks) { chip_.advance(ticks); }
  void half_tick() { chip_.half_tick(); }
  void read(Outputs& outputs) const {
    const model::Outputs pins = chip_.outputs();
    pack(pins, pins.db, outputs);
  }

  void read_state(ChipState& state) const {
    const model::State& now = chip_.state();
    state.add({{"AC", 7, now.ac},
               {"CGRAM", 1, now.cgram_selected},
               {"DR", 8, now.data_register},
               {"BF", 1, chip_.busy()},
               {"shift", 7, static_cast<unsigned>(now.shift)},
               {"DL", 1, now.eight_bit},
               {"N", 1, now.two_lines},
               {"F", 1, now.tall_font},
               {"ID", 1, now.increment},
               {"S", 1, now.entry_shift},
               {"D", 1, now.display_on},
               {"C", 1, now.cursor_on},
               {"B", 1, now.blink_on},
               {"second_nibble", 1, now.second_nibble}});
    state.add(now.last_write, [](unsigned address, unsigned data) {
      return fmt::format("{}[{:02X}H] = {:02X}H", address < 0x80 ? "DDRAM" : "CGRAM",
                         address % 0x80, data);
    });
  }

 private:
  model::Chip chip_;
};

constexpr BuiltInCore kCore{"hd44780", dispsim_create_hd44780, dispsim_create_hd44780_traced};

struct Ports {
  const Top& top;
  const Settings& settings;
  std::uint8_t& rs = top.port("rs");
  std::uint8_t& rw = top.port("rw");
  std::uint8_t& e = top.port("e");
  std::uint8_t& db_i = top.port("db_i");
  std::uint8_t& db_o = top.port("db_o");
  std::uint8_t& db_oe = top.port("db_oe");
  std::uint16_t& com = top.port<std::uint16_t>("com");
  std::uint64_t& seg = top.port<std::uint64_t>("seg");
  std::uint8_t& m = top.port("m");
  std::uint8_t& cl1 = top.port("cl1");
  std::uint8_t& cl2 = top.port("cl2");
  std::uint8_t& d = top.port("d");

  void before_reset() const {
    top.port("is_hd44780u") = settings.variant == model::Variant::hd44780u;
    top.port("rom_a02") = settings.rom == model::Rom::a02;
  }
  void drive(Levels levels) const {
    rs = kRs.byte(levels);
    rw = kRw.byte(levels);
    e = kE.byte(levels);
    db_i = kDb.byte(levels);
  }
  void read(Outputs& outputs) const { pack(*this, db_o, outputs); }
};

}  // namespace

std::unique_ptr<Model> make_golden(const Settings& settings, Levels at_power_on) {
  const auto make = [&](std::size_t chip) {
    return make_golden_model(GoldenAdapter(settings, pins_of_chip(chip, at_power_on)));
  };
  return settings.geometry.two_chips() ? pair_of(make(0), make(1)) : make(0);
}

std::unique_ptr<Model> make_core(const Settings& settings, Levels at_power_on,
                                 const CoreChoice& choice) {
  const auto make = [&](std::size_t chip) {
    return std::make_unique<WiredCore<Ports>>(
        Top(kCore, {choice.traced && chip == 0, choice.own, choice.random_state},
            settings.clocking),
        pins_of_chip(chip, at_power_on), settings);
  };
  return settings.geometry.two_chips() ? pair_of(make(0), make(1)) : make(0);
}

}  // namespace dispsim::hd44780
