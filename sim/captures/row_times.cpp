#include "sim/captures/row_times.h"

#include <chrono>

#include "sim/base/quantity.h"
#include "sim/captures/table.h"

namespace dispsim {
namespace {

// 2026-01-30T14:06:09.050000000+00:00, in nanoseconds since 1970.
std::optional<std::int64_t> parse_date(std::string_view text) {
  using namespace std::chrono;
  constexpr std::string_view kForm = "0000-00-00T00:00:";
  if (text.size() < kForm.size() || text[4] != '-' || text[7] != '-' || text[13] != ':' ||
      text[16] != ':')
    return std::nullopt;
  bool is_whole = true;
  const auto field = [&](std::size_t at, std::size_t digits) {
    const auto number = parse_decimal<unsigned>(text.substr(std::min(at, text.size()), digits));
    is_whole = is_whole && number;
    return number.value_or(0);
  };
  const year_month_day date{year(static_cast<int>(field(0, 4))), month(field(5, 2)),
                            day(field(8, 2))};
  minutes in_day = hours(field(11, 2)) + minutes(field(14, 2));

  const std::size_t zone = std::min(text.find_first_of("Z+-", kForm.size()), text.size());
  if (zone < text.size() && text[zone] != 'Z')
    in_day +=
        (text[zone] == '+' ? -1 : 1) * (hours(field(zone + 1, 2)) + minutes(field(zone + 4, 2)));
  const auto in_minute = parse_scaled(text.substr(kForm.size(), zone - kForm.size()), 9);
  if (!is_whole || !date.ok() || date.year() < 1970y || date.year() > 2200y || !in_minute ||
      Time{*in_minute} > 61s)
    return std::nullopt;
  return (sys_days(date).time_since_epoch() + in_day + Time{*in_minute}).count();
}

}  // namespace

std::optional<std::int64_t> RowTimes::read(std::string_view cell, int power) {
  const std::optional<std::int64_t> date = parse_date(cell);
  if (!date) return first_date_ ? std::nullopt : parse_scaled(cell, power);
  if (!first_date_) first_date_ = date;
  return *date - *first_date_;
}

}  // namespace dispsim
