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

std::optional<int> run_program(Strings words, std::string* output) {
  std::vector<char*> command;
  for (std::string& word : words) command.push_back(word.data());
  command.push_back(nullptr);

  std::array<int, 2> ends{};
  if (output != nullptr && pipe2(ends.data(), O_CLOEXEC) != 0) return std::nullopt;
  posix_spawn_file_actions_t actions;
  posix_spawn_file_actions_init(&actions);
  if (output != nullptr) {
    posix_spawn_file_actions_addopen(&actions, STDIN_FILENO, "/dev/null", O_RDONLY, 0);
    posix_spawn_file_actions_adddup2(&actions, ends[1], STDOUT_FILENO);
    posix_spawn_file_actions_adddup2(&actions, ends[1], STDERR_FILENO);
  }
  pid_t child = 0;
  const int error = posix_spawnp(&child, command[0], &actions, nullptr, command.data(), environ);
  posix_spawn_file_actions_destroy(&actions);

  if (output != nullptr) {
    close(ends[1]);
    std::array<char, 4096> bytes{};
    while (const ssize_t count = read(ends[0], bytes.data(), bytes.size())) {
      if (count > 0) output->append(bytes.data(), static_cast<std::size_t>(count));
      if (count < 0 && errno != EINTR) break;
    }
    close(ends[0]);
  }
  if (error != 0) return std::nullopt;
  int status = 0;
  waitpid(child, &status, 0);
  return WIFEXITED(status) ? WEXITSTATUS(status) : 1;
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
