// A board's pins: their names, and where their levels sit in the words that the models exchange.
#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "sim/base/error.h"
#include "sim/base/quantity.h"
#include "sim/base/text.h"

namespace dispsim {

// Every input of a board, packed into one word.
using Levels = std::uint64_t;

// Every output of a board, a word each. A two-way pin's word is made by two_way_output().
inline constexpr std::size_t kMostOutputs = 16;
using Outputs = std::array<std::uint64_t, kMostOutputs>;

// Whether any of these outputs differs.
template <std::size_t... kOutput>
bool differ_in(const Outputs& a, const Outputs& b) {
  return ((a[kOutput] ^ b[kOutput]) | ...) != 0;
}

constexpr std::uint64_t low_bits(int width) {
  return width >= 64 ? ~std::uint64_t{0} : (std::uint64_t{1} << width) - 1;
}

inline constexpr int kEnableShift = 32;

constexpr std::uint64_t two_way_output(std::uint64_t level, std::uint64_t enable) {
  return (level & enable) | enable << kEnableShift;
}

// The bits of Levels that one input takes.
struct Field {
  int shift;
  int width = 1;

  constexpr Levels mask() const { return low_bits(width) << shift; }
  constexpr Levels with(std::uint64_t value) const { return value << shift & mask(); }
  constexpr bool high(Levels levels) const { return (levels & mask()) != 0; }
  constexpr std::uint8_t byte(Levels levels) const {
    return static_cast<std::uint8_t>((levels & mask()) >> shift);
  }
};

// What the host does to some pins at one moment. Each of `pins` is driven to its bit of `levels`,
// or made unknown, or else let go.
struct PinSetting {
  Levels pins = 0;
  Levels driven = 0;
  Levels levels = 0;
  Levels unknown = 0;

  static constexpr PinSetting to(Field field, std::uint64_t value) {
    return {field.mask(), field.mask(), field.with(value)};
  }
  static constexpr PinSetting release(Field field) { return {field.mask()}; }
  static constexpr PinSetting to_unknown(Field field) { return {field.mask(), 0, 0, field.mask()}; }
  constexpr PinSetting inverted() const { return {pins, driven, driven & ~levels, unknown}; }
  constexpr PinSetting only(Levels mask) const {
    return {pins & mask, driven & mask, levels & mask, unknown & mask};
  }
  bool operator==(const PinSetting&) const = default;

  // Both, and `b` where they overlap.
  friend constexpr PinSetting operator|(PinSetting a, PinSetting b) {
    return {a.pins | b.pins, (a.driven & ~b.pins) | b.driven, (a.levels & ~b.pins) | b.levels,
            (a.unknown & ~b.pins) | b.unknown};
  }
};

// How surely a host drives a pin, for finding its signal in a capture.
enum class PinUse { optional, usual, data };

// Of some inputs.
struct Edges {
  Levels rises = 0;
  Levels falls = 0;

  static constexpr Edges both(Levels pins) { return {pins, pins}; }
  constexpr bool meet(Edges other) const {
    return ((rises & other.rises) | (falls & other.falls)) != 0;
  }
};

// A limit from a datasheet.
struct Delay {
  Time longest;
  std::uint64_t least_clocks;  // what our core takes, which is allowed on a clock too slow for that
};

struct Pin {
  std::string name;
  std::string about;
  int width = 1;
  std::optional<Field> input = {};
  std::optional<std::size_t> output = {};  // its word in Outputs
  std::uint64_t idle = 0;
  bool answers_host = false;    // an output that a host can be wired to, as every two-way pin can
  bool open_drain = false;      // it has a pull-up, and nothing drives it high
  int first_number = 0;         // what the datasheet calls bit 0: DB0, but COM1
  bool strobe = false;          // a capture is useless without it
  std::string other_name = {};  // the datasheet's, in another mode
  Strings bit_names = {};       // the datasheet's, from bit 0 up
  Strings aliases = {};         // what captures also call it
  // From a host's pin to this output's level, which is undefined meanwhile, and to its letting go.
  // These take the place of the core's latency.
  std::optional<Delay> access = {};
  std::optional<Delay> release = {};
  Edges starts_access = {};
  PinUse use = PinUse::optional;
  std::vector<int> narrow_widths = {};  // a host's bus of such a width is the top of this pin
  std::optional<std::uint64_t> other_idle =
      {};  // its level in that other mode, if no host drives it

  bool two_way() const { return input && output; }
};

// A whole pin, or some adjacent bits of one.
struct PinBits {
  const Pin* pin;
  int low;
  int width;

  static PinBits all(const Pin& pin) { return {&pin, 0, pin.width}; }

  bool overlaps(const PinBits& other) const {
    return pin == other.pin && low < other.low + other.width && other.low < low + width;
  }
  bool whole() const { return width == pin->width; }
  Levels input_mask() const { return input().mask(); }
  std::uint64_t select(std::uint64_t whole_pin) const { return whole_pin >> low & low_bits(width); }
  Field input() const { return {pin->input->shift + low, width}; }
  std::string name() const;
};

class Pinout {
 public:
  enum class Aliases { refused, allowed };

  explicit Pinout(std::vector<Pin> pins);

  const std::vector<Pin>& pins() const { return pins_; }
  Levels idle() const { return idle_; }
  Levels inputs() const { return inputs_; }
  Levels two_way() const { return two_way_; }
  Levels open_drain() const { return open_drain_; }
  std::size_t output_count() const { return output_count_; }
  const Pin& output(std::size_t word) const;
  bool holds(const Pin& pin) const {
    return &pin >= pins_.data() && &pin < pins_.data() + pins_.size();
  }

  // What `setting` makes of these levels. A pin that is let go rests at its idle level, and one
  // that is unknown keeps the level that it had.
  Levels apply(const PinSetting& setting, Levels levels) const {
    const Levels known = setting.pins & ~setting.unknown;
    return (levels & ~known) | setting.levels | (idle_ & known & ~setting.driven);
  }

  // DB, DB4 or DB[7:4], in any letter case.
  std::optional<PinBits> find(std::string_view name, Aliases aliases = Aliases::refused) const;
  PinBits need(std::string_view name, const Place& place) const;
  PinBits need_input(std::string_view name, const Place& place) const;

 private:
  std::vector<Pin> pins_;
  Levels idle_ = 0;
  Levels inputs_ = 0;
  Levels two_way_ = 0;
  Levels open_drain_ = 0;
  std::size_t output_count_ = 0;
};

// The longest runs of these input bits, pin by pin.
std::vector<PinBits> runs_of(const Pinout& pinout, Levels bits);

std::string format_level(std::uint64_t level, int width);

// An output's word as binary digits, with z for the bits of a two-way pin that are not driven.
std::string output_bits(const Pin& pin, std::uint64_t word);

}  // namespace dispsim
