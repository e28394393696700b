// dispsim view
#include "sim/base/output_file.h"
#include "sim/base/process.h"
#include "sim/cli/commands.h"
#include "sim/cli/folders.h"
#include "sim/cli/layout.h"

namespace dispsim {

int view_command(const std::string& vcd, const std::string& layout_file, const ChipTypes& chips,
                 const Console& console) {
  need_distinct_files({"the waves", vcd}, {"--layout", layout_file});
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
  const std::optional<int> status = run_program(
      {"gtkwave", std::string("--rcvar=do_initial_zoom_fit ") + (notes->fault ? "no" : "yes"),
       std::filesystem::absolute(vcd), saved});
  if (!status)
    throw InputError({"gtkwave"},
                     "cannot start it; on Debian or Ubuntu, install it with: apt install gtkwave");
  return *status;
}

}  // namespace dispsim
