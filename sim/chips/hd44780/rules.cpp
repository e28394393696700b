// The rule checker. It follows the traffic with a controller of its own, and hands each strobe to
// the rules that it concerns.
#include <fmt/core.h>

#include <algorithm>

#include "sim/chips/hd44780/advice.h"
#include "sim/chips/hd44780/busy_rule.h"
#include "sim/chips/hd44780/charset.h"
#include "sim/chips/hd44780/nibble_rule.h"
#include "sim/chips/hd44780/operation.h"
#include "sim/chips/hd44780/ram_rules.h"
#include "sim/chips/hd44780/start_up_rules.h"
#include "sim/parts/captured_reads.h"
#include "sim/parts/contention.h"
#include "sim/parts/unknown_levels.h"

namespace dispsim::hd44780 {
namespace {

class Rules final : public Checker {
 public:
  Rules(const Settings& settings, const std::string& strobe, Levels levels, Findings& findings)
      : settings_(settings),
        findings_(findings),
        controller_(settings.variant, inputs_of(levels)),
        timing_(settings.bus, {strobe, "RS or RW", "e-cycle-time", "e-pulse-width"},
                settings.clocking.time_of_clock(1), findings, kE.high(levels)) {}

  void watch(const PinChange& change) override {
    // A backpack's ports change together, however coarsely a capture has sampled its bus.
    const Time period = findings_.sample_period;
    if (settings_.backpack) findings_.sample_period = {};
    timing_.watch({change.time, kE.high(change.after), !kRw.high(change.before),
                   change.changed(kRs) || change.changed(kRw), change.changed(kDb),
                   taken_from(change.before)});
    findings_.sample_period = period;
    check_contention(change);
    const bool ends_read = change.fell(kE) && kRw.high(change.before);
    unknown_.watch(change, change.fell(kE) ? kBus & ~(ends_read ? kDb.mask() : 0) : 0, ends_read);
    reads_.watch(change, ends_read);
  }

  void follow(const SeenChange& seen) override {
    const PinChange change = seen.of_chip(0);
    const bool strobe = change.fell(kE);
    if (strobe) advance_to(settings_.clocking.ticks_before(seen.after.clock));
    const Phase phase{state().eight_bit, state().second_nibble};
    if (strobe && kRw.high(change.before) && timing_.whole_strobe())
      check_read(kRs.high(change.before));
    const auto transfer = controller_.set_inputs(inputs_of(change.after));
    if (!strobe) return;
    if (kE.high(seen.rung)) timing_.ended_after_ring(taken_from(change.before));
    findings_.because_of(nibbles_.slip(), [&] {
      end_strobe(inputs_of(change.before), transfer, phase, change.time);
    });
  }

  void begin_capture() override { timing_.forget(); }

  Caption caption(Time time) const override {
    return [&settings = settings_, state = state_at(time)](Screen& screen) {
      read_text(screen, settings, state);
    };
  }

  void advise(const Screen& screen, Time time) override {
    const model::State state = state_at(time);
    findings_.because_of(nibbles_.slip(), [&] { nibbles_.explain_half_byte(time); });
    findings_.because_of(nibbles_.slip() ? nibbles_.slip() : lost_instruction_, [&] {
      ram_.check_glyphs(state);
      explain_screen(trim(join(screen.text, "")).empty(), state, settings_.geometry,
                     ram_.display_was_shifted(), findings_);
    });
  }

 private:
  model::State state_at(Time time) const {
    model::Controller later = controller_;
    later.advance(std::max(ticks_, settings_.clocking.ticks_by(time)) - ticks_);
    return later.state();
  }

  const model::State& state() const { return controller_.state(); }

  // The bus as a strobe finds it.
  struct Phase {
    bool eight_bit;
    bool second_nibble;
  };

  static Levels taken_from(Levels levels) {
    return levels & (kRw.high(levels) ? kBus & ~kDb.mask() : kBus);
  }

  void advance_to(std::uint64_t ticks) {
    if (ticks > ticks_) controller_.advance(ticks - ticks_);
    ticks_ = std::max(ticks_, ticks);
  }

  void end_strobe(const model::Inputs& pins, const std::optional<model::Transfer>& transfer,
                  Phase phase, Time now) {
    const Described what{transfer.value_or(model::Transfer{}), state().cgram_selected,
                         settings_.rom};
    const bool ignored = what.transfer.dropped && !pins.rw;
    if (ignored && !phase.eight_bit) {
      findings_.operation([pins] { return fmt::format("nibble {:X}H (dropped)", pins.db >> 4); });
    } else if (transfer) {
      findings_.operation(
          [what] { return what.text() + (what.transfer.dropped ? " (dropped)" : ""); });
    } else if (pins.rw) {
      findings_.operation(phase.eight_bit ? "first fall of E" : "first nibble of a read");
    } else {
      findings_.operation([pins] { return fmt::format("first nibble {:X}H", pins.db >> 4); });
    }

    // A backpack raises E at power-on, and a host may leave it high for its first write.
    const bool judged = timing_.whole_strobe() || (settings_.backpack && !pins.rw);
    if (ignored) {
      if (judged) report_lost_write(what, phase, now);
      return;
    }
    if (phase.eight_bit) nibbles_.restart();
    if (judged) {
      if (!phase.eight_bit) nibbles_.take(pins, phase.second_nibble, now);
      if (what.transfer.dropped) {
        busy_.report_read(what, now);
      } else {
        if (pins.rs || !pins.rw) busy_.check_margin(now);
        start_up_.check_strobe(pins, now);
        if (transfer) start_up_.check_byte(*transfer);
        if (transfer) ram_.check(*transfer, state());
      }
    }
    if (transfer && !transfer->dropped && (transfer->rs || !transfer->read))
      busy_.begin(what, phase.eight_bit, now, controller_.busy_ticks());
  }

  void report_lost_write(const Described& what, Phase phase, Time now) {
    const Cause cause = busy_.report_write(what, !phase.eight_bit, now);
    if (!phase.eight_bit && !busy_.began_on_eight_bits()) nibbles_.drop(cause);
    if (!what.transfer.rs && !lost_instruction_) lost_instruction_ = cause;
  }

  // A real part may stay busy for longer, and its address means nothing until it is ready.
  void check_read(bool rs) {
    const bool shows_bf = !rs && !state().second_nibble;
    const unsigned busy_for = controller_.busy_ticks();
    unsigned compared = busy_for > 0 ? 0 : controller_.db_oe();
    if (shows_bf && (reads_.shown() & kBusyFlag) != 0) compared = 0;
    if (!rs && state().second_nibble && shown_busy_) compared = 0;
    if (shows_bf && busy_for > 1) compared = kBusyFlag;
    if (shows_bf) shown_busy_ = compared != controller_.db_oe();
    const unsigned wrong = reads_.judge(rs                      ? "the data"
                                        : compared == kBusyFlag ? "BF"
                                                                : "the status",
                                        controller_.db(), compared);
    if (shows_bf) busy_.polled((wrong & kBusyFlag) != 0);
  }

  void check_contention(const PinChange& change) {
    const bool reading = kE.high(change.after) && kRw.high(change.after);
    const unsigned chip_drives = !reading ? 0 : state().eight_bit ? 0xFF : 0xF0;
    const unsigned both = chip_drives & kDb.byte(change.host_drives());
    contention_.watch(both != 0, [&] {
      return fmt::format("the host drives DB (mask {:02X}H) during a read; {} before raising E",
                         both,
                         settings_.backpack ? "write 1 to those ports" : "make those pins inputs");
    });
  }

  const Settings& settings_;
  Findings& findings_;
  model::Controller controller_;
  std::uint64_t ticks_ = 0;
  std::optional<Cause> lost_instruction_;
  bool shown_busy_ = false;  // in the first nibble of this status read

  StrobeTiming timing_;
  Contention contention_{findings_};
  BusyRule busy_{settings_.clocking, findings_};
  StartUpRules start_up_{findings_};
  RamRules ram_{findings_};
  NibbleRule nibbles_{findings_};
  UnknownLevels unknown_{findings_, kE.mask(), kDb.mask()};
  CapturedReads reads_{findings_, kDb};
};

}  // namespace

std::unique_ptr<Checker> make_rules(const Settings& settings, const std::string& strobe,
                                    Levels at_power_on, Findings& findings) {
  return std::make_unique<Rules>(settings, strobe, at_power_on, findings);
}

}  // namespace dispsim::hd44780
