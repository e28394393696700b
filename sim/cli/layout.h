// GTKWave's layout for one of our VCDs.
#pragma once

#include <filesystem>
#include <string>

#include "sim/engine/wave_notes.h"

namespace dispsim {

// It has the pins that the file has, and opens at its fault. The core's inner signals are those of
// `stock`, the chip's layout in waves/.
std::string make_layout(const std::filesystem::path& vcd, const WaveNotes& notes,
                        const std::string& stock);

}  // namespace dispsim
