// Pictures as PNG files.
#pragma once

#include <filesystem>

#include "sim/bench/image.h"

namespace dispsim {

void write_png(const Image& image, const std::filesystem::path& path);

}  // namespace dispsim
