// simavr describes each AVR's registers in tables. This puts right what they lack or have wrong.
#pragma once

#include <avr_timer.h>

#include "sim/avr/core.h"

namespace dispsim::avr {

void correct_tables(Core& core);

// Timer1 of the ATtiny25, 45 and 85, which is like no other.
inline bool is_high_speed(const avr_timer_t& timer) { return timer.cs[3].reg != 0; }

// FOCnx, which the tables have no place for.
avr_regbit_t force_bit(const Core& core, const avr_timer_t& timer, std::size_t unit);

}  // namespace dispsim::avr
