// A host's signals: those of a capture, or a microcontroller's ports.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "sim/base/quantity.h"

namespace dispsim {

// One bit of one of the channels on which a host gives its samples.
struct ChannelBit {
  std::size_t channel;
  int position;

  // NOLINTNEXTLINE(modernize-use-nullptr): clang-tidy 14 misreads the default
  auto operator<=>(const ChannelBit&) const = default;
};

struct Signal {
  std::string scope;  // dotted, perhaps empty
  std::string name;   // without a bit range
  std::vector<ChannelBit>
      bits;  // the least significant first; signals that are one wire share them
  std::optional<int> low_index = {};  // the bit range's lower number, if there is a range
  bool ascending = false;             // the range is written [0:7]
  int line = 0;

  int width() const { return static_cast<int>(bits.size()); }
  std::string path() const { return scope.empty() ? name : scope + "." + name; }
  std::string short_name() const;  // with the range
  std::string full_name() const {
    return scope.empty() ? short_name() : scope + "." + short_name();
  }

  // The part that NAME[left:right] stands for, if the signal has those bits.
  std::optional<Signal> slice(int left, int right) const;
  // Some of `bits`, by their place there.
  Signal part(int low, int count) const;
};

// "data[7:4]" or "data [3]", taken apart.
struct Range {
  std::string name;
  int left;
  int right;
};
std::optional<Range> split_range(const std::string& text);
// "PB3" or "DIO 3", as a range of one.
std::optional<Range> split_number(const std::string& text);

// "/tb/lcd_r/w" as "tb.lcd_r/w".
std::string dotted(std::string path);

// A whole channel. `name` may begin with a path, and end in a bit range.
Signal make_signal(const std::string& scope, std::string name, int width, std::size_t channel,
                   int line);

// A channel takes a new value. Bits that are neither `known` nor `floating` (z) are x.
struct Sample {
  Time time{};
  std::size_t channel = 0;
  std::uint64_t value = 0;
  std::uint64_t known = 0;
  std::uint64_t floating = 0;
  std::uint64_t pulled_up = 0;  // of those that float
};

}  // namespace dispsim
