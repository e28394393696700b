#include "sim/avr/firmware.h"

#include <algorithm>

#include "sim/base/error.h"
#include "sim/base/file.h"
#include "sim/base/text.h"

namespace dispsim::avr {
namespace {

// Where avr-gcc's linker puts each memory.
constexpr std::uint64_t kRamStart = 0x800000;
constexpr std::uint64_t kEepromStart = 0x810000;
constexpr std::uint64_t kEepromEnd = 0x820000;
constexpr std::uint8_t kErased = 0xFF;
constexpr std::size_t kLargestFile = 256 << 20;

std::string read_rest(BinaryFile& input, std::string bytes) {
  for (std::string_view piece = input.read(); !piece.empty(); piece = input.read()) {
    bytes += piece;
    if (bytes.size() > kLargestFile) break;
  }
  return bytes;
}

}  // namespace

void Firmware::place(std::string_view bytes, std::uint64_t address) {
  const bool in_eeprom = address >= kEepromStart && address < kEepromEnd;
  if (address >= kRamStart && !in_eeprom) return;
  std::vector<std::uint8_t>& memory = in_eeprom ? eeprom : flash;
  if (in_eeprom) address -= kEepromStart;
  memory.resize(std::max<std::size_t>(memory.size(), address + bytes.size()), kErased);
  std::ranges::copy(bytes, memory.begin() + static_cast<std::ptrdiff_t>(address));
}

Firmware read_firmware(const std::string& file) {
  BinaryFile input(file);
  const std::string head(input.read());
  if (head.empty()) throw InputError({file}, "the file is empty");
  const bool is_elf = head.starts_with("\177ELF");
  // Text may begin with a byte-order mark or blank lines.
  const std::size_t first =
      head.find_first_not_of(std::string_view("\xEF\xBB\xBF\xFE\xFF \t\r\n\0", 10));
  if (!is_elf && (first == std::string::npos || head[first] != ':'))
    throw InputError({file}, "this is not an ELF file, nor Intel HEX");

  std::string bytes = is_elf ? read_rest(input, head) : TextFile(file).read_all(kLargestFile + 1);
  if (bytes.size() > kLargestFile) throw InputError({file}, "the file is past the limit of 256 MB");
  Firmware firmware{file};
  if (is_elf) {
    parse_elf(std::move(bytes), firmware);
  } else {
    parse_hex(bytes, firmware);
  }
  if (firmware.flash.empty()) throw InputError({file}, "this file holds no code");
  return firmware;
}

}  // namespace dispsim::avr
