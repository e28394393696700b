// Makes SCL and SDA from a list of the bytes that an analyser decoded.
#pragma once

#include "sim/captures/capture.h"

namespace dispsim {

std::unique_ptr<Capture> open_decoded_i2c(const std::filesystem::path& path);

}  // namespace dispsim
