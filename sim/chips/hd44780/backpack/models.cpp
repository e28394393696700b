// The expander's golden model and Verilog core, each behind the bench's view of its pins.
#include <utility>

#include "golden/pcf8574/chip.h"
#include "sim/chips/hd44780/backpack/board.h"
#include "sim/engine/golden_model.h"
#include "sim/engine/verilated_core.h"

extern "C" dispsim::shim::Create dispsim_create_pcf8574;

namespace dispsim::hd44780::backpack {
namespace {

void pack(bool pulls_sda, std::uint8_t latch, Outputs& outputs) {
  outputs[kSdaOut] = two_way_output(0, pulls_sda ? 1 : 0);
  outputs[kPortsOut] = two_way_output(0, static_cast<std::uint8_t>(~latch));
}

class GoldenAdapter {
 public:
  GoldenAdapter(const Settings& settings, Levels levels)
      : readable_(settings.order.readable()),
        chip_(settings.address, pins_of(levels), settings.bridge()) {}

  void set_inputs(const SampledPins& seen) {
    chip_.set_inputs(pins_of(seen.chips[0]), seen.clock - std::exchange(clock_, seen.clock));
  }
  void read(Outputs& outputs) const {
    pack(chip_.outputs().pulls_sda, chip_.outputs().latch, outputs);
  }

 private:
  golden::pcf8574::Inputs pins_of(Levels levels) const {
    return {i2c::kScl.high(levels), i2c::kSda.high(levels),
            kPorts.byte(levels & kPorts.with(readable_))};
  }

  std::uint8_t readable_;
  golden::pcf8574::Chip chip_;
  std::uint64_t clock_ = 0;
};

// A stage is never traced.
constexpr BuiltInCore kCore{"pcf8574", dispsim_create_pcf8574, nullptr};

struct Ports {
  const Top& top;
  std::uint8_t address;
  std::uint8_t readable;
  std::uint8_t& scl = top.port("scl");
  std::uint8_t& sda_i = top.port("sda_i");
  std::uint8_t& sda_oe = top.port("sda_oe");
  std::uint8_t& p_i = top.port("p_i");
  std::uint8_t& p_o = top.port("p_o");

  void before_reset() const {
    top.port("is_a") = (address | 7) == kUsualAddressOfA;
    top.port("a") = address & 7;
  }
  void drive(Levels levels) const {
    scl = i2c::kScl.byte(levels);
    sda_i = i2c::kSda.byte(levels);
    p_i = kPorts.byte(levels) & readable;
  }
  void read(Outputs& outputs) const { pack(sda_oe != 0, p_o, outputs); }
};

}  // namespace

std::unique_ptr<Model> make_golden(const Settings& settings, Levels at_power_on) {
  return make_golden_model(GoldenAdapter(settings, at_power_on));
}

std::unique_ptr<Model> make_core(const Settings& settings, Levels at_power_on,
                                 const CoreChoice& choice) {
  return std::make_unique<WiredCore<Ports>>(Top(kCore, choice, settings.clocking), at_power_on,
                                            settings.address, settings.order.readable());
}

}  // namespace dispsim::hd44780::backpack
