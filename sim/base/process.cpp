#include "sim/base/process.h"

#include <fcntl.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <vector>

#include "sim/base/error.h"

namespace dispsim {

pid_t start_program(Strings words, const std::array<int, 3>& streams) {
  std::vector<char*> command;
  for (std::string& word : words) command.push_back(word.data());
  command.push_back(nullptr);

  posix_spawn_file_actions_t actions;
  posix_spawn_file_actions_init(&actions);
  for (int stream = 0; const int file : streams) {
    if (file >= 0) posix_spawn_file_actions_adddup2(&actions, file, stream);
    ++stream;
  }
  pid_t child = 0;
  const int error = posix_spawnp(&child, command[0], &actions, nullptr, command.data(), environ);
  posix_spawn_file_actions_destroy(&actions);
  return error == 0 ? child : 0;
}

int wait_for_program(pid_t child) {
  int status = 0;
  while (waitpid(child, &status, 0) < 0 && errno == EINTR) {
  }
  return WIFEXITED(status) ? WEXITSTATUS(status) : 1;
}

std::optional<int> run_program(Strings words, std::string* output) {
  std::array ends{-1, -1};
  if (output != nullptr && pipe2(ends.data(), O_CLOEXEC) != 0) return std::nullopt;
  const int nothing = output != nullptr ? open("/dev/null", O_RDONLY | O_CLOEXEC) : -1;
  const pid_t child = start_program(std::move(words), {nothing, ends[1], ends[1]});

  if (output != nullptr) {
    close(nothing);
    close(ends[1]);
    std::array<char, 4096> bytes{};
    while (const ssize_t count = read(ends[0], bytes.data(), bytes.size())) {
      if (count > 0) output->append(bytes.data(), static_cast<std::size_t>(count));
      if (count < 0 && errno != EINTR) break;
    }
    close(ends[0]);
  }
  return child != 0 ? std::optional(wait_for_program(child)) : std::nullopt;
}

TemporaryFolder::TemporaryFolder(const std::filesystem::path& parent)
    : path_(parent / "dispsim-XXXXXX") {
  if (mkdtemp(path_.data()) == nullptr) throw InputError({parent}, "cannot make a folder in here");
}

TemporaryFolder::~TemporaryFolder() {
  std::error_code ignored;
  std::filesystem::remove_all(path_, ignored);
}

}  // namespace dispsim
