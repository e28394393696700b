// Recorded bus traffic, read as a stream so that a capture of any length takes the same memory.
#pragma once

#include <cstdint>
#include <filesystem>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "sim/formats/error.h"
#include "sim/formats/quantity.h"
#include "sim/formats/text.h"

namespace dispsim {

struct Signal {
  std::string scope;  // dotted, perhaps empty
  std::string name;   // without a bit range
  int width = 1;
  std::optional<int> low_index;  // the bit range's lower number, if there is a range
  bool ascending = false;        // the range is written [0:7]
  std::size_t channel = 0;       // signals that are one wire share it
  int line = 0;

  std::string full_name() const;
};

// A channel takes a new value. Bits that are neither `known` nor `floating` (z) are x.
struct Sample {
  Time time{};
  std::size_t channel = 0;
  std::uint64_t value = 0;
  std::uint64_t known = 0;
  std::uint64_t floating = 0;
};

class Capture {
 public:
  virtual ~Capture() = default;

  virtual const std::vector<Signal>& signals() const = 0;
  virtual Time sample_period() const = 0;

  // The next change, in order of time; nothing at the end.
  virtual std::optional<Sample> next() = 0;

  virtual int line() const = 0;
  virtual double fraction_read() const = 0;
  virtual Names warnings() const = 0;
};

std::unique_ptr<Capture> open_capture(const std::filesystem::path& path);

}  // namespace dispsim
