// What can be found in the traffic of a backpack's host.
#pragma once

#include "sim/parts/shared_hints.h"

namespace dispsim::hd44780::backpack::rule {

inline constexpr Rule kSclRate{"scl-rate", Rule::violation, "SCL is faster than 400 kHz",
                               "the I2C bus timing", Rule::margin | Rule::of_stage};
inline constexpr Rule kSclWidth{"scl-width", Rule::violation,
                                "SCL was high or low for too short a time", "the I2C bus timing",
                                Rule::margin | Rule::of_stage};
inline constexpr Rule kSdaSetup{"sda-setup", Rule::violation, "SDA changed just before SCL rose",
                                "the I2C bus timing", Rule::margin | Rule::of_stage};
inline constexpr Rule kStartStopTiming{"start-stop-timing", Rule::violation,
                                       "a START or a STOP came too close to another edge",
                                       "the I2C bus timing", Rule::margin | Rule::of_stage};

inline constexpr Rule kFastI2c =
    hint_rule("fast-i2c", "the bus is faster than the PCF8574's 100 kHz", Rule::of_stage);
inline constexpr Rule kPartOfAByte =
    hint_rule("part-of-a-byte", "a START or a STOP cut a byte short", Rule::of_stage);
inline constexpr Rule kNoAcknowledge =
    hint_rule("no-acknowledge", "in a capture, nothing answered the backpack's address",
              Rule::explains_screen | Rule::of_stage);
inline constexpr Rule kWrongAddress =
    hint_rule("wrong-address", "the host writes to other addresses, and never to the backpack",
              Rule::explains_screen | Rule::of_stage);
inline constexpr Rule kEightBitAddress =
    hint_rule("eight-bit-address", "the host has the backpack's address shifted by one bit",
              Rule::explains_screen | Rule::of_stage);
inline constexpr Rule kPinOrder =
    hint_rule("pin-order", "the driver is written for a backpack with another pin order",
              Rule::explains_screen | Rule::explains_display | Rule::of_stage);
inline constexpr Rule kBacklightOff = hint_rule("backlight-off", "the backpack's backlight is off",
                                                Rule::explains_screen | Rule::of_stage);

inline RuleList all() {
  return {&kSclRate,         &kSclWidth,    &kSdaSetup,      &kStartStopTiming,
          &kFastI2c,         &kPartOfAByte, &kNoAcknowledge, &kWrongAddress,
          &kEightBitAddress, &kPinOrder,    &kBacklightOff};
}

}  // namespace dispsim::hd44780::backpack::rule
