// The rule checker. It follows the traffic with a controller of its own for each chip.
#include <fmt/core.h>

#include <algorithm>

#include "sim/chips/sed1520/advice.h"
#include "sim/parts/captured_reads.h"
#include "sim/parts/contention.h"
#include "sim/parts/unknown_levels.h"

namespace dispsim::sed1520 {
namespace {

constexpr unsigned kResetCommand = 0xE2;

// Nothing for a command that is not in the table.
std::optional<std::string> describe_command(unsigned byte) {
  const bool odd = (byte & 1) != 0;
  if (byte < 0x80) return fmt::format("Column {}", byte);
  if ((byte & 0xE0) == 0xC0) return fmt::format("Start Line {}", byte & 0x1F);
  if ((byte & 0xFC) == 0xB8) return fmt::format("Page {}", byte & 3);
  if ((byte & 0xFE) == 0xA0) return odd ? "ADC reverse" : "ADC forward";
  if ((byte & 0xFE) == 0xA4) return odd ? "Static Drive on" : "Static Drive off";
  if ((byte & 0xFE) == 0xA8) return odd ? "Duty 1/32" : "Duty 1/16";
  if ((byte & 0xFE) == 0xAE) return odd ? "Display on" : "Display off";
  if (byte == 0xE0) return "Read Modify Write";
  if (byte == 0xEE) return "End";
  if (byte == kResetCommand) return "Reset";
  return std::nullopt;
}

std::string describe(const model::Transfer& transfer) {
  const unsigned byte = transfer.byte;
  if (transfer.a0) return fmt::format("{} {:02X}H", transfer.read ? "Read" : "Write", byte);
  if (transfer.read) return fmt::format("Status {:02X}H", byte);
  return describe_command(byte).value_or(fmt::format("Command {:02X}H", byte));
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
  ChipRules(model::Variant variant, const model::Inputs& pins, std::string name, Time clock,
            Findings& findings)
      : name_(std::move(name)),
        clock_(clock),
        findings_(findings),
        controller_(variant, pins),
        timing_(timing_for(pins)) {}

  const std::string& name() const { return name_; }
  model::Controller& controller() { return controller_; }
  void forget() { timing_.forget(); }

  void watch(Time time, const model::Inputs& before, const model::Inputs& after) {
    if (before.res != after.res) {
      timing_ = timing_for(after);
      return;
    }
    timing_.watch(
        {time, strobing(after), !before.rw,
         before.a0 != after.a0 || before.cs != after.cs || (after.res && before.rw != after.rw),
         before.db != after.db, taken_from(before)});
  }

  std::optional<model::Transfer> follow(const model::Inputs& before, const model::Inputs& after,
                                        bool rang) {
    if (before.res != after.res) hinted_reset_ = holds_last_column_ = false;
    if (rang && before.res == after.res && strobing(before) && !strobing(after))
      timing_.ended_after_ring(taken_from(before));
    const Moment moment{controller_.state().column, controller_.state().read_modify_write,
                        controller_.resetting()};
    const auto transfer = controller_.set_inputs(after);
    if (transfer && timing_.whole_strobe()) check(*transfer, moment);
    return transfer;
  }

 private:
  // The chip as a transfer finds it.
  struct Moment {
    unsigned column;
    bool read_modify_write;
    bool resetting;
  };

  StrobeTiming timing_for(const model::Inputs& pins) const {
    return {bus_limits(pins.res),
            {pins.res ? "E" : "RD or WR", pins.res ? "A0, RW or CS" : "A0 or CS", "cycle-time",
             "pulse-width"},
            clock_,
            findings_,
            strobing(pins)};
  }

  void check(const model::Transfer& transfer, const Moment& moment) {
    if (transfer.read && !transfer.a0) return;
    if (!transfer.read && moment.resetting && !hinted_reset_) {
      hinted_reset_ = true;
      findings_.hint(
          "write-during-reset",
          fmt::format(
              "{} was written while its status showed RESET. It takes effect here, but a real "
              "part may ignore it for up to 1 ms; wait, or poll BUSY",
              name_));
    }
    if (transfer.a0 && moment.column >= kColumns && !(transfer.read && holds_last_column_)) {
      findings_.violation(
          "column-out-of-range",
          fmt::format("a {} at column {} of {}, whose last is 79; the column does not carry into "
                      "the page, so set both again",
                      transfer.read ? "read" : "write", moment.column, name_));
    }
    holds_last_column_ = transfer.read && moment.column == kColumns - 1;
    if (!transfer.a0) check_command(transfer.byte, moment);
  }

  void check_command(unsigned byte, const Moment& moment) {
    if (byte == kResetCommand) hinted_reset_ = false;
    if (byte < 0x80 && moment.read_modify_write) {
      findings_.violation("column-set-in-rmw",
                          fmt::format("the column of {} was set inside read-modify-write, and "
                                      "End will undo that; send End (EEH) first",
                                      name_));
    }
    if (!describe_command(byte)) {
      findings_.violation("undefined-command",
                          fmt::format("{:02X}H is not a command, and {} ignores it; check A0, "
                                      "and that the driver is for this chip",
                                      byte, name_));
    }
  }

  std::string name_;
  Time clock_;
  Findings& findings_;
  model::Controller controller_;
  StrobeTiming timing_;
  bool hinted_reset_ = false;
  bool holds_last_column_ = false;  // the next read returns column 79
};

class Rules final : public Checker {
 public:
  Rules(const Settings& settings, Levels levels, Findings& findings)
      : settings_(settings),
        sites_(settings.sites),
        clocking_(settings.clocking),
        findings_(findings) {
    for (const Site& site : sites_) {
      chips_.emplace_back(settings.model.variant, site.inputs(levels),
                          fmt::format("U{}", chips_.size() + 1), clocking_.time_of_clock(1),
                          findings);
    }
  }

  void watch(const PinChange& change) override {
    std::size_t drivers = kDb.high(change.host_drives()) ? 1 : 0;
    Levels taken = 0;
    bool ends_read = false;
    for (std::size_t i = 0; i < chips_.size(); ++i) {
      const model::Inputs pins = sites_[i].inputs(change.after);
      const model::Inputs before = sites_[i].inputs(change.before);
      chips_[i].watch(change.time, before, pins);
      if (reading(pins)) ++drivers;
      if (!strobing(before) || strobing(pins)) continue;
      ends_read = ends_read || reading(before);
      taken |= reading(before) ? kA0.mask() : kBus;
    }
    unknown_.watch(change, taken, ends_read);
    reads_.watch(change, ends_read);
    contention_.watch(drivers > 1, [&] {
      return kDb.high(change.host_drives())
                 ? "the host drives DB during a read; make those pins inputs first"
                 : "two chips are read at once; select only one";
    });
  }

  void follow(const SeenChange& seen) override {
    const std::uint64_t ticks = std::max(ticks_, clocking_.ticks_before(seen.after.clock));
    unsigned targets = 0;  // a bit for each chip
    model::Transfer operation{};
    for (std::size_t i = 0; i < chips_.size(); ++i) {
      chips_[i].controller().advance(ticks - ticks_);
      const Levels own = sites_[i].e.mask() | kRw.mask();
      const bool rang = ((seen.before.chips[i] ^ seen.after.chips[i]) & own & seen.rung) != 0;
      if (const auto transfer = chips_[i].follow(sites_[i].inputs(seen.before.chips[i]),
                                                 sites_[i].inputs(seen.after.chips[i]), rang)) {
        targets |= 1U << i;
        operation = *transfer;
      }
    }
    ticks_ = ticks;
    if (const PinChange change = seen.of_chip(0); change.changed(kRes))
      findings_.operation(change.rose(kRes) ? "RES rises: 68 bus" : "RES falls: 80 bus");
    if (targets != 0) {
      if (operation.read) check_read(operation);
      if (!operation.a0 && !operation.read) latch_is_stale_ = true;
      findings_.operation([operation, named = chips_.size() > 1 ? targets : 0] {
        return heading_for(named) + describe(operation);
      });
    }
  }

  void begin_capture() override {
    for (ChipRules& chip : chips_) chip.forget();
  }

  void advise(const Screen& /*screen*/, Time /*time*/) override {
    std::vector<model::State> states;
    states.reserve(chips_.size());
    for (ChipRules& chip : chips_) states.push_back(chip.controller().state());
    explain_screen(settings_, states, findings_);
  }

 private:
  // A real part takes its own time over BUSY and RESET, and the dummy read may give anything.
  void check_read(const model::Transfer& read) {
    constexpr unsigned kAdcAndOff = 0x60;
    const bool is_dummy = read.a0 && std::exchange(latch_is_stale_, false);
    reads_.judge(read.a0 ? "the data" : "the status", read.byte,
                 is_dummy  ? 0
                 : read.a0 ? 0xFF
                           : kAdcAndOff);
  }

  static Levels strobes_of(const std::vector<Site>& sites) {
    Levels strobes = 0;
    for (const Site& site : sites) strobes |= site.e.mask();
    return strobes;
  }

  const Settings& settings_;
  const std::vector<Site>& sites_;
  Clocking clocking_;
  Findings& findings_;
  std::vector<ChipRules> chips_;
  std::uint64_t ticks_ = 0;
  Contention contention_{findings_};
  UnknownLevels unknown_{findings_, strobes_of(sites_), kDb.mask()};
  CapturedReads reads_{findings_, kDb};
  bool latch_is_stale_ = true;
};

}  // namespace

Reference make_reference(const Settings& settings, Levels at_power_on, Findings& findings) {
  return {make_golden(settings, at_power_on),
          std::make_unique<Rules>(settings, at_power_on, findings)};
}

}  // namespace dispsim::sed1520
