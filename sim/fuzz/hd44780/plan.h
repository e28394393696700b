// The axes of the HD44780's coverage plan. A mode is the one in force before the instruction.
#pragma once

#include <array>

#include "sim/fuzz/plan.h"

namespace dispsim::hd44780::axis {

inline constexpr Axis kVariant{"variant", {"splc780d1", "hd44780u"}, Axis::kIsSetting};
inline constexpr Axis kRom{"rom", {"A00", "A02"}, Axis::kIsSetting};

// In the order of the golden model's Instruction.
inline constexpr Axis kInstruction{
    "instruction",
    {"00H", "Clear Display", "Return Home", "Entry Mode Set", "Display Control",
     "Cursor or Display Shift", "Function Set", "Set CGRAM Address", "Set DDRAM Address",
     "Write Data", "Read Data"}};
inline constexpr Axis kWidth{"bus", {"4-bit", "8-bit"}};
inline constexpr Axis kDuty{"duty", {"1/8", "1/11", "1/16"}};
inline constexpr Axis kLines{"lines", {"1", "2"}};
inline constexpr Axis kRam{"RAM", {"DDRAM", "CGRAM"}};
inline constexpr Axis kIncrement{"I/D", {"0", "1"}};
inline constexpr Axis kEntryShift{"S", {"0", "1"}};

inline constexpr Axis kStep{"step", {"write", "read", "cursor shift"}};
inline constexpr Axis kDirection{"direction", {"down", "up"}};
inline constexpr Axis kEnd{"from",
                           {"cell 0", "cell 39", "cell 40", "cell 79", "CGRAM 00H", "CGRAM 3FH"}};
inline constexpr Axis kShifter{"shifted by", {"instruction", "write"}};
inline constexpr Axis kShift{"shift", {"0", "39", "40", "79"}};
inline constexpr std::array<unsigned, 4> kEndCells{0, 39, 40, 79};  // of kEnd, and of kShift

inline constexpr Axis kPlacer{"placed by", {"Set DDRAM Address", "a change of N"}};
inline constexpr Axis kAddress{"address", {"00-27H", "28-3FH", "40-4FH", "50-67H", "68-7FH"}};
inline constexpr Ranges<5> kAddresses{{0x00, 0x28, 0x40, 0x50, 0x68}, 0x7F};

inline constexpr Axis kCode{"code", {"00-07H", "08-0FH", "10-1FH", "20-7FH", "80-DFH", "E0-FFH"}};
inline constexpr Ranges<6> kCodes{{0x00, 0x08, 0x10, 0x20, 0x80, 0xE0}, 0xFF};
inline constexpr Axis kCursor{"C", {"0", "1"}};
inline constexpr Axis kBlink{"blink", {"off", "character", "block"}};
inline constexpr Axis kShifted{"shifted", {"no", "yes"}};

// These four are by 2 * RS + RW.
inline constexpr Axis kStrobe{"strobe", {"instruction", "status", "write", "read"}};
inline constexpr Axis kFirstNibble{"first nibble", kStrobe.values};
inline constexpr Axis kSecondNibble{"second nibble", kStrobe.values};
inline constexpr Axis kBothChips{"to both chips", kStrobe.values};

inline constexpr Axis kPart{"part", {"byte", "first nibble", "second nibble"}};
inline constexpr Axis kBusy{"busy with", {"power-on", "Clear or Home", "another instruction"}};
inline constexpr Axis kMoment{"moment", {"slot starts", "row starts", "frame starts", "BF falls"}};
inline constexpr Axis kBlinkFlip{"blink flips", {"to the character", "to the block"}};

}  // namespace dispsim::hd44780::axis
