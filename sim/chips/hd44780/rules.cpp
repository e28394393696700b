// The rule checker. It follows the traffic with a controller of its own, and hands each strobe to
// the rules that it concerns.
#include <fmt/core.h>

#include <algorithm>

#include "sim/chips/hd44780/advice.h"
#include "sim/chips/hd44780/busy_rule.h"
#include "sim/chips/hd44780/causes/causes.h"
#include "sim/chips/hd44780/charset.h"
#include "sim/chips/hd44780/nibble_rule.h"
#include "sim/chips/hd44780/operation.h"
#include "sim/chips/hd44780/ram_rules.h"
#include "sim/chips/hd44780/start_up_rules.h"
#include "sim/chips/hd44780/text_rules.h"
#include "sim/parts/captured_reads.h"
#include "sim/parts/contention.h"
#include "sim/parts/unknown_levels.h"

namespace dispsim::hd44780 {
namespace {

class Rules final : public CheckerOf<Rules> {
 public:
  Rules(const Settings& settings, const std::string& strobe, Levels levels)
      : settings_(settings),
        controller_(settings.variant, inputs_of(levels)),
        timing_(settings.bus,
                {strobe, "RS or RW", &rule::kECycleTime, &rule::kEPulseWidth, &rule::kAddressSetup,
                 &rule::kAddressHold, &rule::kDataSetup, &rule::kDataHold},
                {settings.clocking.time_of_clock(1), settings.clocking.hold_off()},
                kE.high(levels)),
        causes_(settings.backpack ? "" : strobe, levels) {}

  void watch(const PinChange& change, const Report& report) override {
    // A backpack's ports change together, however coarsely a capture has sampled its bus.
    timing_.watch({change.time, kE.high(change.after), !kRw.high(change.before),
                   change.changed(kRs) || change.changed(kRw), change.changed(kDb),
                   taken_from(change.before)},
                  settings_.backpack ? report.exact() : report);
    check_contention(change, report);
    causes_.watch(change, report);
    const bool ends_read = change.fell(kE) && kRw.high(change.before);
    unknown_.watch(change, change.fell(kE) ? kBus & ~(ends_read ? kDb.mask() : 0) : 0, report,
                   ends_read);
    reads_.watch(change, ends_read);
  }

  void follow(const SampledChange& seen, const Report& report) override {
    const PinChange change = seen.of_chip(0);
    const bool strobe = change.fell(kE);
    if (strobe) advance_to(settings_.clocking.ticks_before(seen.after.clock));
    const Phase phase{state().eight_bit, state().second_nibble};
    if (strobe && kRw.high(change.before) && timing_.whole_strobe())
      check_read(kRs.high(change.before), report);
    const auto transfer = controller_.set_inputs(inputs_of(change.after));
    if (!strobe) return;
    if (kE.high(seen.rung)) timing_.ended_after_ring(taken_from(change.before), report);
    end_strobe(inputs_of(change.before), transfer, phase, change.time,
               report.caused_by(nibbles_.slip()));
    if (state().second_nibble != phase.second_nibble && phase.second_nibble)
      longest_split_ = std::max(longest_split_, change.time - strobe_at_);
    strobe_at_ = change.time;
    set_deadline(busy_.deadline());
  }

  void deadline_passed(Time /*time*/, const Report& report) override {
    busy_.close(report);
    set_deadline(Time::max());
  }

  void list_open(OpenFindings& open) const override {
    busy_.list_open(open);
    start_up_.list_open(open);
  }

  void begin_capture() override { timing_.forget(); }

  Caption caption(Time time) const override {
    return [&settings = settings_, state = state_at(time)](Screen& screen) {
      read_text(screen, settings, state);
    };
  }

  std::optional<Cause> advise(const Screen& screen, Time time,
                              const Report& report) const override {
    const model::State state = state_at(time);
    const bool at_work = is_at_work(time, report.context());
    std::optional<Cause> cause = report.cause() ? report.cause() : causes_.explain(report);
    if (!cause) cause = nibbles_.slip();
    if (!at_work) {
      const auto half_byte = nibbles_.explain_half_byte(report.caused_by(cause));
      if (!cause) cause = half_byte;
    }
    const Report effect = report.caused_by(cause ? cause : lost_instruction_);
    if (!at_work) ram_.check_glyphs(state, effect);
    if (!cause && !garbled_) text_.advise(state, effect);
    explain_screen(trim(join(screen.text, "")).empty(), state, settings_.geometry,
                   {ram_.display_was_shifted(state), ram_.told_of_one_line()}, effect);
    return std::nullopt;
  }

 private:
  // What such a host has left half done is no mistake of its own.
  bool is_at_work(Time time, const Context& context) const {
    constexpr Time kLongestPause = std::chrono::milliseconds{5};
    if (!context.host_stopped_at) return time - strobe_at_ < kLongestPause;
    return *context.host_stopped_at - strobe_at_ < std::max(kLongestPause, 2 * longest_split_);
  }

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
                  Phase phase, Time now, const Report& report) {
    const Described what{transfer.value_or(model::Transfer{}), state().cgram_selected,
                         settings_.rom};
    const bool ignored = what.transfer.dropped && !pins.rw;
    if (ignored && !phase.eight_bit) {
      report.operation([pins] { return fmt::format("nibble {:X}H (dropped)", pins.db >> 4); });
    } else if (transfer) {
      report.operation(
          [what] { return what.text() + (what.transfer.dropped ? " (dropped)" : ""); });
    } else if (pins.rw) {
      report.operation(phase.eight_bit ? "first fall of E" : "first nibble of a read");
    } else {
      report.operation([pins] { return fmt::format("first nibble {:X}H", pins.db >> 4); });
    }

    // A backpack raises E at power-on, and a host may leave it high for its first write.
    const bool judged = timing_.whole_strobe() || (settings_.backpack && !pins.rw);
    if (judged || !pins.rw) causes_.take({pins, report.spot()});
    garbled_ = garbled_ || ignored || nibbles_.slip();
    if (ignored) {
      if (judged) report_lost_write(what, phase, now, report);
      return;
    }
    if (phase.eight_bit) nibbles_.restart();
    if (judged) {
      if (!phase.eight_bit) nibbles_.take(pins, phase.second_nibble, report);
      if (what.transfer.dropped) {
        busy_.report_read(what, now, report);
      } else {
        if (pins.rs || !pins.rw) busy_.check_margin(now, report);
        start_up_.check_strobe(pins, now, report);
        if (transfer) check_byte(*transfer, report);
      }
    }
    if (transfer && !transfer->dropped && (transfer->rs || !transfer->read))
      busy_.begin(what, phase.eight_bit, now, controller_.busy_ticks(), report);
  }

  void check_byte(const model::Transfer& transfer, const Report& report) {
    start_up_.check_byte(transfer, report);
    ram_.check(transfer, state(), report);
    text_.check(transfer, state(), report);
  }

  void report_lost_write(const Described& what, Phase phase, Time now, const Report& report) {
    const Cause cause =
        busy_.report_write(what, {!phase.eight_bit, causes_.wait_would_help()}, now, report);
    if (!phase.eight_bit && !busy_.began_on_eight_bits()) nibbles_.drop(cause);
    if (!what.transfer.rs && !lost_instruction_) lost_instruction_ = cause;
  }

  // A real part may stay busy for longer, and its address means nothing until it is ready.
  void check_read(bool rs, const Report& report) {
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
                                        controller_.db(), compared, report);
    if (shows_bf) busy_.polled((wrong & kBusyFlag) != 0);
  }

  void check_contention(const PinChange& change, const Report& report) {
    const bool reading = kE.high(change.after) && kRw.high(change.after);
    const unsigned chip_drives = !reading ? 0 : state().eight_bit ? 0xFF : 0xF0;
    const unsigned both = chip_drives & kDb.byte(change.host_drives());
    contention_.watch(both != 0, report, [&] {
      return fmt::format("the host drives DB (mask {:02X}H) during a read; {} before raising E",
                         both,
                         settings_.backpack ? "write 1 to those ports" : "make those pins inputs");
    });
  }

  const Settings& settings_;
  model::Controller controller_;
  std::uint64_t ticks_ = 0;
  std::optional<Cause> lost_instruction_;
  Time strobe_at_{};
  Time longest_split_{};     // between the nibbles of a byte
  bool shown_busy_ = false;  // in the first nibble of this status read
  bool garbled_ = false;     // so the text is not the host's

  StrobeTiming timing_;
  Causes causes_;
  Contention contention_{rule::kBusContention};
  BusyRule busy_{settings_.clocking};
  StartUpRules start_up_;
  RamRules ram_{settings_.geometry.two_lines()};
  TextRules text_{settings_};
  NibbleRule nibbles_;
  UnknownLevels unknown_{kE.mask(), kDb.mask()};
  CapturedReads reads_{kDb};
};

}  // namespace

std::unique_ptr<Checker> make_rules(const Settings& settings, const std::string& strobe,
                                    Levels at_power_on) {
  return std::make_unique<Rules>(settings, strobe, at_power_on);
}

}  // namespace dispsim::hd44780
