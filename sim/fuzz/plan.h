// A plan of functional coverage, as data. See docs/coverage.md.
#pragma once

#include <algorithm>
#include <array>
#include <stdexcept>
#include <string>
#include <string_view>
#include <type_traits>
#include <vector>

#include "sim/base/text.h"

namespace dispsim {

struct Axis;

// One value on one axis.
struct Coordinate {
  const Axis* axis;
  std::size_t value;

  bool operator==(const Coordinate&) const = default;
};

// Something that happened, on as many axes as describe it. A bin is one too.
using Observation = std::vector<Coordinate>;

// Some values of one axis.
struct Among {
  const Axis* axis;
  std::vector<std::size_t> values;
};

// Of a value on its axis: a number, an enumerator, or a flag for the second of two.
template <typename Type>
concept Position = std::is_integral_v<Type> || std::is_enum_v<Type>;

// One thing that can vary. Each is a constant, and is known by its address.
struct Axis {
  static constexpr bool kIsSetting = true;

  std::string_view name;
  std::array<std::string_view, 16> values;
  bool is_setting = false;  // the configuration then gives the axis its value

  std::size_t size() const {
    return values.size() - static_cast<std::size_t>(std::ranges::count(values, ""));
  }

  Coordinate operator()(std::string_view value) const {
    const auto* found = std::find(values.begin(), values.end(), value);
    if (found == values.end())
      throw std::logic_error("no value " + std::string(value) + " on " + std::string(name));
    return (*this)(found - values.begin());
  }
  Coordinate operator()(Position auto position) const {
    return {this, static_cast<std::size_t>(position)};
  }

  Among among(std::initializer_list<std::string_view> names) const {
    Among some{this, {}};
    for (const std::string_view value : names) some.values.push_back((*this)(value).value);
    return some;
  }
};

// The numbers that an axis's values stand for: each from its first up to the next one's.
template <std::size_t kCount>
struct Ranges {
  std::array<unsigned, kCount> firsts;
  unsigned last;

  std::size_t find(unsigned number) const {
    return static_cast<std::size_t>(std::ranges::upper_bound(firsts, number) - firsts.begin()) - 1;
  }
  unsigned last_of(std::size_t range) const {
    return range + 1 < kCount ? firsts[range + 1] - 1 : last;
  }
};

// The bins that match all of `pattern` cannot be reached. Reaching one fails the run.
struct Waiver {
  std::vector<Among> pattern;
  std::string reason;
};

// It has a bin for each combination of values, and counts every observation that has all of its
// axes.
struct Cross {
  std::string name;
  std::vector<const Axis*> axes;
  std::vector<Waiver> unreachable = {};
};

// The bins that have one of these values exist only while `setting` has one of `choices`.
struct Need {
  Among values;
  std::string setting;
  Strings choices;
};

struct CoveragePlan {
  std::vector<Cross> crosses;
  std::vector<Need> needs = {};
  std::vector<Among> only_at_power_on = {};  // so an episode goes for one of these bins first
};

// When the core's clock sampled a pin change, beside the tick that it met.
inline constexpr Axis kPhase{"phase", {"a clock before", "the same clock", "a clock after"}};

}  // namespace dispsim
