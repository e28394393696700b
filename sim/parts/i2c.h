// The I2C bus: its two pins, and the limits of its two common speeds.
#pragma once

#include <chrono>

#include "sim/base/quantity.h"
#include "sim/model/pins.h"

namespace dispsim::i2c {

inline constexpr Field kScl{0};
inline constexpr Field kSda{1};

// SDA may change as SCL starts to fall, and that fall may take this long.
inline constexpr Time kBridge{300};

struct Times {
  Time period;
  Time low;
  Time high;
  Time data_setup;
  Time start_setup;
  Time start_hold;
  Time stop_setup;
  Time bus_free;
};

inline constexpr Times kStandardMode{.period = Time{10'000},
                                     .low = Time{4'700},
                                     .high = Time{4'000},
                                     .data_setup = Time{250},
                                     .start_setup = Time{4'700},
                                     .start_hold = Time{4'000},
                                     .stop_setup = Time{4'000},
                                     .bus_free = Time{4'700}};

// The standard asks for 1.3 us of low and of free bus. Most hosts give half of a 400 kHz period.
inline constexpr Times kFastMode{.period = Time{2'500},
                                 .low = Time{1'250},
                                 .high = Time{600},
                                 .data_setup = Time{100},
                                 .start_setup = Time{600},
                                 .start_hold = Time{600},
                                 .stop_setup = Time{600},
                                 .bus_free = Time{1'250}};

}  // namespace dispsim::i2c
