#include "sim/chips/hd44780/start_up_rules.h"

#include <fmt/core.h>

namespace dispsim::hd44780 {

void StartUpRules::check_strobe(const model::Inputs& pins, Time now, const Report& report) {
  constexpr unsigned kEightBitNibble = 3;
  constexpr unsigned kZeroNibble = 0x0F;  // DB3-0 are not wired
  if (!pins.rw && !known_awake_) {
    known_awake_ = true;
    report.require(rule::kPowerOnWait, "the time from power-on to the first write was", now,
                   kPowerOnWait,
                   "wait longer, or poll BF first, or set power=settled if power comes on earlier");
    hint_if_early(pins, now, report);
  }
  // A driver that sends these as whole bytes on a 4-bit bus puts a nibble of 0 before each.
  const bool is_padding = !pins.rs && !pins.rw && pins.db == kZeroNibble;
  if (opening_function_sets_ < 0 || is_padding) return;
  const bool is_function_set = !pins.rs && !pins.rw && pins.db >> 4 == kEightBitNibble;
  // A driver that keeps this wait keeps the one before it too, so its capture was cut at the start.
  if (is_function_set && opening_function_sets_ == 1 && now - last_function_set_ >= kFirstInitWait)
    early_write_.reset();
  if (early_write_ && (!is_function_set || opening_function_sets_ > 0)) {
    report.add(*early_write_);
    early_write_.reset();
  }
  if (!is_function_set || opening_function_sets_ > 2) {
    opening_function_sets_ = -1;
    return;
  }
  if (opening_function_sets_ > 0) {
    const bool first = opening_function_sets_ == 1;
    report.require(
        rule::kInitWait,
        fmt::format("the wait after the {} Function Set was", first ? "first" : "second"),
        now - last_function_set_, first ? kFirstInitWait : kSecondInitWait,
        "a chip that missed its power-on reset needs that long");
  }
  ++opening_function_sets_;
  last_function_set_ = now;
}

void StartUpRules::hint_if_early(const model::Inputs& pins, Time now, const Report& report) {
  const bool starts_to_initialise =
      !pins.rs && model::decode({.byte = pins.db}) == Instruction::function_set;
  const bool long_powered =
      report.context().from_capture && !report.context().power_settled && now >= kPowerOnWait;
  if (!starts_to_initialise || !long_powered || report.now() < Time::zero() ||
      report.now() >= kPowerOnWait)
    return;
  // The capture is an analyser's, or opens with a pause.
  const bool may_be_cut =
      report.context().sample_period > Time{1} || report.now() > std::chrono::microseconds{500};
  const Finding hint = report.draft(
      rule::kEarlyWrite,
      fmt::format(
          "the first write comes {} into the capture. If its time 0 is power-on, as in most "
          "simulations, that is too early, because the chip needs 15 ms; try --power-on",
          format_time(report.now())));
  if (!may_be_cut) return report.add(hint);
  early_write_ = hint;
}

void StartUpRules::check_byte(const model::Transfer& transfer, const Report& report) {
  if (transfer.read) {
    known_awake_ = known_awake_ || (!transfer.rs && (transfer.byte & kBusyFlag) == 0);
  } else if (!transfer.rs) {
    configured_ = configured_ || model::decode(transfer) == Instruction::function_set;
  } else if (report.context().from_capture && !configured_) {
    configured_ = true;
    report.add(
        rule::kAlreadyInitialised,
        "data comes before any Function Set, so the capture may have begun after the display "
        "was initialised; put that initialisation in a vector and pass it with --after");
  }
}

}  // namespace dispsim::hd44780
