// CSV from Saleae Logic (a row for each change) and from sigrok (a row for each sample).
#pragma once

#include "sim/captures/capture.h"

namespace dispsim {

// `hertz` is the user's word on the sample rate, if there is one.
std::unique_ptr<Capture> open_csv(const std::filesystem::path& path,
                                  std::optional<std::uint64_t> hertz);

}  // namespace dispsim
