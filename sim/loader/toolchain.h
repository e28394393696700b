// The user's Verilator and C++ compiler, and the cache of what they have built.
#pragma once

#include <filesystem>
#include <string>

#include "sim/base/error.h"
#include "sim/base/text.h"

namespace dispsim {

// Names some text in the cache.
std::string digest(std::string_view text);

// Any failure throws InputError.
class Toolchain {
 public:
  // `shim` is the folder that has design.h. A tool that is missing is reported at `place`.
  Toolchain(std::filesystem::path shim, const Place& place);

  const std::string& verilator() const { return verilator_; }

  // A folder for all that is built with these tools and this shim.
  const std::filesystem::path& cache() const { return cache_; }

  // Makes a shared library of a verilated unit and Verilator's runtime.
  void compile(const std::filesystem::path& unit, const std::filesystem::path& library,
               const Place& place) const;

 private:
  void run_compiler(const Strings& arguments, const std::filesystem::path& result,
                    const Place& place) const;

  std::filesystem::path shim_;
  std::string verilator_;
  Strings compiler_;  // with the options that it always gets
  std::filesystem::path cache_;
};

}  // namespace dispsim
