#include "sim/formats/capture.h"

#include <fmt/core.h>

#include "sim/formats/bt656.h"
#include "sim/formats/vcd.h"

namespace dispsim {

std::string Signal::full_name() const {
  std::string text = scope.empty() ? name : scope + "." + name;
  if (!low_index) return text;
  if (width == 1) return fmt::format("{}[{}]", text, *low_index);
  const int high = *low_index + width - 1;
  return fmt::format("{}[{}:{}]", text, ascending ? *low_index : high,
                     ascending ? high : *low_index);
}

std::unique_ptr<Capture> open_capture(const std::filesystem::path& path) {
  std::error_code reported_on_opening;
  if (std::filesystem::is_other(path, reported_on_opening)) {
    throw InputError({path.string()}, "a capture is read twice, so it must be a file, not a pipe");
  }
  return path.extension() == ".656" ? open_bt656(path) : open_vcd(path);
}

}  // namespace dispsim
