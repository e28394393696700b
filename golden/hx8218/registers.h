// The register map. It is project-defined, and only registers.cpp knows it.
#pragma once

#include <array>
#include <cstdint>
#include <optional>

#include "../common/last_write.h"

namespace dispsim::golden::hx8218 {

enum class Standard { ntsc, pal };

struct Settings {
  int horizontal_steps = 0;  // moves the first data clock
  int vertical_lines = 0;    // moves the first picture line
  bool hsync_active_high = false;
  bool vsync_active_high = false;
  std::optional<Standard> forced_standard;
};

class Registers {
 public:
  static constexpr unsigned count = 16;

  std::uint8_t read(std::uint8_t address) const { return values_.at(address); }
  void write(std::uint8_t address, std::uint8_t data);
  Settings settings() const;
  LastWrite last_write() const { return last_write_; }

 private:
  std::array<std::uint8_t, count> values_{};
  LastWrite last_write_ = {};
};

}  // namespace dispsim::golden::hx8218
