// The golden model and the Verilog board, each behind the bench's view of its pins.
#include <fmt/core.h>

#include "sim/chips/bc7278/board.h"
#include "sim/engine/golden_model.h"
#include "sim/engine/verilated_core.h"

extern "C" dispsim::shim::Create dispsim_create_bc7278, dispsim_create_bc7278_traced;

namespace dispsim::bc7278 {
namespace {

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

  void set_inputs(const SampledPins& seen) {
    chip_.sample(samples_.until(seen.clock));
    chip_.set_inputs(inputs_of(seen.chips[0]));
  }
  void advance(std::uint64_t ticks) { chip_.advance(ticks); }
  void read(Outputs& outputs) const { pack(chip_.outputs(), outputs); }

  void read_state(ChipState& state) const {
    const model::State& now = chip_.state();
    const auto joined = [](const auto& digits) {
      std::uint64_t word = 0;
      for (std::size_t digit = kDigits; digit-- > 0;) word = word << 8 | digits[digit];
      return word;
    };
    state.add({{"display", 32, joined(now.registers.display)},
               {"segment_blink", 32, joined(now.registers.segment_blink)},
               {"character_blink", 4, now.registers.character_blink & 0xFU},
               {"blink_frequency", 8, now.registers.blink_scans},
               {"blink_dark", 1, now.blink.dark},
               {"key_map", 16, now.keyboard.map},
               {"bits_received", 4, now.spi.bits_received}});
    state.add(now.registers.last_write, [](unsigned address, unsigned data) {
      return fmt::format("register {:02X}H = {:02X}H", address, data);
    });
  }

 private:
  model::Chip chip_;
  SampleCounter samples_;
};

constexpr BuiltInCore kCore{"bc7278", dispsim_create_bc7278, dispsim_create_bc7278_traced};

struct Ports {
  const Top& top;
  std::uint8_t& spi_clk = top.port("spi_clk");
  std::uint8_t& mosi = top.port("mosi");
  std::uint16_t& switches = top.port<std::uint16_t>("switches");
  std::uint8_t& miso = top.port("miso");
  std::uint8_t& key = top.port("key");
  std::uint8_t& dig = top.port("dig");
  std::uint8_t& seg = top.port("seg");
  std::uint8_t& seg_oe = top.port("seg_oe");

  void drive(Levels levels) const {
    const model::Inputs pins = inputs_of(levels);
    spi_clk = pins.clk;
    mosi = pins.mosi;
    switches = pins.switches;
  }
  void read(Outputs& outputs) const { pack(*this, outputs); }
};

}  // namespace

std::unique_ptr<Model> make_golden(const Settings& /*settings*/, Levels at_power_on) {
  return make_golden_model(GoldenAdapter(at_power_on));
}

std::unique_ptr<Model> make_core(const Settings& settings, Levels at_power_on,
                                 const CoreChoice& choice) {
  return std::make_unique<WiredCore<Ports>>(Top(kCore, choice, settings.clocking), at_power_on);
}

}  // namespace dispsim::bc7278
