#include "sim/avr/sources.h"

#include <dwarf.h>
#include <elfutils/libdw.h>

#include <algorithm>
#include <array>
#include <filesystem>

namespace dispsim::avr {
namespace {

constexpr std::size_t kMostLines = 6;
constexpr std::size_t kDeepestInlining = 64;

bool is_a_library(const std::string& file) {
  return std::ranges::any_of(
      std::array{"/cores/", "/libraries/", "/libdeps/", "/avr/include/", "/libgcc/", "/avr-libc"},
      [&](const char* folder) { return file.find(folder) != std::string::npos; });
}

// Steps down to the scope within `scope` that holds the address.
bool enter(Dwarf_Die& scope, std::uint32_t address) {
  Dwarf_Die child;
  for (int end = dwarf_child(&scope, &child); end == 0; end = dwarf_siblingof(&child, &child)) {
    if (dwarf_haspc(&child, address) <= 0) continue;
    scope = child;
    return true;
  }
  return false;
}

Dwarf_Word number_of(Dwarf_Die& entry, unsigned name) {
  Dwarf_Attribute attribute;
  Dwarf_Word number = 0;
  dwarf_formudata(dwarf_attr(&entry, name, &attribute), &number);
  return number;
}

}  // namespace

Sources::Sources(std::string elf)
    : elf_(std::move(elf)),
      dwarf_(dwarf_begin_elf(elf_.handle(), DWARF_C_READ, nullptr), dwarf_end) {
  read_stabs();
}

// An entry has 4 bytes of name, a type, a spare byte, 2 bytes of line and 4 of address. The linker
// has merged the names into one table.
void Sources::read_stabs() {
  enum Type : std::uint8_t { kFunction = 0x24, kLine = 0x44, kFile = 0x64, kIncluded = 0x84 };
  constexpr std::size_t kEntry = 12;
  const std::string_view names = elf_.section(".stabstr");
  std::string file;
  std::uint32_t function = 0;
  for (std::string_view rest = elf_.section(".stab"); rest.size() >= kEntry;
       rest.remove_prefix(kEntry)) {
    std::string_view name =
        names.substr(std::min<std::size_t>(low_byte_first(rest.substr(0, 4)), names.size()));
    name = name.substr(0, name.find('\0'));
    const auto type = static_cast<std::uint8_t>(rest[4]);
    const std::uint32_t address = low_byte_first(rest.substr(8, 4));
    if (type == kFile || type == kIncluded) file = name;
    if (type == kFile) function = 0;
    if (type == kFunction && !name.empty()) function = address;
    if (type == kFunction && name.empty()) stabs_.try_emplace(function + address);
    if (type == kFile && name.empty()) stabs_.try_emplace(address);
    if (type == kLine)
      stabs_[function + address] = {file, static_cast<int>(low_byte_first(rest.substr(6, 2)))};
  }
}

std::vector<Place> Sources::dwarf_lines_at(std::uint32_t address) const {
  Dwarf_Die unit;
  for (Dwarf_CU* each = nullptr; dwarf_ && dwarf_get_units(dwarf_.get(), each, &each, nullptr,
                                                           nullptr, &unit, nullptr) == 0;) {
    Dwarf_Line* line = dwarf_getsrc_die(&unit, address);
    const char* file = dwarf_linesrc(line, nullptr, nullptr);
    Dwarf_Files* files = nullptr;
    if (file == nullptr || dwarf_getsrcfiles(&unit, &files, nullptr) != 0) continue;

    std::vector<Place> lines;
    Dwarf_Die scope = unit;
    for (std::size_t depth = 0; depth < kDeepestInlining && enter(scope, address); ++depth) {
      if (dwarf_tag(&scope) != DW_TAG_inlined_subroutine) continue;
      if (const char* caller =
              dwarf_filesrc(files, number_of(scope, DW_AT_call_file), nullptr, nullptr))
        lines.push_back({caller, static_cast<int>(number_of(scope, DW_AT_call_line))});
    }
    dwarf_lineno(line, &lines.emplace_back(Place{file}).line);
    std::ranges::reverse(lines);
    return lines;
  }
  return {};
}

std::vector<Place> Sources::lines_at(std::uint32_t address) const {
  std::vector<Place> lines = dwarf_lines_at(address);
  const auto after = stabs_.upper_bound(address);
  if (lines.empty() && after != stabs_.begin()) lines.push_back(std::prev(after)->second);
  return lines;
}

Strings Sources::describe(const std::vector<std::uint32_t>& calls) {
  Strings own;
  Strings all;
  for (const std::uint32_t address : calls) {
    for (const Place& line : lines_at(address)) {
      if (line.line <= 0) continue;
      all.push_back(Place{std::filesystem::path(line.file).filename(), line.line}.str());
      if (!is_a_library(line.file)) own.push_back(all.back());
    }
  }
  needs_dwarf_ |= own.empty() && !all.empty() && !stabs_.empty();
  Strings& lines = own.empty() ? all : own;
  lines.resize(std::min(lines.size(), kMostLines));
  return lines;
}

}  // namespace dispsim::avr
