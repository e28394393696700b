// The golden model and the Verilog board, each behind the bench's view of its pins.
#include <Vbc7278.h>
#include <Vbc7278_traced.h>

#include "golden/bc7278/chip.h"
#include "sim/chips/bc7278/board.h"
#include "sim/engine/golden_model.h"
#include "sim/engine/verilated_core.h"

namespace dispsim::bc7278 {
namespace {

namespace model = golden::bc7278;

model::Inputs inputs_of(Levels levels) {
  return {kClk.high(levels), kMosi.high(levels),
          static_cast<std::uint16_t>(levels >> kSwitches.shift)};
}

template <typename Pins>
void pack(const Pins& pins, Outputs& outputs) {
  outputs[kMiso] = pins.miso;
  outputs[kKey] = pins.key;
  outputs[kDig] = pins.dig;
  outputs[kSeg] = pins.seg;
  outputs[kSegOe] = pins.seg_oe;
}

class GoldenAdapter {
 public:
  explicit GoldenAdapter(Levels levels) : chip_(inputs_of(levels)) {}

  void set_inputs(const Seen& seen) {
    chip_.sample(samples_.until(seen.clock));
    chip_.set_inputs(inputs_of(seen.chips[0]));
  }
  void advance(std::uint64_t ticks) { chip_.advance(ticks); }
  void read(Outputs& outputs) const { pack(chip_.outputs(), outputs); }

 private:
  model::Chip chip_;
  SampleCounter samples_;
};

struct Ports {
  static void drive(auto& top, Levels levels) {
    const model::Inputs pins = inputs_of(levels);
    top.spi_clk = pins.clk;
    top.mosi = pins.mosi;
    top.switches = pins.switches;
  }
  static void read(const auto& top, Outputs& outputs) { pack(top, outputs); }
};

}  // namespace

std::unique_ptr<Model> make_golden(const Settings& /*settings*/, Levels at_power_on) {
  return make_golden_model(GoldenAdapter(at_power_on));
}

std::unique_ptr<Model> make_core(const Settings& settings, Levels at_power_on, bool traced) {
  return make_verilated_core<Vbc7278, Vbc7278_traced>(Ports{}, settings.clocking, at_power_on,
                                                      traced);
}

}  // namespace dispsim::bc7278
