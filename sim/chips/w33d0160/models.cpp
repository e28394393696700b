// The golden model and the Verilog board, each behind the bench's view of its pins.
#include <fmt/core.h>

#include "sim/chips/w33d0160/board.h"
#include "sim/engine/golden_model.h"
#include "sim/engine/verilated_core.h"

extern "C" dispsim::shim::Create dispsim_create_w33d0160, dispsim_create_w33d0160_traced;

namespace dispsim::w33d0160 {
namespace {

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

  void set_inputs(const SampledPins& seen) {
    for (std::size_t i = 0; i < chips_.size(); ++i)
      chips_[i].set_inputs(inputs_of(seen.chips[i], i));
  }
  void advance(std::uint64_t ticks) {
    for (model::Chip& chip : chips_) chip.advance(ticks);
  }
  void read(Outputs& outputs) const {
    for (std::size_t i = 0; i < chips_.size(); ++i) pack(i, chips_[i].outputs(), outputs);
  }

  void read_state(ChipState& state) const {
    const auto bcd = [](unsigned value) { return value / 10 * 16 + value % 10; };
    const model::State& now = chips_.front().state();
    const model::Calendar& time = now.calendar;
    state.add({{"month", 5, bcd(time.month)},
               {"day", 6, bcd(time.day)},
               {"hour", 6, bcd(time.hour)},
               {"minute", 7, bcd(time.minute)},
               {"second", 7, bcd(time.second)},
               {"leap", 2, time.leap},
               {"field", 5, 1U << static_cast<int>(now.field) >> 1},
               {"write_address", 8, now.port.write_address},
               {"read_address", 6, now.port.read_address},
               {"blank", 1, now.port.memory[model::Port::kBlankBit]},
               {"hide_clock", 1, now.port.memory[model::Port::kHideClockBit]}});
    for (std::size_t i = 0; i < chips_.size(); ++i) {
      state.add(
          chips_[i].state().port.last_write,
          [](unsigned address, unsigned data) { return fmt::format("bit {} = {}", address, data); },
          i == 0 ? 0 : 2);
    }
  }

 private:
  std::vector<model::Chip> chips_;
};

constexpr BuiltInCore kCore{"w33d0160", dispsim_create_w33d0160, dispsim_create_w33d0160_traced};

struct Ports {
  const Top& top;
  const Settings& settings;
  std::uint8_t& wclk = top.port("wclk");
  std::uint8_t& wdata = top.port("wdata");
  std::uint8_t& rclk = top.port("rclk");
  std::uint8_t& ms = top.port("ms");
  std::uint8_t& mode_key = top.port("mode_key");
  std::uint8_t& set_key = top.port("set_key");
  std::uint8_t& rst_pin = top.port("rst_pin");
  std::uint8_t& h12 = top.port("h12");
  std::uint8_t& rdata = top.port("rdata");
  std::uint8_t& wfg = top.port("wfg");
  std::uint8_t& pol = top.port("pol");
  std::uint8_t& com = top.port("com");
  std::uint64_t& master_seg = top.port<std::uint64_t>("master_seg");
  std::uint64_t& slave_seg = top.port<std::uint64_t>("slave_seg");

  void before_reset() const {
    const model::Config& options = settings.options;
    top.port("cascade") = settings.chips > 1;
    top.port("overrun_wraps") = options.overrun == model::Overrun::wrap;
    top.port("frame_rate") = options.frame_hertz == 16 ? 1 : options.frame_hertz == 64 ? 2 : 0;
    top.port("ms_active_high") = options.ms_active_high;
    top.port("leading_zero") = options.leading_zero;
  }

  void drive(Levels levels) const {
    wclk = Field{kWclk[0].shift, 2}.byte(levels);
    wdata = kWdata.byte(levels);
    rclk = kRclk.byte(levels);
    ms = kMs.byte(levels);
    mode_key = kMode.byte(levels);
    set_key = kSet.byte(levels);
    rst_pin = kRst.byte(levels);
    h12 = kH12.byte(levels);
  }

  void read(Outputs& outputs) const {
    const auto pins = [&](int chip, std::uint64_t seg) {
      const auto bit = [chip](unsigned port) { return (port >> chip & 1) != 0; };
      return model::Outputs{bit(rdata), bit(wfg), bit(pol),
                            static_cast<std::uint8_t>(com >> (4 * chip) & 0xF), seg};
    };
    pack(0, pins(0, master_seg), outputs);
    if (settings.chips > 1) pack(1, pins(1, slave_seg), outputs);
  }
};

}  // namespace

std::unique_ptr<Model> make_golden(const Settings& settings, Levels at_power_on) {
  return make_golden_model(GoldenAdapter(settings, at_power_on));
}

std::unique_ptr<Model> make_core(const Settings& settings, Levels at_power_on,
                                 const CoreChoice& choice) {
  return std::make_unique<WiredCore<Ports>>(Top(kCore, choice, settings.clocking), at_power_on,
                                            settings);
}

}  // namespace dispsim::w33d0160
