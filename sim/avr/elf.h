// An ELF file's bytes, as libelf sees them.
#pragma once

#include <gelf.h>

#include <cstdint>
#include <memory>
#include <string>
#include <string_view>

namespace dispsim::avr {

class ElfFile {
 public:
  explicit ElfFile(std::string bytes);
  ElfFile(const ElfFile&) = delete;
  ElfFile& operator=(const ElfFile&) = delete;

  Elf* handle() const { return elf_.get(); }              // null if it is damaged
  std::string_view section(std::string_view name) const;  // empty if there is none

 private:
  std::string bytes_;
  std::unique_ptr<Elf, int (*)(Elf*)> elf_{nullptr, elf_end};
};

inline std::uint32_t low_byte_first(std::string_view bytes) {
  std::uint32_t number = 0;
  for (auto byte = bytes.rbegin(); byte != bytes.rend(); ++byte)
    number = number << 8 | static_cast<std::uint8_t>(*byte);
  return number;
}

}  // namespace dispsim::avr
