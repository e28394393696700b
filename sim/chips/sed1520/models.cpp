// The golden model and the Verilog board, each behind the bench's view of its pins.
#include <Vsed1520.h>
#include <Vsed1520_traced.h>

#include "sim/chips/sed1520/board.h"
#include "sim/engine/golden_model.h"
#include "sim/engine/verilated_core.h"

namespace dispsim::sed1520 {
namespace {

void pack_drive(const std::vector<Site>& sites, std::size_t index, const model::Drive& drive,
                Outputs& outputs) {
  const Site& site = sites[index];
  outputs[site.seg] = drive.seg;
  // A chip has one of these, and must hold the other at 0.
  outputs[site.seg + 1] = drive.seg_high | drive.com;
  outputs[kSave] |= (drive.power_save ? 1U : 0U) << index;
}

template <typename Pins>
void pack_shared(const Pins& pins, std::uint8_t db, Outputs& outputs) {
  outputs[kDbOut] = two_way_output(db, pins.db_oe ? 0xFF : 0);
  outputs[kCl] = pins.cl;
  outputs[kFr] = pins.fr;
  outputs[kSave] = 0;
}

class GoldenAdapter {
 public:
  GoldenAdapter(const Settings& settings, Levels levels)
      : settings_(settings), module_(settings.model, settings.inputs(Seen::by_all(levels))) {}

  void set_inputs(const Seen& seen) { module_.set_inputs(settings_.inputs(seen)); }
  void advance(std::uint64_t ticks) { module_.advance(ticks); }
  void half_tick() { module_.half_tick(); }
  void read(Outputs& outputs) const {
    const model::Outputs pins = module_.outputs();
    pack_shared(pins, pins.db, outputs);
    for (std::size_t i = 0; i < settings_.sites.size(); ++i)
      pack_drive(settings_.sites, i, pins.chips[i], outputs);
  }

 private:
  const Settings& settings_;
  model::Module module_;
};

struct Ports {
  const Settings& settings;

  template <typename Predicate>
  std::uint8_t each_chip(Predicate predicate) const {
    unsigned bits = 0;
    for (std::size_t i = 0; i < settings.sites.size(); ++i)
      bits |= (predicate(settings.sites[i]) ? 1U : 0U) << i;
    return static_cast<std::uint8_t>(bits);
  }

  void before_reset(auto& top) const {
    top.fitted = each_chip([](const Site&) { return true; });
    top.is_sed1521 = each_chip([](const Site& site) { return site.role == model::Role::sed1521; });
    top.external_clock = settings.model.clock == model::Clock::aa;
    top.is_sbn1661 = settings.model.variant == model::Variant::sbn1661;
    top.fr_delay = static_cast<std::uint16_t>(std::max<std::int64_t>(settings.fr_delay, 0));
    top.cl_delay = static_cast<std::uint16_t>(std::max<std::int64_t>(-settings.fr_delay, 0));
  }

  void drive(auto& top, Levels levels) const {
    top.a0 = kA0.byte(levels);
    top.rw = kRw.byte(levels);
    top.res = kRes.byte(levels);
    top.db_i = kDb.byte(levels);
    top.e = each_chip([levels](const Site& site) { return site.inputs(levels).e; });
    top.cs = each_chip([levels](const Site& site) { return site.inputs(levels).cs; });
  }

  void read(const auto& top, Outputs& outputs) const {
    pack_shared(top, top.db_o, outputs);
    for (std::size_t i = 0; i < settings.sites.size(); ++i) {
      const std::uint32_t* seg = &top.seg[3 * i];
      pack_drive(
          settings.sites, i,
          {seg[0] | std::uint64_t{seg[1]} << 32, static_cast<std::uint16_t>(seg[2]),
           static_cast<std::uint16_t>(top.com >> (kCommons * i)), (top.power_save >> i & 1) != 0},
          outputs);
    }
  }
};

}  // namespace

std::unique_ptr<Model> make_golden(const Settings& settings, Levels at_power_on) {
  return make_golden_model(GoldenAdapter(settings, at_power_on));
}

std::unique_ptr<Model> make_core(const Settings& settings, Levels at_power_on, bool traced) {
  return make_verilated_core<Vsed1520, Vsed1520_traced>(Ports{settings}, settings.clocking,
                                                        at_power_on, traced);
}

}  // namespace dispsim::sed1520
