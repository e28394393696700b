// The rule checker. It follows the traffic with a controller of its own, to know what is legal.
#include <fmt/core.h>

#include <algorithm>
#include <bit>

#include "sim/chips/hd44780/board.h"
#include "sim/chips/hd44780/busy_rule.h"
#include "sim/chips/hd44780/charset.h"
#include "sim/chips/hd44780/operation.h"

namespace dispsim::hd44780 {
namespace {

constexpr unsigned kEightBitNibble = 3;

class Rules final : public Checker {
 public:
  Rules(const Settings& settings, Levels levels, Findings& findings)
      : settings_(settings),
        findings_(findings),
        controller_(settings.variant, inputs_of(levels)),
        timing_(settings.bus, {"E", "RS or RW", "e-cycle-time", "e-pulse-width"},
                settings.clocking.time_of_clock(1), findings, kE.high(levels)) {}

  void watch(const PinChange& change) override {
    timing_.watch({change.time, kE.high(change.after), !kRw.high(change.before),
                   change.changed(kRs) || change.changed(kRw), change.changed(kDb),
                   taken_from(change.before)});
    check_contention(change);
  }

  void follow(const SeenChange& seen) override {
    const PinChange change = seen.of_chip(0);
    const bool strobe = change.fell(kE);
    if (strobe) advance_to(settings_.clocking.ticks_before(seen.after.clock));
    const Phase phase{state().eight_bit, state().second_nibble};
    const auto transfer = controller_.set_inputs(inputs_of(change.after));
    if (!strobe) return;
    if (kE.high(seen.rung)) timing_.ended_after_ring(taken_from(change.before));
    end_strobe(inputs_of(change.before), transfer, phase, change.time);
  }

  void begin_capture() override { timing_.forget(); }

  void annotate(Screen& screen, Time time) override {
    advance_to(settings_.clocking.ticks_by(time));
    screen.text = read_text(screen.dots, settings_, state());
    if (!trim(join(screen.text, "")).empty()) return;
    const auto* text =
        std::ranges::find_if(state().ddram, [](std::uint8_t code) { return code != ' '; });
    if (!state().display_on) {
      findings_.hint("display-off",
                     "the screen is blank because the display is off; instruction 0CH turns it on");
    } else if (text != state().ddram.end()) {
      const auto cell = static_cast<unsigned>(text - state().ddram.begin());
      findings_.hint(
          "text-outside-window",
          fmt::format("the screen is blank, but DDRAM holds text from {:02X}H; check the address, "
                      "the display shift ({} to the left) and the line mode (N={:d})",
                      model::address_of(cell, state().two_lines), state().shift,
                      state().two_lines));
    }
  }

 private:
  enum class DataRegister { loaded, written, stale };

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

  [[gnu::noinline]] void end_strobe(const model::Inputs& pins,
                                    const std::optional<model::Transfer>& transfer, Phase phase,
                                    Time now) {
    const Described what{transfer.value_or(model::Transfer{}), state().cgram_selected,
                         settings_.rom};
    const bool ignored = what.transfer.dropped && !pins.rw;
    if (ignored && !phase.eight_bit) {
      findings_.operation([pins] { return fmt::format("nibble {:X}H (dropped)", pins.db >> 4); });
    } else if (transfer) {
      findings_.operation(
          [what] { return what.text() + (what.transfer.dropped ? " (dropped)" : ""); });
    } else if (pins.rw) {
      findings_.operation("first nibble of a read");
    } else {
      findings_.operation([pins] { return fmt::format("first nibble {:X}H", pins.db >> 4); });
    }

    if (ignored) {
      if (timing_.whole_strobe()) busy_.report_write(what, !phase.eight_bit, now);
      return;
    }
    if (timing_.whole_strobe()) {
      if (phase.second_nibble) check_nibbles(pins);
      if (what.transfer.dropped) {
        busy_.report_read(what, now);
      } else {
        check_start_up(pins, now);
        if (transfer) check_byte(*transfer);
      }
    }
    if (transfer && !transfer->dropped && (transfer->rs || !transfer->read))
      busy_.begin(what, phase.eight_bit, now, controller_.busy_ticks());
    last_strobe_ = pins;
  }

  void check_nibbles(const model::Inputs& pins) {
    if (pins.rs == last_strobe_.rs && pins.rw == last_strobe_.rw) return;
    findings_.violation(
        "nibble-mismatch",
        fmt::format("a byte's first nibble had RS={:d} RW={:d} and its second RS={:d} RW={:d}; "
                    "host and chip are out of step, so look for a lost or extra strobe",
                    last_strobe_.rs, last_strobe_.rw, pins.rs, pins.rw));
  }

  void check_start_up(const model::Inputs& pins, Time now) {
    if (!pins.rw && !known_awake_) {
      known_awake_ = true;
      findings_.require("power-on-wait", "the time from power-on to the first write was", now,
                        kPowerOnWait, "wait longer, or poll BF first");
    }
    if (opening_function_sets_ < 0) return;
    if (pins.rs || pins.rw || pins.db >> 4 != kEightBitNibble || opening_function_sets_ > 2) {
      opening_function_sets_ = -1;
      return;
    }
    if (opening_function_sets_ > 0) {
      const bool first = opening_function_sets_ == 1;
      findings_.require(
          "init-wait",
          fmt::format("the wait after the {} Function Set was", first ? "first" : "second"),
          now - last_function_set_, first ? kFirstInitWait : kSecondInitWait,
          "a chip that missed its power-on reset needs that long");
    }
    ++opening_function_sets_;
    last_function_set_ = now;
  }

  void check_byte(const model::Transfer& transfer) {
    if (!transfer.rs && transfer.read) {
      known_awake_ = known_awake_ || (transfer.byte & kBusyFlag) == 0;
    } else if (!transfer.rs) {
      check_instruction(transfer.byte);
    } else if (transfer.read) {
      check_data_read();
    } else {
      check_data_write(transfer.byte);
    }
  }

  void check_instruction(unsigned byte) {
    const auto width = std::bit_width(byte);
    const bool address_set = width >= 7;
    const bool cursor_shift = width == 5 && (byte & 0x08) == 0;
    const bool clear_or_home = width == 1 || width == 2;
    if (width == 6) configured_ = true;
    if (address_set) cgram_writes_ = 0;
    if (address_set || (cursor_shift && !state().cgram_selected)) {
      data_register_ = DataRegister::loaded;
    } else if ((cursor_shift || clear_or_home) && data_register_ == DataRegister::loaded) {
      data_register_ = DataRegister::stale;
    }

    const bool two_lines = state().two_lines;
    const unsigned address = byte & 0x7F;
    const unsigned acts_as = model::address_of(model::cell_at(address, two_lines), two_lines);
    if (width != 8 || acts_as == address) return;
    findings_.violation(
        "invalid-ddram-address",
        fmt::format("DDRAM address {:02X}H does not exist; it acts as {:02X}H here, but a real "
                    "part may differ. Use {}",
                    address, acts_as,
                    two_lines ? "00H-27H or 40H-67H with two lines" : "00H-4FH with one line"));
  }

  void check_data_read() {
    if (data_register_ == DataRegister::written) {
      findings_.violation(
          "read-after-write",
          "this read returns the byte last written, not the RAM; set an address first");
    } else if (data_register_ == DataRegister::stale) {
      findings_.hint("stale-read",
                     "this read returns an old byte: AC moved without loading the data "
                     "register; set an address first");
    }
    data_register_ = DataRegister::loaded;
  }

  void check_data_write(unsigned byte) {
    data_register_ = DataRegister::written;
    if (findings_.from_capture && !configured_) {
      configured_ = true;
      findings_.hint(
          "already-initialised",
          "data comes before any Function Set, so the capture may have begun after the display "
          "was initialised; put that initialisation in a vector and pass it with --after");
    }
    if (!state().cgram_selected || cgram_writes_ < 0) return;
    if (++cgram_writes_ <= kCellHeight || byte < ' ' || byte > '~') return;
    cgram_writes_ = -1;
    findings_.hint("text-into-cgram",
                   fmt::format("'{:c}' went into CGRAM; after defining a glyph, set a "
                               "DDRAM address before writing text",
                               static_cast<char>(byte)));
  }

  void check_contention(const PinChange& change) {
    const bool reading = kE.high(change.after) && kRw.high(change.after);
    const unsigned chip_drives = !reading ? 0 : state().eight_bit ? 0xFF : 0xF0;
    const unsigned both = chip_drives & kDb.byte(change.driven);
    if (both != 0 && !contending_) report_contention(both);
    contending_ = both != 0;
  }

  [[gnu::cold]] void report_contention(unsigned both) {
    findings_.violation("bus-contention",
                        fmt::format("the host drives DB (mask {:02X}H) during a read; make "
                                    "those pins inputs before raising E",
                                    both));
  }

  Settings settings_;
  Findings& findings_;
  model::Controller controller_;
  StrobeTiming timing_;
  BusyRule busy_{settings_.clocking, findings_};
  std::uint64_t ticks_ = 0;
  model::Inputs last_strobe_;
  bool contending_ = false;

  bool known_awake_ = false;
  int opening_function_sets_ = 0;  // negative once anything else has been sent
  Time last_function_set_{};
  bool configured_ = false;

  DataRegister data_register_ = DataRegister::loaded;
  int cgram_writes_ = 0;  // since the address was set; negative once hinted at
};

}  // namespace

std::unique_ptr<Checker> Module::make_checker(Levels at_power_on, Findings& findings) const {
  return std::make_unique<Rules>(settings_, at_power_on, findings);
}

}  // namespace dispsim::hd44780
