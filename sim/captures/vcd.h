// Value Change Dump files (IEEE 1364), as simulators and logic analysers write them.
#pragma once

#include "sim/captures/capture.h"

namespace dispsim {

std::unique_ptr<Capture> open_vcd(const std::filesystem::path& path);

}  // namespace dispsim
