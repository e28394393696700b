#include "sim/base/quantity.h"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <charconv>
#include <numeric>
#include <span>

#include "sim/base/text.h"

namespace dispsim {
namespace {

struct Unit {
  std::string_view name;
  std::uint64_t size;
};

constexpr std::uint64_t kSecond = 1'000'000'000;
constexpr std::array<Unit, 9> kTimeUnits{{{"ns", 1},
                                          {"us", 1'000},
                                          {"\u00B5s", 1'000},
                                          {"\u03BCs", 1'000},
                                          {"ms", 1'000'000},
                                          {"s", kSecond},
                                          {"min", 60 * kSecond},
                                          {"h", 3'600 * kSecond},
                                          {"d", 86'400 * kSecond}}};
constexpr std::array<Unit, 4> kFrequencyUnits{
    {{"hz", 1}, {"khz", 1'000}, {"mhz", 1'000'000}, {"ghz", kSecond}}};

struct Kind {
  std::string_view name;
  std::span<const Unit> units;
  std::string_view unit_list;
  std::string_view least;
  std::string_view most;
};

std::optional<std::uint64_t> parse_digits(std::string_view digits, int base) {
  std::uint64_t value = 0;
  const char* end = digits.data() + digits.size();
  const auto [stop, error] = std::from_chars(digits.data(), end, value, base);
  if (error != std::errc{} || stop != end) return std::nullopt;
  return value;
}

std::string plain(std::string_view text) {
  std::string result = lower(trim(text));
  std::erase(result, '_');
  return result;
}

std::optional<std::uint64_t> parse_verilog_number(std::string_view width, std::string_view rest) {
  if (rest.empty()) return std::nullopt;
  const std::size_t kind = std::string_view("bodh").find(rest.front());
  if (kind == std::string_view::npos) return std::nullopt;
  const auto value = parse_digits(rest.substr(1), std::array{2, 8, 10, 16}[kind]);
  const auto bits = width.empty() ? 64 : parse_digits(width, 10);
  if (!value || !bits || (*bits < 64 && *value >> *bits != 0)) return std::nullopt;
  return value;
}

// Works in integers, so that 1.52ms is exactly 1,520,000 ns.
std::uint64_t parse_quantity(std::string_view text, const Kind& kind, const Place& place) {
  const auto error = [&](std::string_view cause) {
    return InputError(place, fmt::format("the {} {} {}", kind.name, excerpt(text), cause));
  };
  const std::string typed = plain(text);
  const std::size_t unit_start = std::min(typed.find_first_not_of("0123456789."), typed.size());
  std::string digits = typed.substr(0, unit_start);
  std::uint64_t divisor = 1;
  if (const std::size_t point = digits.find('.'); point != std::string::npos) {
    if (digits.size() - point > 18) throw error("has too many decimal places");
    for (std::size_t i = point + 1; i < digits.size(); ++i) divisor *= 10;
    digits.erase(point, 1);
  }
  if (typed.starts_with('-')) throw error("is negative");
  const auto count = parse_digits(digits, 10);
  if (!count) throw error(fmt::format("is not a number with a unit ({})", kind.unit_list));

  const std::string_view unit_name = trim(std::string_view(typed).substr(unit_start));
  if (unit_name.empty()) throw error(fmt::format("has no unit; add one of {}", kind.unit_list));
  const auto unit = std::ranges::find(kind.units, unit_name, &Unit::name);
  if (unit == kind.units.end()) {
    throw error(fmt::format("has an unknown unit; use one of {}", kind.unit_list));
  }

  const std::uint64_t common = std::gcd(unit->size, divisor);
  const std::uint64_t size = unit->size / common;
  divisor /= common;
  if (*count % divisor != 0) throw error(fmt::format("is finer than {}", kind.least));
  if (*count / divisor > static_cast<std::uint64_t>(kLongestTime.count()) / size) {
    throw error(fmt::format("is past the limit of {}", kind.most));
  }
  return *count / divisor * size;
}

}  // namespace

std::optional<std::uint64_t> parse_number(std::string_view text) {
  const std::string typed = plain(text);
  const std::string_view digits = typed;
  if (const std::size_t mark = digits.find('\''); mark != std::string_view::npos) {
    return parse_verilog_number(digits.substr(0, mark), digits.substr(mark + 1));
  }
  if (digits.starts_with("0x")) return parse_digits(digits.substr(2), 16);
  if (digits.ends_with('h')) return parse_digits(digits.substr(0, digits.size() - 1), 16);
  if (digits.starts_with("0b")) return parse_digits(digits.substr(2), 2);
  return parse_digits(digits, 10);
}

Time parse_time(std::string_view text, const Place& place) {
  constexpr Kind kTime{"time", kTimeUnits, "ns, us, ms, s, min, h, d", "1 ns", "100 years"};
  return Time{static_cast<Time::rep>(parse_quantity(text, kTime, place))};
}

std::uint64_t parse_hertz(std::string_view text, const Place& place) {
  constexpr Kind kFrequency{"frequency", kFrequencyUnits, "Hz, kHz, MHz, GHz", "1 Hz", "3e18 Hz"};
  return parse_quantity(text, kFrequency, place);
}

Time period_of(std::uint64_t hertz) {
  return Time{static_cast<Time::rep>((kSecond + hertz - 1) / hertz)};
}

std::string format_time(Time time) {
  if (time < Time::zero()) return "-" + format_time(-time);
  constexpr std::array kNames{"ns", "us", "ms", "s"};
  std::size_t step = 0;
  Time::rep size = 1;
  for (; step + 1 < kNames.size() && time.count() >= size * 1000; ++step) size *= 1000;
  const std::string fraction = fmt::format(".{:0{}}", time.count() % size, 3 * step);
  return fmt::format("{}{} {}", time.count() / size, trim_right(fraction, "0."), kNames[step]);
}

}  // namespace dispsim
