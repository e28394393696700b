// The files that come with the program. They are found from its own place, so that it works in the
// build folder, and an installation can be moved.
#pragma once

#include <filesystem>

namespace dispsim {

inline std::filesystem::path folder_beside_program(const char* when_built,
                                                   const char* when_installed) {
  std::error_code unknown;
  const auto bin = std::filesystem::read_symlink("/proc/self/exe", unknown).parent_path();
  const bool built = std::filesystem::exists(bin / "generated/waves", unknown);
  return (bin / (built ? when_built : when_installed)).lexically_normal();
}

inline std::filesystem::path data_folder() {
  return folder_beside_program("generated", DISPSIM_BIN_TO_DATA);
}

// What HDL simulators load.
inline std::filesystem::path plugin_folder() {
  return folder_beside_program("plugins", DISPSIM_BIN_TO_PLUGINS);
}

}  // namespace dispsim
