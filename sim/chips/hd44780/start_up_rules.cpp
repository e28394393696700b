#include "sim/chips/hd44780/start_up_rules.h"

#include <fmt/core.h>

namespace dispsim::hd44780 {

void StartUpRules::check_strobe(const model::Inputs& pins, Time now) {
  constexpr unsigned kEightBitNibble = 3;
  constexpr unsigned kZeroNibble = 0x0F;  // DB3-0 are not wired
  if (!pins.rw && !known_awake_) {
    known_awake_ = true;
    findings_.require("power-on-wait", "the time from power-on to the first write was", now,
                      kPowerOnWait, "wait longer, or poll BF first");
    hint_if_early(pins, now);
  }
  // A driver that sends these as whole bytes on a 4-bit bus puts a nibble of 0 before each.
  const bool is_padding = !pins.rs && !pins.rw && pins.db == kZeroNibble;
  if (opening_function_sets_ < 0 || is_padding) return;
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
  // A driver that keeps this wait keeps the one before it too, so its capture was cut at the start.
  if (opening_function_sets_ == 1 && may_be_cut_ && now - last_function_set_ >= kFirstInitWait)
    findings_.hints.remove("early-write");
  ++opening_function_sets_;
  last_function_set_ = now;
}

void StartUpRules::hint_if_early(const model::Inputs& pins, Time now) {
  const bool starts_to_initialise =
      !pins.rs && instruction_of(pins.db) == Instruction::function_set;
  const bool long_powered = findings_.from_capture && now >= kPowerOnWait;
  if (!starts_to_initialise || !long_powered || findings_.now < Time::zero() ||
      findings_.now >= kPowerOnWait)
    return;
  may_be_cut_ = findings_.sample_period > Time{1} || findings_.now > std::chrono::microseconds{500};
  findings_.hint(
      "early-write",
      fmt::format(
          "the first write comes {} into the capture. If its time 0 is power-on, as in most "
          "simulations, that is too early, because the chip needs 15 ms; try --power-on",
          format_time(findings_.now)));
}

void StartUpRules::check_byte(const model::Transfer& transfer) {
  if (transfer.read) {
    known_awake_ = known_awake_ || (!transfer.rs && (transfer.byte & kBusyFlag) == 0);
  } else if (!transfer.rs) {
    configured_ = configured_ || instruction_of(transfer.byte) == Instruction::function_set;
  } else if (findings_.from_capture && !configured_) {
    configured_ = true;
    findings_.hint(
        "already-initialised",
        "data comes before any Function Set, so the capture may have begun after the display "
        "was initialised; put that initialisation in a vector and pass it with --after");
  }
}

}  // namespace dispsim::hd44780
