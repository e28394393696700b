// What a VCD of ours says about itself, in comments, so that a viewer can open it at the fault.
#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <vector>

#include "sim/base/quantity.h"

namespace dispsim {

// Times are those of the file.
struct WaveFault {
  Time time;
  Time lead;                   // what led up to it began this long before
  std::string signal = {};     // for a mismatch, the RTL's output, as in "rtl.SEG"
  std::vector<int> bits = {};  // those that differ, from 0
};

struct WaveNotes {
  std::string chip;
  std::optional<WaveFault> fault = {};

  std::string opening() const;  // the file's first line
  std::string closing() const;  // and its last

  // Nothing if the file is not one of ours.
  static std::optional<WaveNotes> read(const std::filesystem::path& file);
};

}  // namespace dispsim
