// Pictures as PNG files.
#pragma once

#include <filesystem>
#include <string>

#include "sim/base/image.h"

namespace dispsim {

// Any kind of PNG, with transparency laid over white.
Image read_png(const std::filesystem::path& path);

std::string encode_png(const Image& image);
void write_png(const Image& image, const std::filesystem::path& path);

}  // namespace dispsim
