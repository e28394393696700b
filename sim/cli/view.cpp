// dispsim view
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include "sim/base/file.h"
#include "sim/cli/commands.h"
#include "sim/cli/folders.h"
#include "sim/cli/layout.h"

namespace dispsim {
namespace {

class TemporaryFolder {
 public:
  TemporaryFolder() : path_(std::filesystem::temp_directory_path() / "dispsim-XXXXXX") {
    if (mkdtemp(path_.data()) == nullptr) throw InputError({path_}, "cannot make this folder");
  }
  TemporaryFolder(const TemporaryFolder&) = delete;
  TemporaryFolder& operator=(const TemporaryFolder&) = delete;
  ~TemporaryFolder() {
    std::error_code ignored;
    std::filesystem::remove_all(path_, ignored);
  }

  std::filesystem::path path() const { return path_; }

 private:
  std::string path_;
};

int run_viewer(Strings words) {
  std::vector<char*> command;
  for (std::string& word : words) command.push_back(word.data());
  command.push_back(nullptr);
  pid_t viewer = 0;
  if (posix_spawnp(&viewer, command[0], nullptr, nullptr, command.data(), environ) != 0)
    throw InputError({words[0]},
                     "cannot start it; on Debian or Ubuntu, install it with: apt install gtkwave");
  int status = 0;
  waitpid(viewer, &status, 0);
  return WIFEXITED(status) ? WEXITSTATUS(status) : kFailed;
}

}  // namespace

int view_command(const std::string& vcd, const std::string& layout_file, const ChipTypes& chips,
                 const Console& console) {
  need_distinct_files({"the VCD", vcd}, {"--layout", layout_file});
  const auto notes = WaveNotes::read(vcd);
  if (!notes) {
    throw InputError({vcd, 1},
                     "dispsim did not write this VCD; to see a capture with the chip's "
                     "signals, replay it with --waves DIR and view the file in DIR");
  }
  const ChipType& chip = find_chip(chips, option_value(vcd, notes->chip));
  const std::string layout = make_layout(
      vcd, *notes, TextFile(data_folder() / "waves" / (chip.name + ".gtkw")).read_all());
  if (!layout_file.empty()) {
    write_file(layout_file, layout);
    return kPassed;
  }

  const TemporaryFolder folder;
  const std::filesystem::path saved = folder.path() / (chip.name + ".gtkw");
  write_file(saved, layout);
  console.out.flush();
  return run_viewer({"gtkwave",
                     std::string("--rcvar=do_initial_zoom_fit ") + (notes->fault ? "no" : "yes"),
                     std::filesystem::absolute(vcd), saved});
}

}  // namespace dispsim
