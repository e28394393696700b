// The golden model and the Verilog board, each behind the bench's view of its pins.
#include <fmt/core.h>

#include "sim/chips/sed1520/board.h"
#include "sim/engine/golden_model.h"
#include "sim/engine/verilated_core.h"

extern "C" dispsim::shim::Create dispsim_create_sed1520, dispsim_create_sed1520_traced;

namespace dispsim::sed1520 {
namespace {

void pack_drive(std::size_t chip, const model::Drive& drive, Outputs& outputs) {
  outputs[seg_word(chip)] = drive.seg;
  // A chip has one of these, and must hold the other at 0.
  outputs[seg_word(chip) + 1] = drive.seg_high | drive.com;
}

template <typename Pins>
void pack_shared(const Pins& pins, std::uint8_t db, Outputs& outputs) {
  outputs[kDbOut] = two_way_output(db, pins.db_oe ? 0xFF : 0);
  outputs[kCl] = pins.cl;
  outputs[kFr] = pins.fr;
}

class GoldenAdapter {
 public:
  GoldenAdapter(const Settings& settings, Levels levels)
      : settings_(settings),
        module_(settings.model, settings.inputs(SampledPins::by_all(levels))) {}

  void set_inputs(const SampledPins& seen) { module_.set_inputs(settings_.inputs(seen)); }
  void advance(std::uint64_t ticks) { module_.advance(ticks); }
  void half_tick() { module_.half_tick(); }
  void read(Outputs& outputs) const {
    const model::Outputs pins = module_.outputs();
    pack_shared(pins, pins.db, outputs);
    outputs[kClOe] = settings_.model.clock == model::Clock::oa ? kMaster : 0;
    outputs[kFrOe] = kMaster;
    outputs[kSave] = 0;
    for (std::size_t i = 0; i < settings_.sites.size(); ++i) {
      pack_drive(i, pins.chips[i], outputs);
      outputs[kSave] |= (pins.chips[i].power_save ? 1U : 0U) << i;
    }
  }

  void read_state(ChipState& state) const {
    for (std::size_t i = 0; i < settings_.sites.size(); ++i) {
      const model::State& now = module_.state(i);
      state.add({{"page", 2, now.page},
                 {"column", 7, now.column},
                 {"start_line", 5, now.start_line},
                 {"display_on", 1, now.display_on},
                 {"ADC_reverse", 1, now.adc_reverse},
                 {"static_drive", 1, now.static_drive},
                 {"duty_32", 1, now.duty_32},
                 {"RMW", 1, now.read_modify_write},
                 {"latch", 8, now.holding_latch},
                 {"row", 5, module_.scan(i).row()},
                 {"line", 5, module_.scan(i).line()}},
                i + 1);
      state.add(
          now.last_write,
          [](unsigned address, unsigned data) {
            return fmt::format("page {}, column {} = {:02X}H", address / 128, address % 128, data);
          },
          i + 1);
    }
  }

 private:
  static constexpr std::uint64_t kMaster = 1;  // the first chip

  const Settings& settings_;
  model::Module module_;
};

constexpr BuiltInCore kCore{"sed1520", dispsim_create_sed1520, dispsim_create_sed1520_traced};

struct Ports {
  const Top& top;
  const Settings& settings;
  std::uint8_t& a0 = top.port("a0");
  std::uint8_t& e = top.port("e");
  std::uint8_t& rw = top.port("rw");
  std::uint8_t& cs = top.port("cs");
  std::uint8_t& res = top.port("res");
  std::uint8_t& db_i = top.port("db_i");
  std::uint8_t& db_o = top.port("db_o");
  std::uint8_t& db_oe = top.port("db_oe");
  std::uint8_t& cl = top.port("cl");
  std::uint8_t& cl_oe = top.port("cl_oe");
  std::uint8_t& fr = top.port("fr");
  std::uint8_t& fr_oe = top.port("fr_oe");
  std::uint8_t& power_save = top.port("power_save");
  std::uint64_t& com = top.port<std::uint64_t>("com");
  const std::uint32_t* segments = &top.port<std::uint32_t>("seg");
  const unsigned fitted = (1U << settings.sites.size()) - 1;  // a bit for each chip

  template <typename Predicate>
  std::uint8_t each_chip(Predicate predicate) const {
    unsigned bits = 0;
    for (std::size_t i = 0; i < settings.sites.size(); ++i)
      bits |= (predicate(settings.sites[i]) ? 1U : 0U) << i;
    return static_cast<std::uint8_t>(bits);
  }

  void before_reset() const {
    top.port("fitted") = static_cast<std::uint8_t>(fitted);
    top.port("is_sed1521") =
        each_chip([](const Site& site) { return site.role == model::Role::sed1521; });
    top.port("external_clock") = settings.model.clock == model::Clock::aa;
    top.port("is_sbn1661") = settings.model.variant == model::Variant::sbn1661;
    top.port<std::uint16_t>("fr_delay") =
        static_cast<std::uint16_t>(std::max<std::int64_t>(settings.fr_delay, 0));
    top.port<std::uint16_t>("cl_delay") =
        static_cast<std::uint16_t>(std::max<std::int64_t>(-settings.fr_delay, 0));
  }

  void drive(Levels levels) const {
    a0 = kA0.byte(levels);
    rw = kRw.byte(levels);
    res = kRes.byte(levels);
    db_i = kDb.byte(levels);
    e = each_chip([levels](const Site& site) { return site.inputs(levels).e; });
    cs = each_chip([levels](const Site& site) { return site.inputs(levels).cs; });
  }

  void read(Outputs& outputs) const {
    pack_shared(*this, db_o, outputs);
    outputs[kClOe] = cl_oe;
    outputs[kFrOe] = fr_oe;
    outputs[kSave] = power_save & fitted;
    const std::uint64_t commons = com;
    for (std::size_t i = 0; i < kMostChips && (fitted >> i & 1) != 0; ++i) {
      const std::uint32_t* seg = &segments[3 * i];
      pack_drive(i,
                 {seg[0] | std::uint64_t{seg[1]} << 32, static_cast<std::uint16_t>(seg[2]),
                  static_cast<std::uint16_t>(commons >> (kCommons * i))},
                 outputs);
    }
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

}  // namespace dispsim::sed1520
