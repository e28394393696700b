#include "sim/engine/wave_notes.h"

#include <fmt/format.h>

#include <fstream>
#include <sstream>

#include "sim/base/file.h"

namespace dispsim {
namespace {

constexpr std::string_view kChipComment = "$comment dispsim chip ";
constexpr std::string_view kFaultComment = "$comment dispsim fault ";

std::optional<WaveFault> read_fault(const std::filesystem::path& file) {
  constexpr std::streamoff kLongestLastLine = 512;
  std::ifstream stream(file, std::ios::ate);
  stream.seekg(std::max<std::streamoff>(0, std::streamoff{stream.tellg()} - kLongestLastLine));
  for (std::string line; std::getline(stream, line);) {
    if (!line.starts_with(kFaultComment)) continue;
    std::istringstream words(line.substr(kFaultComment.size()));
    Time::rep time = 0;
    Time::rep lead = 0;
    std::string signal;
    if (!(words >> time >> lead >> signal) || time < 0 || lead <= 0) break;
    WaveFault fault{Time{time}, Time{lead}, signal == "-" ? "" : signal};
    for (int bit = 0; words >> bit;) fault.bits.push_back(bit);
    return fault;
  }
  return std::nullopt;
}

}  // namespace

std::string WaveNotes::opening() const { return fmt::format("{}{} $end\n", kChipComment, chip); }

std::string WaveNotes::closing() const {
  if (!fault) return "";
  return fmt::format("{}{} {} {} {} $end\n", kFaultComment, fault->time.count(),
                     fault->lead.count(), fault->signal.empty() ? "-" : fault->signal,
                     fmt::join(fault->bits, " "));
}

std::optional<WaveNotes> WaveNotes::read(const std::filesystem::path& file) {
  TextFile text(file);
  std::string_view head = text.read();
  if (!head.starts_with(kChipComment)) return std::nullopt;
  head.remove_prefix(kChipComment.size());
  return WaveNotes{std::string(head.substr(0, head.find(' '))), read_fault(file)};
}

}  // namespace dispsim
