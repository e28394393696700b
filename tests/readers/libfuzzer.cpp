// libFuzzer's entry; see scripts/fuzz-readers.sh.
#include <cstdint>
#include <cstdlib>

#include "tests/readers/readers.h"

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer chose the name
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  static const std::filesystem::path file = std::getenv("DISPSIM_FUZZ_FILE");
  dispsim::try_reader(file.extension().string().substr(1), {data, data + size}, file);
  return 0;
}
