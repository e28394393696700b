// What our waves say about themselves, so that a viewer can open them at the fault. FST keeps no
// comments, so the notes are in the version and in a last change of a string.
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
  Time end = {};               // of the file
};

struct WaveNotes {
  std::string chip;
  std::optional<WaveFault> fault = {};

  std::string opening() const;                         // the file's first line
  std::string closing(const std::string& code) const;  // and its last, if there is a fault

  // Nothing if the file is not one of ours.
  static std::optional<WaveNotes> read(const std::filesystem::path& file);
};

}  // namespace dispsim
