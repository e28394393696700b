#include "sim/chips/hx8218/video.h"

#include <algorithm>
#include <span>

namespace dispsim::hx8218 {
namespace {

constexpr int kMostLines = 4000;  // and clocks in a porch
constexpr int kPalLines = 288;
constexpr int kCcirHsyncClocks = 126;  // 4.7 us

int whole_number(const Value& value) { return static_cast<int>(value.number(kMostLines)); }

}  // namespace

Video::Video(const Value& argument)
    : keys_(argument,
            {"picture", "fields", "standard", "half_lines", "mode", "horizontal", "vertical",
             "clock", "hsync", "vsync", "from_line", "to_line", "short_line", "bad_code"}),
      source_(keys_.find("picture")),
      pal_(keys_.choice<bool>("standard", {{"ntsc", false}, {"pal", true}})),
      half_lines_(keys_.choice<bool>("half_lines", {{"off", false}, {"on", true}})),
      data_enable_(keys_.choice<bool>("mode", {{"sync", false}, {"de", true}})),
      horizontal_(parse_porches(keys_.find("horizontal"), {20, 30, 38})),
      vertical_(
          parse_porches(keys_.find("vertical"), pal_ ? Porches{46, 3, 23} : Porches{4, 3, 15})),
      hsync_(parse_sync("hsync")),
      vsync_(parse_sync("vsync")) {
  fields = keys_.number("fields", 1'000'000).value_or(1);
  if (const Value* clock = keys_.find("clock")) {
    hertz = parse_hertz(clock->text(), clock->place());
    if (hertz < 1'000U || hertz > 250'000'000U)
      clock->fail("the clock must lie between 1kHz and 250MHz");
  }
  if (const Value* line = keys_.find("from_line")) from_line = whole_number(*line);
  if (const Value* line = keys_.find("to_line")) to_line = whole_number(*line);
  if (const Value* value = keys_.find("short_line")) {
    const Fields fault(*value, {"line", "clocks"});
    short_line_ = {whole_number(fault.need("line")), whole_number(fault.need("clocks"))};
  }
  if (const Value* value = keys_.find("bad_code")) {
    const Fields fault(*value, {"line", "code", "flip"});
    bad_code_ = {whole_number(fault.need("line")),
                 static_cast<int>(fault.need("flip").number(0xFF)),
                 fault.choice<bool>("code", {{"eav", false}, {"sav", true}})};
  }
}

Video::Sync Video::parse_sync(std::string_view key) const {
  return keys_.choice<Sync>(key, {{"low", Sync::low}, {"high", Sync::high}, {"off", Sync::off}});
}

Video::Porches Video::parse_porches(const Value* value, Porches fallback) {
  if (value == nullptr) return fallback;
  const std::vector<Value>& items = value->items();
  if (items.size() != 3) value->fail("expected [front porch, sync, back porch]");
  return {whole_number(items[0]), whole_number(items[1]), whole_number(items[2])};
}

void Video::check(Format format) const {
  const auto refuse = [this](const char* key, const char* formats) {
    if (const Value* value = keys_.find(key))
      value->fail(std::string("'") + key + "' is only for " + formats);
  };
  if (format == Format::ccir601 || format == Format::ccir656) {
    refuse("horizontal", "the RGB formats");
    if (data_enable_) refuse("mode", "the RGB formats");
  }
  if (format == Format::ccir656) {
    refuse("vertical", "formats with syncs");
    refuse("vsync", "formats with syncs");
  } else {
    refuse("bad_code", "ccir656");
  }
}

int Video::lines_in_field(Format format, bool second_field) const {
  const int whole_lines = vertical_.before() + kHeight + vertical_.front;
  if (format == Format::ccir656) return whole_lines + (second_field ? 1 : 0);
  return whole_lines + (has_half_lines(format) && !second_field ? 1 : 0);
}

int Video::lines_run_over(Format format) const {
  return format == Format::ccir601 && pal_ ? std::max(0, kPalLines - kHeight - vertical_.front) : 0;
}

std::vector<Levels> Video::line(Format format, bool second_field, int number) const {
  std::vector<Levels> clocks;
  if (format == Format::ccir656) {
    clocks = ccir_line(number - (pal_ ? 22 : 18) - (second_field ? 1 : 0));
    add_codes(clocks, second_field, number);
  } else {
    const int run_over =
        number < lines_run_over(format) ? lines_in_field(format, !second_field) : 0;
    clocks = format == Format::ccir601 ? ccir_line(number + run_over - vertical_.before())
                                       : rgb_line(format, number);
    add_syncs(clocks, format, second_field, number);
  }
  if (number == short_line_.line)
    clocks.resize(std::min(clocks.size(), static_cast<std::size_t>(short_line_.amount)));
  return clocks;
}

std::vector<Levels> Video::rgb_line(Format format, int number) const {
  const int y = number - vertical_.before();
  const std::size_t per_pixel = format == Format::parallel ? 1 : 3;
  const auto first = static_cast<std::size_t>(horizontal_.before());
  std::vector<Levels> clocks(per_pixel *
                             (first + static_cast<std::size_t>(kWidth + horizontal_.front)));
  if (y < 0 || y >= kHeight) return clocks;

  const Levels enable = kEnb.with(data_enable_ ? 1 : 0);
  Levels* clock = &clocks[per_pixel * first];
  for (int x = 0; x < kWidth; ++x) {
    const std::uint32_t rgb = source_.rgb(x, y);
    if (format == Format::parallel) {
      *clock++ = enable | kRgb.with(rgb);
    } else {
      for (const int shift : {16, 8, 0}) *clock++ = enable | kR.with(rgb >> shift);
    }
  }
  return clocks;
}

// From the end of one line's data, where EAV goes, to the end of the next. `index` counts the
// lines of the picture.
std::vector<Levels> Video::ccir_line(int index) const {
  std::vector<Levels> clocks(pal_ ? 1728 : 1716);
  for (std::size_t i = 0; i < clocks.size(); ++i) clocks[i] = kR.with(i % 2 == 0 ? 0x80 : 0x10);
  if (index < 0 || index >= (pal_ ? kPalLines : kHeight)) return clocks;
  const Source::CcirLine bytes = source_.ccir_line(pal_ ? index - (index + 1) / 6 : index);
  std::ranges::transform(bytes, clocks.end() - Source::kCcirBytes,
                         [](std::uint8_t byte) { return kR.with(byte); });
  return clocks;
}

void Video::add_syncs(std::vector<Levels>& clocks, Format format, bool second_field,
                      int number) const {
  const int length = static_cast<int>(clocks.size());
  int hsync_clocks = horizontal_.sync * (format == Format::serial ? 3 : 1);
  if (format == Format::ccir601) {
    hsync_clocks = kCcirHsyncClocks;
    std::rotate(clocks.begin(), clocks.begin() + (pal_ ? 24 : 32),
                clocks.end());  // the front porch
  }
  // In half lines. The second field's VSYNC comes half a line early, in the first field's last.
  const bool early = has_half_lines(format) && second_field;
  const int vsync_ends = 2 * vertical_.sync - (early ? 1 : 0);
  const int next_vsync =
      has_half_lines(format) && !second_field ? 2 * lines_in_field(format, false) - 1 : INT32_MAX;

  const auto level = [](Sync sync, bool active) {
    return sync == Sync::off || active == (sync == Sync::high) ? 1U : 0U;
  };
  const auto add = [&](int from, int to, Levels pin) {
    for (Levels& clock : std::span(clocks.begin() + from, clocks.begin() + to)) clock |= pin;
  };
  const auto vsync_in = [&](int half_line) {
    return kVsync.with(level(vsync_, half_line < vsync_ends || half_line >= next_vsync));
  };
  hsync_clocks = std::min(hsync_clocks, length);
  add(0, hsync_clocks, kHsync.with(level(hsync_, true)));
  add(hsync_clocks, length, kHsync.with(level(hsync_, false)));
  add(0, (length + 1) / 2, vsync_in(2 * number));
  add((length + 1) / 2, length, vsync_in(2 * number + 1));
}

void Video::add_codes(std::vector<Levels>& clocks, bool second_field, int number) const {
  const unsigned f = second_field ? 1 : 0;
  const int first_active = (pal_ ? 22 : 16) + static_cast<int>(f);
  const int last_active = pal_ ? first_active + kPalLines - 1 : 259;
  const unsigned v = number < first_active || number > last_active ? 1 : 0;
  for (const unsigned h : {1U, 0U}) {
    if (hsync_ == Sync::off) break;
    unsigned xy =
        0x80 | f << 6 | v << 5 | h << 4 | (v ^ h) << 3 | (f ^ h) << 2 | (f ^ v) << 1 | (f ^ v ^ h);
    if (number == bad_code_.line && bad_code_.in_sav == (h == 0))
      xy ^= static_cast<unsigned>(bad_code_.amount);
    auto at = h == 1 ? clocks.begin() : clocks.end() - Source::kCcirBytes - 4;
    for (const unsigned byte : {0xFFU, 0U, 0U, xy}) *at++ = kR.with(byte);
  }
  for (Levels& clock : clocks) clock |= kHsync.mask() | kVsync.mask();
}

}  // namespace dispsim::hx8218
