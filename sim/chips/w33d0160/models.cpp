// The golden model and the Verilog board, each behind the bench's view of its pins.
#include <Vw33d0160.h>
#include <Vw33d0160_traced.h>

#include "sim/chips/w33d0160/board.h"
#include "sim/engine/golden_model.h"
#include "sim/engine/verilated_core.h"

namespace dispsim::w33d0160 {
namespace {

model::Inputs inputs_of(Levels levels, std::size_t chip) {
  return {kWclk[chip].high(levels), kWdata.high(levels), kRclk.high(levels), kMs.high(levels),
          kMode.high(levels),       kSet.high(levels),   kRst.high(levels),  kH12.high(levels)};
}

void pack(std::size_t chip, const model::Outputs& pins, Outputs& outputs) {
  if (chip == 0) {
    outputs[kRdata] = pins.rdata;
    outputs[kWfg] = pins.wfg;
  }
  outputs[kCom + chip * kDrivePins] = pins.com;
  outputs[kSeg + chip * kDrivePins] = pins.seg;
  outputs[kPol + chip * kDrivePins] = pins.pol;
}

class GoldenAdapter {
 public:
  GoldenAdapter(const Settings& settings, Levels levels) {
    model::Config options = settings.options;
    for (std::size_t i = 0; i < settings.chips; ++i) {
      options.slave = i > 0;
      chips_.emplace_back(options, inputs_of(levels, i));
    }
  }

  void set_inputs(const Seen& seen) {
    for (std::size_t i = 0; i < chips_.size(); ++i)
      chips_[i].set_inputs(inputs_of(seen.chips[i], i));
  }
  void advance(std::uint64_t ticks) {
    for (model::Chip& chip : chips_) chip.advance(ticks);
  }
  void read(Outputs& outputs) const {
    for (std::size_t i = 0; i < chips_.size(); ++i) pack(i, chips_[i].outputs(), outputs);
  }

 private:
  std::vector<model::Chip> chips_;
};

struct Ports {
  const Settings& settings;

  void before_reset(auto& top) const {
    const model::Config& options = settings.options;
    top.cascade = settings.chips > 1;
    top.overrun_wraps = options.overrun == model::Overrun::wrap;
    top.frame_rate = options.frame_hertz == 16 ? 1 : options.frame_hertz == 64 ? 2 : 0;
    top.ms_active_high = options.ms_active_high;
    top.leading_zero = options.leading_zero;
  }

  static void drive(auto& top, Levels levels) {
    top.wclk = Field{kWclk[0].shift, 2}.byte(levels);
    top.wdata = kWdata.byte(levels);
    top.rclk = kRclk.byte(levels);
    top.ms = kMs.byte(levels);
    top.mode_key = kMode.byte(levels);
    top.set_key = kSet.byte(levels);
    top.rst_pin = kRst.byte(levels);
    top.h12 = kH12.byte(levels);
  }

  void read(const auto& top, Outputs& outputs) const {
    const auto pins = [&](int chip, std::uint64_t seg) {
      const auto bit = [chip](unsigned port) { return (port >> chip & 1) != 0; };
      return model::Outputs{bit(top.rdata), bit(top.wfg), bit(top.pol),
                            static_cast<std::uint8_t>(top.com >> (4 * chip) & 0xF), seg};
    };
    pack(0, pins(0, top.master_seg), outputs);
    if (settings.chips > 1) pack(1, pins(1, top.slave_seg), outputs);
  }
};

}  // namespace

std::unique_ptr<Model> make_golden(const Settings& settings, Levels at_power_on) {
  return make_golden_model(GoldenAdapter(settings, at_power_on));
}

std::unique_ptr<Model> make_core(const Settings& settings, Levels at_power_on, bool traced) {
  return make_verilated_core<Vw33d0160, Vw33d0160_traced>(Ports{settings}, settings.clocking,
                                                          at_power_on, traced);
}

}  // namespace dispsim::w33d0160
