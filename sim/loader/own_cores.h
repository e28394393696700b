// The cores in the folder that --rtl names: built, cached and loaded.
#pragma once

#include <atomic>
#include <cstdint>
#include <filesystem>
#include <map>
#include <optional>
#include <string>

#include "sim/loader/toolchain.h"
#include "sim/shim/shim.h"

namespace dispsim {

// The cores that come with dispsim, given its data folder.
Strings shipped_cores(const std::filesystem::path& data);

class OwnCores {
 public:
  // Builds each <core>.f in `folder` for this clock. Throws InputError if there is none, or if one
  // cannot be built.
  OwnCores(const std::filesystem::path& folder, std::filesystem::path data,
           std::uint64_t clock_hertz);

  // Nothing if the folder does not have this core. Any thread may ask.
  std::optional<shim::Loaded> find(const std::string& core);

  // Throws InputError unless some core has been found, since none of the folder was then judged.
  void need_use() const;

 private:
  shim::Create* load(const std::string& name) const;
  std::filesystem::path build(const std::string& name, const std::filesystem::path& manifest) const;

  std::string folder_;
  std::filesystem::path data_;
  std::uint64_t clock_hertz_;
  Strings names_;
  Toolchain tools_;
  std::map<std::string, shim::Create*> built_;
  std::atomic<bool> used_ = false;
};

}  // namespace dispsim
