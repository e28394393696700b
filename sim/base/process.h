// Other programs, and folders for them to work in.
#pragma once

#include <sys/types.h>

#include <array>
#include <filesystem>
#include <optional>
#include <string>

#include "sim/base/text.h"

namespace dispsim {

// Starts a program from the PATH, with these files as its standard input, output and error; -1
// leaves it ours. Gives 0 if it could not be started.
pid_t start_program(Strings words, const std::array<int, 3>& streams);
int wait_for_program(pid_t child);

// Runs a program from the PATH, and waits for it. Gives its exit status, or nothing if it could not
// be started. With `output`, all that it prints goes there, and it reads nothing.
std::optional<int> run_program(Strings words, std::string* output = nullptr);

// A new folder, which is removed with all that it holds.
class TemporaryFolder {
 public:
  explicit TemporaryFolder(
      const std::filesystem::path& parent = std::filesystem::temp_directory_path());
  TemporaryFolder(const TemporaryFolder&) = delete;
  TemporaryFolder& operator=(const TemporaryFolder&) = delete;
  ~TemporaryFolder();

  std::filesystem::path path() const { return path_; }

 private:
  std::string path_;
};

}  // namespace dispsim
