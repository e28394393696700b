// A regression as one web page, which needs no other file and runs no script.
#pragma once

#include <filesystem>
#include <string>

#include "sim/reports/record.h"

namespace dispsim {

inline constexpr std::size_t kMostScreensOnThePage = 16;  // of each test

// Its links to VCDs are relative to `page`, where it will be saved.
std::string report_html(const Records& records, const std::filesystem::path& page);

}  // namespace dispsim
