#include "sim/avr/elf.h"

#include <gelf.h>

#include <algorithm>
#include <memory>

#include "sim/base/error.h"
#include "sim/base/file.h"

namespace dispsim::avr {
namespace {

// Where avr-gcc's linker puts each memory. Fuses and lock bits follow, and are not used.
constexpr std::uint64_t kRamStart = 0x800000;
constexpr std::uint64_t kEepromStart = 0x810000;
constexpr std::uint64_t kEepromEnd = 0x820000;
constexpr std::uint8_t kErased = 0xFF;
constexpr std::size_t kLargestFile = 256 << 20;

std::string read_elf_bytes(const std::string& file) {
  BinaryFile input(file);
  std::string bytes(input.read());
  if (!bytes.starts_with(ELFMAG)) {
    throw InputError({file}, bytes.starts_with(':')
                                 ? "this is Intel HEX; give the .elf file that it was made from"
                                 : "this is not an ELF file");
  }
  for (std::string_view piece = input.read(); !piece.empty(); piece = input.read()) {
    bytes += piece;
    if (bytes.size() > kLargestFile)
      throw InputError({file}, "the file is past the limit of 256 MB");
  }
  return bytes;
}

void place(std::string_view bytes, std::uint64_t address, std::vector<std::uint8_t>& memory) {
  memory.resize(std::max<std::size_t>(memory.size(), address + bytes.size()), kErased);
  std::ranges::copy(bytes, memory.begin() + static_cast<std::ptrdiff_t>(address));
}

// avr-libc's start-up code leaves a note that ends with the device's name.
std::string device_of(Elf* elf) {
  std::size_t names = 0;
  if (elf_getshdrstrndx(elf, &names) != 0) return "";
  for (Elf_Scn* section = elf_nextscn(elf, nullptr); section != nullptr;
       section = elf_nextscn(elf, section)) {
    GElf_Shdr header;
    if (gelf_getshdr(section, &header) == nullptr) continue;
    const char* name = elf_strptr(elf, names, header.sh_name);
    if (name == nullptr || std::string_view(name) != ".note.gnu.avr.deviceinfo") continue;
    const Elf_Data* data = elf_rawdata(section, nullptr);
    if (data == nullptr || data->d_buf == nullptr) continue;
    std::string note(static_cast<const char*>(data->d_buf), data->d_size);
    note.erase(note.find_last_not_of('\0') + 1);
    return note.substr(note.rfind('\0') + 1);
  }
  return "";
}

}  // namespace

Firmware read_firmware(const std::string& file) {
  std::string bytes = read_elf_bytes(file);
  const auto damaged = [&] { return InputError({file}, "this ELF file is damaged or cut short"); };
  elf_version(EV_CURRENT);
  const std::unique_ptr<Elf, int (*)(Elf*)> elf(elf_memory(bytes.data(), bytes.size()), elf_end);
  GElf_Ehdr header;
  if (!elf || gelf_getehdr(elf.get(), &header) == nullptr) throw damaged();
  if (header.e_machine != EM_AVR) throw InputError({file}, "this ELF file is not for an AVR");
  if (header.e_type != ET_EXEC) throw InputError({file}, "this is an object file; link it first");
  if (header.e_shoff + std::uint64_t{header.e_shnum} * header.e_shentsize > bytes.size())
    throw damaged();

  Firmware firmware{file, device_of(elf.get())};
  for (int index = 0; index < header.e_phnum; ++index) {
    GElf_Phdr segment;
    if (gelf_getphdr(elf.get(), index, &segment) == nullptr) throw damaged();
    if (segment.p_type != PT_LOAD || segment.p_filesz == 0) continue;
    if (segment.p_offset > bytes.size() || segment.p_filesz > bytes.size() - segment.p_offset)
      throw damaged();
    const auto contents = std::string_view(bytes).substr(segment.p_offset, segment.p_filesz);
    if (segment.p_paddr < kRamStart) {
      place(contents, segment.p_paddr, firmware.flash);
    } else if (segment.p_paddr >= kEepromStart && segment.p_paddr < kEepromEnd) {
      place(contents, segment.p_paddr - kEepromStart, firmware.eeprom);
    }
  }
  if (firmware.flash.empty()) throw InputError({file}, "this ELF file holds no code");
  return firmware;
}

}  // namespace dispsim::avr
