#include "sim/chips/hd44780/start_up_rules.h"

#include <fmt/core.h>

namespace dispsim::hd44780 {

void StartUpRules::check_strobe(const model::Inputs& pins, Time now) {
  constexpr unsigned kEightBitNibble = 3;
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
