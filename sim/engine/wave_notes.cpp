#include "sim/engine/wave_notes.h"

#include <fmt/format.h>

#include <algorithm>
#include <sstream>

#include "sim/base/file.h"

namespace dispsim {
namespace {

constexpr std::string_view kChipNote = "dispsim chip ";
constexpr std::string_view kFaultNote = "\nsfault,";

// `end` is the last part of the file.
std::optional<WaveFault> read_fault(std::string end) {
  const std::size_t start = end.rfind(kFaultNote);
  if (start == std::string::npos) return std::nullopt;
  end = end.substr(start + kFaultNote.size());
  end.resize(std::min(end.size(), end.find(' ')));
  std::ranges::replace(end, ',', ' ');
  std::istringstream words(end);
  Time::rep time = 0;
  Time::rep lead = 0;
  Time::rep last = 0;
  std::string signal;
  if (!(words >> time >> lead >> last >> signal) || time < 0 || lead <= 0) return std::nullopt;
  WaveFault fault{Time{time}, Time{lead}, signal == "-" ? "" : signal, {}, Time{last}};
  for (int bit = 0; words >> bit;) fault.bits.push_back(bit);
  return fault;
}

}  // namespace

std::string WaveNotes::opening() const {
  return fmt::format("$version {}{} $end\n", kChipNote, chip);
}

std::string WaveNotes::closing(const std::string& code) const {
  const WaveFault& at = fault.value();
  return fmt::format("{}{},{},{},{},{} {}\n", kFaultNote.substr(1), at.time.count(),
                     at.lead.count(), at.end.count(), at.signal.empty() ? "-" : at.signal,
                     fmt::join(at.bits, ","), code);
}

std::optional<WaveNotes> WaveNotes::read(const std::filesystem::path& file) {
  constexpr std::size_t kLongestOpening = 128;
  constexpr std::size_t kLongestLastMoment = 1 << 17;
  TextFile text(file);
  std::string kept(text.read());
  const std::size_t start = kept.find(kChipNote);
  if (start > kLongestOpening) return std::nullopt;
  WaveNotes notes;
  std::istringstream(kept.substr(start + kChipNote.size(), kLongestOpening)) >> notes.chip;
  for (std::string_view piece; !(piece = text.read()).empty(); kept += piece)
    kept.erase(0, kept.size() - std::min(kept.size(), kLongestLastMoment));
  notes.fault = read_fault(std::move(kept));
  return notes;
}

}  // namespace dispsim
