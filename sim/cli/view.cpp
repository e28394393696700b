// dispsim view
#include <unistd.h>

#include <array>

#include "sim/cli/commands.h"
#include "sim/cli/folders.h"
#include "sim/engine/waves.h"

namespace dispsim {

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
      data_folder() / "waves" / (chip.name + (subject->has_stage ? "-stage" : "") + ".gtkw");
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
