// The rule checker. It follows the traffic with a controller of its own for each chip.
#include <fmt/core.h>

#include <algorithm>

#include "golden/sed1520/commands.h"
#include "sim/chips/sed1520/advice.h"
#include "sim/parts/captured_reads.h"
#include "sim/parts/contention.h"
#include "sim/parts/unknown_levels.h"

namespace dispsim::sed1520 {
namespace {

using model::Command;

constexpr Time kLongestReset = std::chrono::milliseconds{1};

std::string describe_command(std::uint8_t byte) {
  const auto [command, operand] = model::decode(byte);
  const bool on = operand != 0;
  switch (command) {
    case Command::column_address_set:
      return fmt::format("Column {}", operand);
    case Command::display_start_line:
      return fmt::format("Start Line {}", operand);
    case Command::page_address_set:
      return fmt::format("Page {}", operand);
    case Command::adc_select:
      return on ? "ADC reverse" : "ADC forward";
    case Command::static_drive_on_off:
      return on ? "Static Drive on" : "Static Drive off";
    case Command::duty_select:
      return on ? "Duty 1/32" : "Duty 1/16";
    case Command::display_on_off:
      return on ? "Display on" : "Display off";
    case Command::read_modify_write:
      return "Read Modify Write";
    case Command::end:
      return "End";
    case Command::reset:
      return "Reset";
    case Command::undefined:
      break;
  }
  return fmt::format("Command {:02X}H", byte);
}

std::string describe(const model::Transfer& transfer) {
  const unsigned byte = transfer.byte;
  if (transfer.a0) return fmt::format("{} {:02X}H", transfer.read ? "Read" : "Write", byte);
  if (transfer.read) return fmt::format("Status {:02X}H", byte);
  return describe_command(transfer.byte);
}

// "U1+U2: "
std::string heading_for(unsigned chips) {
  Strings names;
  for (std::size_t i = 0; i < model::kMaxChips; ++i) {
    if ((chips >> i & 1) != 0) names.push_back(fmt::format("U{}", i + 1));
  }
  return names.empty() ? "" : join(names, "+") + ": ";
}

bool strobing(const model::Inputs& pins) {
  return !pins.cs && (pins.res ? pins.e : !pins.e || !pins.rw);
}

bool reading(const model::Inputs& pins) { return !pins.cs && pins.rw && pins.e == pins.res; }

// All that the end of a strobe takes from the pins, as one number.
Levels taken_from(const model::Inputs& pins) {
  return kA0.with(pins.a0 ? 1 : 0) | (pins.rw ? kRw.mask() : kDb.with(pins.db));
}

class ChipRules {
 public:
  ChipRules(model::Variant variant, const model::Inputs& pins, std::string name,
            const Clocking& clocking)
      : name_(std::move(name)),
        core_{clocking.time_of_clock(1), std::max(clocking.hold_off(), kLeastHoldOff)},
        controller_(variant, pins),
        timing_(timing_for(pins)) {}

  const std::string& name() const { return name_; }
  const model::State& state() const { return controller_.state(); }
  void advance(std::uint64_t ticks) { controller_.advance(ticks); }
  void forget() { timing_.forget(); }

  void watch(Time time, const model::Inputs& before, const model::Inputs& after,
             const Report& report) {
    if (before.res != after.res) {
      timing_ = timing_for(after);
      return;
    }
    timing_.watch(
        {time, strobing(after), !before.rw,
         before.a0 != after.a0 || before.cs != after.cs || (after.res && before.rw != after.rw),
         before.db != after.db, taken_from(before)},
        report);
  }

  std::optional<model::Transfer> follow(Time time, const model::Inputs& before,
                                        const model::Inputs& after, bool rang,
                                        const Report& report) {
    if (before.res != after.res) {
      hinted_reset_ = holds_last_column_ = false;
      res_at_ = time;
    }
    if (report.context().paced_at >= res_at_) res_at_ = kLongAgo;
    if (rang && before.res == after.res && strobing(before) && !strobing(after))
      timing_.ended_after_ring(taken_from(before), report);
    const Moment moment{controller_.state().column, controller_.state().read_modify_write,
                        controller_.resetting(), time - res_at_};
    const auto transfer = controller_.set_inputs(after);
    if (transfer && timing_.whole_strobe()) check(*transfer, moment, report);
    return transfer;
  }

 private:
  // The chip as a transfer finds it.
  struct Moment {
    unsigned column;
    bool read_modify_write;
    bool resetting;
    Time since_res;
  };

  StrobeTiming timing_for(const model::Inputs& pins) const {
    return {bus_limits(pins.res),
            {pins.res ? "E" : "RD or WR", pins.res ? "A0, RW or CS" : "A0 or CS", &rule::kCycleTime,
             &rule::kPulseWidth, &rule::kAddressSetup, &rule::kAddressHold, &rule::kDataSetup,
             &rule::kDataHold},
            core_,
            strobing(pins)};
  }

  void check(const model::Transfer& transfer, const Moment& moment, const Report& report) {
    if (transfer.read && !transfer.a0) {
      if (!moment.resetting) res_at_ = kLongAgo;
      return;
    }
    if (!transfer.read) check_reset_is_over(moment, report);
    if (transfer.a0 && moment.column >= kColumns && !(transfer.read && holds_last_column_)) {
      report.add(
          rule::kColumnOutOfRange,
          fmt::format("a {} at column {} of {}, whose last is 79; the column does not carry into "
                      "the page, so set both again",
                      transfer.read ? "read" : "write", moment.column, name_));
    }
    holds_last_column_ = transfer.read && moment.column == kColumns - 1;
    if (!transfer.a0) check_command(transfer.byte, moment, report);
  }

  void check_reset_is_over(const Moment& moment, const Report& report) {
    const bool too_soon = report.certainly_short(moment.since_res, kLongestReset);
    if ((!moment.resetting && !too_soon) || std::exchange(hinted_reset_, true)) return;
    report.add(rule::kWriteDuringReset,
               fmt::format("{} was written {}. It takes effect here, but a real part may ignore it "
                           "for up to 1 ms; wait, or poll BUSY",
                           name_,
                           moment.resetting
                               ? "while its status showed RESET"
                               : "only " + format_time(moment.since_res) + " after RES changed"));
  }

  void check_command(std::uint8_t byte, const Moment& moment, const Report& report) {
    const Command command = model::decode(byte).command;
    if (command == Command::reset) hinted_reset_ = false;
    if (command == Command::column_address_set && moment.read_modify_write) {
      report.add(rule::kColumnSetInRmw,
                 fmt::format("the column of {} was set inside read-modify-write, and "
                             "End will undo that; send End (EEH) first",
                             name_));
    }
    if (command == Command::undefined) {
      report.add(rule::kUndefinedCommand,
                 fmt::format("{:02X}H is not a command, and {} ignores it; check A0, "
                             "and that the driver is for this chip",
                             byte, name_));
    }
  }

  std::string name_;
  StrobeTiming::Core core_;
  model::Controller controller_;
  StrobeTiming timing_;
  Time res_at_ = kLongAgo;  // until the host has learnt that the reset is over
  bool hinted_reset_ = false;
  bool holds_last_column_ = false;  // the next read returns column 79
};

class Rules final : public CheckerOf<Rules> {
 public:
  Rules(const Settings& settings, Levels levels)
      : settings_(settings), sites_(settings.sites), clocking_(settings.clocking) {
    for (const Site& site : sites_) {
      chips_.emplace_back(settings.model.variant, site.inputs(levels),
                          fmt::format("U{}", chips_.size() + 1), clocking_);
    }
  }

  void watch(const PinChange& change, const Report& report) override {
    std::size_t drivers = kDb.high(change.host_drives()) ? 1 : 0;
    Levels taken = 0;
    bool ends_read = false;
    for (std::size_t i = 0; i < chips_.size(); ++i) {
      const model::Inputs pins = sites_[i].inputs(change.after);
      const model::Inputs before = sites_[i].inputs(change.before);
      chips_[i].watch(change.time, before, pins, report);
      if (reading(pins)) ++drivers;
      if (!strobing(before) || strobing(pins)) continue;
      ends_read = ends_read || reading(before);
      taken |= reading(before) ? kA0.mask() : kBus;
    }
    unknown_.watch(change, taken, report, ends_read);
    reads_.watch(change, ends_read);
    if (ends_read) read_ended_ = change.time;
    const bool host_drives = kDb.high(change.host_drives());
    const Time since_read = change.time - read_ended_;
    contention_.watch(
        drivers > 1 || (host_drives && report.certainly_short(since_read, kReleaseTime)), report,
        [&]() -> std::string {
          if (!host_drives) return "two chips are read at once; select only one";
          if (drivers > 1) return "the host drives DB during a read; make those pins inputs first";
          return fmt::format("the host drives DB {} after a read, and the chip may hold it for {}",
                             format_time(since_read), format_time(kReleaseTime));
        });
  }

  void follow(const SampledChange& seen, const Report& report) override {
    const std::uint64_t ticks = std::max(ticks_, clocking_.ticks_before(seen.after.clock));
    unsigned targets = 0;  // a bit for each chip
    model::Transfer operation{};
    for (std::size_t i = 0; i < chips_.size(); ++i) {
      chips_[i].advance(ticks - ticks_);
      const Levels own = sites_[i].e.mask() | kRw.mask();
      const bool rang = ((seen.before.chips[i] ^ seen.after.chips[i]) & own & seen.rung) != 0;
      if (const auto transfer =
              chips_[i].follow(seen.time, sites_[i].inputs(seen.before.chips[i]),
                               sites_[i].inputs(seen.after.chips[i]), rang, report)) {
        targets |= 1U << i;
        operation = *transfer;
      }
    }
    ticks_ = ticks;
    if (const PinChange change = seen.of_chip(0); change.changed(kRes))
      report.operation(change.rose(kRes) ? "RES rises: 68 bus" : "RES falls: 80 bus");
    if (targets != 0) {
      if (operation.read) check_read(operation, report);
      if (!operation.a0 && !operation.read) latch_is_stale_ = true;
      report.operation([operation, named = chips_.size() > 1 ? targets : 0] {
        return heading_for(named) + describe(operation);
      });
    }
  }

  void begin_capture() override {
    for (ChipRules& chip : chips_) chip.forget();
    read_ended_ = kLongAgo;
  }

  std::optional<Cause> advise(const Screen& /*screen*/, Time /*time*/,
                              const Report& report) const override {
    std::vector<model::State> states;
    states.reserve(chips_.size());
    for (const ChipRules& chip : chips_) states.push_back(chip.state());
    explain_screen(settings_, states, report);
    return std::nullopt;
  }

 private:
  // A real part takes its own time over BUSY and RESET, and the dummy read may give anything.
  void check_read(const model::Transfer& read, const Report& report) {
    constexpr unsigned kAdcAndOff = 0x60;
    const bool is_dummy = read.a0 && std::exchange(latch_is_stale_, false);
    reads_.judge(read.a0 ? "the data" : "the status", read.byte,
                 is_dummy  ? 0
                 : read.a0 ? 0xFF
                           : kAdcAndOff,
                 report);
  }

  static Levels strobes_of(const std::vector<Site>& sites) {
    Levels strobes = 0;
    for (const Site& site : sites) strobes |= site.e.mask();
    return strobes;
  }

  const Settings& settings_;
  const std::vector<Site>& sites_;
  Clocking clocking_;
  std::vector<ChipRules> chips_;
  std::uint64_t ticks_ = 0;
  Time read_ended_ = kLongAgo;
  Contention contention_{rule::kBusContention};
  UnknownLevels unknown_{strobes_of(sites_), kDb.mask()};
  CapturedReads reads_{kDb};
  bool latch_is_stale_ = true;
};

}  // namespace

Reference make_reference(const Settings& settings, Levels at_power_on) {
  return {make_golden(settings, at_power_on), std::make_unique<Rules>(settings, at_power_on)};
}

}  // namespace dispsim::sed1520
