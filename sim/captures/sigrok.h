// sigrok's session files (.sr): a zip of settings and raw samples.
#pragma once

#include "sim/captures/capture.h"

namespace dispsim {

std::unique_ptr<Capture> open_sigrok(const std::filesystem::path& path,
                                     std::optional<std::uint64_t> hertz);

}  // namespace dispsim
