#include "sim/avr/elf.h"

#include "sim/avr/firmware.h"
#include "sim/base/error.h"

namespace dispsim::avr {
namespace {

// avr-libc's start-up code leaves a note that ends with the device's name.
std::string device_of(const ElfFile& elf) {
  std::string note(elf.section(".note.gnu.avr.deviceinfo"));
  note.erase(note.find_last_not_of('\0') + 1);
  return note.substr(note.rfind('\0') + 1);
}

// simavr's macro AVR_MCU leaves entries of a tag, a length and a value.
void read_simavr_tags(std::string_view tags, Firmware& firmware) {
  constexpr char kNameTag = 1;
  constexpr char kFrequencyTag = 2;
  while (tags.size() >= 2) {
    const std::string_view value = tags.substr(2, static_cast<std::uint8_t>(tags[1]));
    if (tags[0] == kNameTag && firmware.mcu.empty())
      firmware.mcu = value.substr(0, value.find('\0'));
    if (tags[0] == kFrequencyTag && value.size() == 4) firmware.hertz = low_byte_first(value);
    tags.remove_prefix(2 + value.size());
  }
}

}  // namespace

ElfFile::ElfFile(std::string bytes) : bytes_(std::move(bytes)) {
  elf_version(EV_CURRENT);
  elf_.reset(elf_memory(bytes_.data(), bytes_.size()));
}

std::string_view ElfFile::section(std::string_view name) const {
  std::size_t names = 0;
  if (elf_getshdrstrndx(handle(), &names) != 0) return {};
  for (Elf_Scn* each = elf_nextscn(handle(), nullptr); each != nullptr;
       each = elf_nextscn(handle(), each)) {
    GElf_Shdr header;
    if (gelf_getshdr(each, &header) == nullptr) continue;
    const char* its_name = elf_strptr(handle(), names, header.sh_name);
    if (its_name == nullptr || its_name != name) continue;
    const Elf_Data* data = elf_rawdata(each, nullptr);
    if (data != nullptr && data->d_buf != nullptr)
      return {static_cast<const char*>(data->d_buf), data->d_size};
  }
  return {};
}

void parse_elf(std::string bytes, Firmware& firmware) {
  const Place place{firmware.file};
  const auto damaged = [&] { return InputError(place, "this ELF file is damaged or cut short"); };
  const ElfFile elf(bytes);
  GElf_Ehdr header;
  if (gelf_getehdr(elf.handle(), &header) == nullptr) throw damaged();
  if (header.e_machine != EM_AVR) throw InputError(place, "this ELF file is not for an AVR");
  if (header.e_type != ET_EXEC) throw InputError(place, "this is an object file; link it first");
  if (header.e_shoff + std::uint64_t{header.e_shnum} * header.e_shentsize > bytes.size())
    throw damaged();

  firmware.mcu = device_of(elf);
  read_simavr_tags(elf.section(".mmcu"), firmware);
  for (int index = 0; index < header.e_phnum; ++index) {
    GElf_Phdr segment;
    if (gelf_getphdr(elf.handle(), index, &segment) == nullptr) throw damaged();
    if (segment.p_type != PT_LOAD || segment.p_filesz == 0) continue;
    if (segment.p_offset > bytes.size() || segment.p_filesz > bytes.size() - segment.p_offset)
      throw damaged();
    firmware.place(std::string_view(bytes).substr(segment.p_offset, segment.p_filesz),
                   segment.p_paddr);
  }
  firmware.elf = std::move(bytes);
}

}  // namespace dispsim::avr
