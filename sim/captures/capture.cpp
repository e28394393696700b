#include "sim/captures/capture.h"

#include <algorithm>

#include "sim/base/file.h"
#include "sim/captures/bt656.h"
#include "sim/captures/csv.h"
#include "sim/captures/sigrok.h"
#include "sim/captures/vcd.h"

namespace dispsim {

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

  const std::string start(TextFile(path).read());
  if (start.empty()) throw InputError(place, "the file is empty");
  if (start.starts_with("PK\x03\x04")) return open_sigrok(path);
  if (start.starts_with("\x1F\x8B")) throw InputError(place, "it is compressed; gunzip it first");
  if (extension == ".fst") throw InputError(place, "convert it to VCD with GTKWave's fst2vcd");
  const bool has_keyword = std::ranges::any_of(
      Strings{"$date", "$version", "$comment", "$timescale", "$scope", "$var"},
      [&](const std::string& keyword) { return start.find(keyword) != std::string::npos; });
  return has_keyword || extension == ".vcd" ? open_vcd(path) : open_csv(path, hertz);
}

}  // namespace dispsim
