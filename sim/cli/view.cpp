// dispsim view
#include <unistd.h>

#include <array>

#include "sim/cli/commands.h"
#include "sim/engine/waves.h"

namespace dispsim {
namespace {

// Found from the program's own place, so that an installation can be moved.
std::filesystem::path layout_folder() {
  std::error_code unknown;
  const auto bin = std::filesystem::read_symlink("/proc/self/exe", unknown).parent_path();
  auto in_build_tree = bin / "generated/waves";
  if (std::filesystem::exists(in_build_tree, unknown)) return in_build_tree;
  return (bin / DISPSIM_BIN_TO_DATA / "waves").lexically_normal();
}

}  // namespace

int view_command(const std::string& vcd, const ChipTypes& chips, const Console& console) {
  const auto subject = Waves::subject_of(vcd);
  if (!subject) {
    throw InputError({vcd, 1},
                     "dispsim did not write this VCD; to see a capture with the chip's "
                     "signals, replay it with --waves DIR and view the file in DIR");
  }
  const ChipType& chip = find_chip(chips, option_value(vcd, subject->chip));
  std::string program = "gtkwave";
  std::string dump = std::filesystem::absolute(vcd);
  std::string layout =
      layout_folder() / (chip.name + (subject->has_stage ? "-stage" : "") + ".gtkw");
  if (!std::filesystem::exists(layout)) throw InputError({layout}, "this layout is missing");

  console.out.flush();
  std::string zoom = "--rcvar=do_initial_zoom_fit yes";
  const std::array<char*, 5> command{program.data(), zoom.data(), dump.data(), layout.data(),
                                     nullptr};
  execvp(command[0], command.data());
  throw InputError({program},
                   "cannot start it; on Debian or Ubuntu, install it with: apt install gtkwave");
}

}  // namespace dispsim
