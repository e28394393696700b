#include "sim/vectors/expect_screen.h"

#include <fmt/core.h>

#include <algorithm>
#include <sstream>
#include <utility>

#include "sim/base/picture.h"
#include "sim/bench/bench.h"

namespace dispsim {
namespace {

// Gives what is wrong with a screen, or nothing.
using ScreenCheck = std::function<std::string(const Screen&)>;

std::string row_of(const Strings& rows, std::size_t row, std::string_view blank) {
  return row < rows.size() ? trim_right(rows[row], blank) : "";
}

std::string compare_text(const Strings& wanted, const Strings& got) {
  std::string report;
  for (std::size_t row = 0; row < std::max(wanted.size(), got.size()); ++row) {
    const std::string a = row_of(wanted, row, " ");
    const std::string b = row_of(got, row, " ");
    if (a == b) continue;
    const std::u32string left = from_utf8(a);
    const std::u32string right = from_utf8(b);
    const auto same =
        static_cast<std::size_t>(std::ranges::mismatch(left, right).in1 - left.begin());
    report += fmt::format("\n  row {} wanted \"{}\"\n        got    \"{}\"\n{}^", row + 1, a, b,
                          std::string(16 + same, ' '));
  }
  return report.empty() ? "" : "the text differs" + report;
}

std::string compare_dots(const Strings& wanted, const Strings& got) {
  std::string map;
  std::size_t wrong = 0;
  for (std::size_t y = 0; y < std::max(wanted.size(), got.size()); ++y) {
    std::string a = row_of(wanted, y, ".");
    std::string b = y < got.size() ? got[y] : "";
    a.resize(std::max(a.size(), b.size()), '.');
    b.resize(a.size(), '.');
    for (std::size_t x = 0; x < a.size(); ++x) {
      if (a[x] == b[x]) continue;
      ++wrong;
      b[x] = a[x] == '#' ? 'o' : 'X';
    }
    map += "\n  " + b;
  }
  if (wrong == 0) return "";
  return fmt::format("{} wrong (o: wanted lit, got dark; X: wanted dark, got lit){}",
                     counted(wrong, "dot"), map);
}

// A list, or a block of text with a line for each row.
std::vector<Value> rows_of(const Value& value) {
  if (value.kind() == Value::Kind::list) return value.items();
  if (value.typed().find('\n') == std::string::npos) return {value};
  std::vector<Value> rows;
  std::istringstream lines(value.text());
  for (std::string line; std::getline(lines, line);)
    rows.emplace_back(Value::Kind::quoted, value.place(), line);
  return rows;
}

ScreenCheck check_text(const Value& value) {
  Strings rows;
  for (const Value& row : rows_of(value)) rows.push_back(row.text());
  return [rows](const Screen& screen) { return compare_text(rows, screen.text); };
}

ScreenCheck check_dots(const Value& value) {
  Strings rows;
  for (const Value& row : rows_of(value)) {
    if (row.kind() == Value::Kind::nothing)
      row.fail("an empty row; quote a row that starts with #");
    std::string dots = row.text();
    std::erase(dots, ' ');
    if (dots.find_first_not_of("#.") != std::string::npos) {
      row.fail("a row of dots holds only # and . and blanks, not " + excerpt(row.text()));
    }
    rows.push_back(dots);
  }
  return [rows](const Screen& screen) { return compare_dots(rows, screen.dots); };
}

ScreenCheck check_segments(const Value& value) {
  const bool all_dark = value.kind() == Value::Kind::list && value.items().empty();
  return [given = all_dark ? std::vector<std::uint8_t>{} : value.bytes()](const Screen& screen) {
    std::vector<std::uint8_t> wanted = given;
    wanted.resize(std::max(wanted.size(), screen.segments.size()));
    if (wanted == screen.segments) return std::string();
    const auto hex = [](const std::vector<std::uint8_t>& digits) {
      std::string text;
      for (const unsigned digit : digits) text += fmt::format(" {:02X}", digit);
      return text;
    };
    return fmt::format("the segments differ\n  wanted{}\n  got   {}", hex(wanted),
                       hex(screen.segments));
  };
}

ScreenCheck check_backlight(const Value& value) {
  return [lit = value.choice("backlight", kIsOn)](const Screen& screen) -> std::string {
    if (!screen.backlight) return "this board has no backlight that its host can switch";
    if (screen.backlight == lit) return "";
    return lit ? "backlight: wanted on, got off" : "backlight: wanted off, got on";
  };
}

ScreenCheck check_picture(const Value& file) {
  return [rows = load_dots(file)](const Screen& screen) {
    if (rows.size() == screen.dots.size() && rows[0].size() == screen.dots[0].size())
      return compare_dots(rows, screen.dots);
    return fmt::format("the picture is {}x{}, and the screen {}x{}", rows[0].size(), rows.size(),
                       screen.dots[0].size(), screen.dots.size());
  };
}

bool near(Rgb a, Rgb b, int tolerance) {
  return std::max({std::abs(a.r - b.r), std::abs(a.g - b.g), std::abs(a.b - b.b)}) <= tolerance;
}

std::string wrong_pixel(int x, int y, Rgb wanted, Rgb got) {
  return fmt::format("pixel {}, {}: wanted 0x{:06X}, got 0x{:06X}", x, y, wanted.number(),
                     got.number());
}

ScreenCheck check_colour_picture(const Value& file, int tolerance) {
  return [wanted = load_image(file), tolerance](const Screen& screen) {
    const Image& got = screen.picture;
    if (wanted.width() != got.width() || wanted.height() != got.height()) {
      return fmt::format("the picture is {}x{}, and the screen {}x{}", wanted.width(),
                         wanted.height(), got.width(), got.height());
    }
    std::size_t wrong = 0;
    std::string first;
    int last_row = 0;
    for (int y = 0; y < got.height(); ++y) {
      for (int x = 0; x < got.width(); ++x) {
        if (near(wanted.at(x, y), got.at(x, y), tolerance)) continue;
        if (wrong++ == 0) first = wrong_pixel(x, y, wanted.at(x, y), got.at(x, y));
        last_row = y;
      }
    }
    return wrong == 0 ? ""
                      : fmt::format("{} wrong, down to row {}; the first is {}",
                                    counted(wrong, "pixel"), last_row, first);
  };
}

ScreenCheck check_pixel(const Value& value, int tolerance) {
  const std::vector<Value>& parts = value.items();
  if (parts.size() != 3) value.fail("expected [X, Y, 0xRRGGBB]");
  return [x = static_cast<int>(parts[0].number(INT16_MAX)),
          y = static_cast<int>(parts[1].number(INT16_MAX)),
          wanted = Rgb::from_number(parts[2].number(0xFFFFFF)), tolerance](const Screen& screen) {
    const Image& got = screen.picture;
    if (x >= got.width() || y >= got.height())
      return fmt::format("pixel {}, {} is off the screen", x, y);
    return near(wanted, got.at(x, y), tolerance) ? "" : wrong_pixel(x, y, wanted, got.at(x, y));
  };
}

std::string first_fault(const std::vector<ScreenCheck>& checks, const Screen& screen) {
  for (const ScreenCheck& check : checks) {
    if (std::string fault = check(screen); !fault.empty()) return fault;
  }
  return {};
}

}  // namespace

Action compile_expect_screen(const Fields& fields, const ChipType& chip) {
  const bool colour = find_name(chip.screen_entries, "pixels").has_value();
  const auto tolerance = static_cast<int>(fields.number("tolerance", 0xFF).value_or(0));
  std::vector<ScreenCheck> checks;
  if (const Value* text = fields.find("text")) checks.push_back(check_text(*text));
  if (const Value* dots = fields.find("dots")) checks.push_back(check_dots(*dots));
  if (const Value* digits = fields.find("segments")) checks.push_back(check_segments(*digits));
  if (const Value* lit = fields.find("backlight")) checks.push_back(check_backlight(*lit));
  if (const Value* file = fields.find("picture")) {
    checks.push_back(colour ? check_colour_picture(*file, tolerance) : check_picture(*file));
  }
  if (const Value* pixels = fields.find("pixels")) {
    for (const Value& pixel : pixels->items()) checks.push_back(check_pixel(pixel, tolerance));
  }
  const Value* within = fields.find("within");
  if (checks.empty() && within != nullptr) within->fail("within needs a screen entry beside it");
  if (checks.empty()) return {};

  return [checks = std::move(checks),
          patience = within != nullptr ? within->time() : Time{}](Bench& bench) {
    const Time give_up = bench.now() + patience;
    std::string fault;
    do {
      fault = first_fault(checks, bench.look());
    } while (!fault.empty() && bench.now() < give_up);
    bench.keep_advice();
    if (!fault.empty()) bench.fail(fault);
  };
}

}  // namespace dispsim
