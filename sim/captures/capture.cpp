#include "sim/captures/capture.h"

#include <algorithm>

#include "sim/base/file.h"
#include "sim/captures/bt656.h"
#include "sim/captures/csv.h"
#include "sim/captures/decoded_i2c.h"
#include "sim/captures/i2c_export.h"
#include "sim/captures/sigrok.h"
#include "sim/captures/vcd.h"

namespace dispsim {
namespace {

// For a format that we know and do not read: what to do about it.
std::string conversion_of(const std::filesystem::path& path, std::string_view start) {
  const std::string extension = lower(path.extension().string());
  const std::string file = shell_word(path.string());
  const std::string vcd =
      shell_word(std::filesystem::path(path).replace_extension(".vcd").string());
  if (start.starts_with("GHDLwave") || extension == ".ghw")
    return "this is GHDL's own format, GHW; run the simulation again with --vcd=FILE in place of "
           "--wave=FILE";
  if (start.starts_with("<SALEAE>") || extension == ".logicdata")
    return "this is Saleae Logic's own format; in Logic, choose File, Export Data, and CSV";
  if (extension == ".wlf")
    return "this is ModelSim's own format; convert it: wlf2vcd -o " + vcd + " " + file;
  if (extension == ".kvdat" || extension == ".psdata")
    return "this is the analyser's own format; export the capture as CSV";
  return "";
}

}  // namespace

std::uint64_t parse_sample_rate(std::string_view text, const Place& place) {
  constexpr std::uint64_t kFastest = 1'000'000'000'000;
  const auto bare = parse_decimal<std::uint64_t>(trim(text));
  const std::uint64_t hertz = bare ? *bare : parse_hertz(text, place);
  if (hertz == 0 || hertz > kFastest)
    throw InputError(place, "the rate must be above 0, and at most 1000 GHz");
  return hertz;
}

std::optional<Time> nearest_time(std::uint64_t count, std::uint64_t times, std::uint64_t per) {
  __extension__ using Wide = unsigned __int128;
  const Wide ns = (Wide{count} * times + per / 2) / per;
  if (ns > static_cast<Wide>(kLongestTime.count())) return std::nullopt;
  return Time{static_cast<Time::rep>(ns)};
}

Time time_of_sample(std::uint64_t number, std::uint64_t hertz, const Place& place) {
  if (const auto time = nearest_time(number, std::nano::den, hertz)) return *time;
  throw InputError(place, kPastLongestTime);
}

std::unique_ptr<Capture> open_capture(const std::filesystem::path& path,
                                      std::optional<std::uint64_t> hertz) {
  const Place place{path.string()};
  std::error_code reported_on_opening;
  if (std::filesystem::is_other(path, reported_on_opening))
    throw InputError(place, "a capture is read twice, so it must be a file, not a pipe");
  const std::string extension = lower(path.extension().string());
  if (extension == ".656") return open_bt656(path);

  const std::string bytes(BinaryFile(path).read());
  if (bytes.starts_with("PK\x03\x04")) return open_sigrok(path, hertz);
  if (const std::string advice = conversion_of(path, bytes); !advice.empty())
    throw InputError(place, advice);
  const std::string start(TextFile(path).read());
  if (start.empty()) throw InputError(place, "the file is empty");
  const bool has_keyword = std::ranges::any_of(
      Strings{"$date", "$version", "$comment", "$timescale", "$scope", "$var"},
      [&](const std::string& keyword) { return start.find(keyword) != std::string::npos; });
  if (!has_keyword && extension == ".fst") throw InputError(place, "this is not an FST file");
  if (has_keyword || extension == ".vcd") return open_vcd(path);
  return is_i2c_export(path) ? open_decoded_i2c(path) : open_csv(path, hertz);
}

}  // namespace dispsim
