// libFuzzer's entry; see scripts/fuzz-readers.sh.
#include <cstdint>
#include <cstdlib>
#include <fstream>

#include "sim/avr/firmware.h"
#include "sim/avr/sources.h"
#include "sim/base/file.h"
#include "tests/readers/readers.h"

namespace {

void read_firmware_and_its_lines(const std::filesystem::path& file) {
  const dispsim::avr::Firmware firmware = dispsim::avr::read_firmware(file.string());
  dispsim::avr::Sources(firmware.elf).describe({0x80, 0xA0, 0x100});
}

}  // namespace

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer chose the name
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  static const std::filesystem::path file = std::getenv("DISPSIM_FUZZ_FILE");
  const std::string reader = file.extension().string().substr(1);
  const std::string bytes(data, data + size);
  if (reader == "elf" || reader == "hex") {
    std::ofstream(file, std::ios::binary) << bytes;
    dispsim::takes(read_firmware_and_its_lines, file);
  } else {
    dispsim::try_reader(reader, bytes, file);
  }
  return 0;
}
