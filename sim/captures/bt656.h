// A raw BT.656 stream: one byte for each clock at 27 MHz, as the signals CLK and DATA.
#pragma once

#include "sim/captures/capture.h"

namespace dispsim {

std::unique_ptr<Capture> open_bt656(const std::filesystem::path& path);

}  // namespace dispsim
