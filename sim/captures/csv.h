// CSV from logic analysers and oscilloscopes, with a row for each change or for each sample.
#pragma once

#include "sim/captures/capture.h"

namespace dispsim {

// `hertz` is the user's word on the sample rate, if there is one.
std::unique_ptr<Capture> open_csv(const std::filesystem::path& path,
                                  std::optional<std::uint64_t> hertz);

}  // namespace dispsim
