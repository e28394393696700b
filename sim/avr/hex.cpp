// Intel HEX. A record is a colon, and then bytes in hexadecimal: a count, two of address, a type,
// the data, and one that makes them all sum to 0.
#include <fmt/core.h>

#include <algorithm>
#include <charconv>
#include <numeric>

#include "sim/avr/firmware.h"
#include "sim/base/error.h"
#include "sim/base/text.h"

namespace dispsim::avr {
namespace {

enum RecordType { kData, kEndOfFile, kSegment, kStartSegment, kUpperAddress, kStartAddress };
constexpr std::size_t kFraming = 5;

std::string bytes_of_record(std::string_view line, const Place& place) {
  const auto malformed = [&] {
    return InputError(place,
                      "expected a colon and pairs of hexadecimal digits; found " + excerpt(line));
  };
  if (!line.starts_with(':') || line.size() % 2 == 0) throw malformed();
  std::string bytes;
  for (const char* digits = line.data() + 1; digits < line.data() + line.size(); digits += 2) {
    std::uint8_t byte = 0;
    if (std::from_chars(digits, digits + 2, byte, 16).ptr != digits + 2) throw malformed();
    bytes += static_cast<char>(byte);
  }
  if (bytes.size() < kFraming || bytes.size() - kFraming != static_cast<std::uint8_t>(bytes[0]))
    throw InputError(place, "this record is not as long as its first byte says");
  if (std::accumulate(bytes.begin(), bytes.end(), 0) % 256 != 0)
    throw InputError(place, "this record's checksum is wrong");
  return bytes;
}

std::uint64_t high_byte_first(std::string_view two) {
  return std::uint64_t{static_cast<std::uint8_t>(two[0])} << 8 | static_cast<std::uint8_t>(two[1]);
}

}  // namespace

void parse_hex(std::string_view text, Firmware& firmware) {
  Place place{firmware.file};
  std::uint64_t base = 0;
  bool ended = false;
  while (!text.empty()) {
    const std::size_t end = std::min(text.find_first_of("\r\n"), text.size());
    const std::string_view line = trim(text.substr(0, end));
    text.remove_prefix(std::min(text.size(), end + (text.substr(end, 2) == "\r\n" ? 2 : 1)));
    ++place.line;
    if (line.empty() || (ended && !line.starts_with(':'))) continue;
    if (ended) throw InputError(place, "there are more records after the end record");

    const std::string bytes = bytes_of_record(line, place);
    const std::string_view data = std::string_view(bytes).substr(4, bytes.size() - kFraming);
    const int type = static_cast<std::uint8_t>(bytes[3]);
    if (type == kData) {
      firmware.place(data, base + high_byte_first(bytes.substr(1, 2)));
    } else if ((type == kSegment || type == kUpperAddress) && data.size() == 2) {
      base = high_byte_first(data) << (type == kSegment ? 4 : 16);
    } else if (type == kEndOfFile) {
      ended = true;
    } else if (type != kStartSegment && type != kStartAddress) {
      throw InputError(place, fmt::format("this is not a valid record of type {:02X}", type));
    }
  }
  if (!ended) throw InputError(place, "the file has no end record, so it is cut short");
}

}  // namespace dispsim::avr
