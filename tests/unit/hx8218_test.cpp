// What the HX8218's vectors cannot say: the exact colour matrix, raw BT.656 streams, every timing
// code, and the datasheet's output times as measured at the pins.
#include <algorithm>
#include <array>
#include <bit>
#include <cmath>
#include <cstdint>
#include <limits>
#include <map>
#include <sstream>
#include <string>
#include <vector>

#include "sim/formats/captures/capture.h"
#include "sim/formats/png.h"
#include "tests/unit/program.h"

namespace dispsim {
namespace {

template <typename Case>
std::string hx_case_name(const testing::TestParamInfo<Case>& info) {
  return info.param.name;
}

std::string hx_vector(const std::string& input, const std::string& steps) {
  return "chip: hx8218\nconfig: {input: " + input + "}\nsteps: [" + steps + "]\n";
}

// ---- BT.601

constexpr double hx_kr = 0.299;
constexpr double hx_kb = 0.114;
constexpr double hx_kg = 1 - hx_kr - hx_kb;

struct HxYcc {
  int y;
  int cb;
  int cr;
};

HxYcc hx_encode(Rgb colour) {
  const double luma = hx_kr * colour.r + hx_kg * colour.g + hx_kb * colour.b;
  return {static_cast<int>(std::lround(16 + 219 * luma / 255)),
          static_cast<int>(std::lround(128 + 112 * (colour.b - luma) / (1 - hx_kb) / 255)),
          static_cast<int>(std::lround(128 + 112 * (colour.r - luma) / (1 - hx_kr) / 255))};
}

bool hx_within_1(Rgb got, HxYcc sent) {
  const double luma = (sent.y - 16) * 255.0 / 219;
  const double red = luma + (sent.cr - 128) * (1 - hx_kr) * 255 / 112;
  const double blue = luma + (sent.cb - 128) * (1 - hx_kb) * 255 / 112;
  const double green = (luma - hx_kr * red - hx_kb * blue) / hx_kg;
  const auto near = [](int level, double exact) {
    return std::abs(level - std::clamp(exact, 0.0, 255.0)) <= 1;
  };
  return near(got.r, red) && near(got.g, green) && near(got.b, blue);
}

// `sent_for(x, y)` is what the host sent for that pixel of the screen.
template <typename SentFor>
void hx_expect_matrix(const std::string& png, const SentFor& sent_for) {
  const Image screen = read_png(png);
  ASSERT_EQ(screen.width(), 320);
  ASSERT_EQ(screen.height(), 240);
  for (int y = 0; y < 240; ++y) {
    for (int x = 0; x < 320; ++x) {
      const Rgb got = screen.at(x, y);
      const HxYcc sent = sent_for(x, y);
      ASSERT_TRUE(hx_within_1(got, sent))
          << "at " << x << ", " << y << ": YCbCr " << sent.y << " " << sent.cb << " " << sent.cr
          << " became RGB " << +got.r << " " << +got.g << " " << +got.b;
    }
  }
}

struct HxPatternCase {
  const char* name;
  const char* input;
  const char* timing;
};

class HxPatterns : public ProgramTest, public testing::WithParamInterface<HxPatternCase> {
 protected:
  static void check(const std::string& pattern) {
    write("v.yaml", hx_vector(GetParam().input,
                              "{video: {picture: " + pattern + ", " + GetParam().timing + "}}"));
    expect_passed(dispsim({"run", "v.yaml", "--png", "out"}));
    const Image sent = read_png(source_file("tests/vectors/hx8218/pictures/" + pattern + ".png"));
    hx_expect_matrix("out/hx8218-v.png", [&](int x, int y) { return hx_encode(sent.at(x, y)); });
  }
};

TEST_P(HxPatterns, BarsAreWithin1OfTheExactMatrix) { check("bars"); }

TEST_P(HxPatterns, RampsAreWithin1OfTheExactMatrix) { check("ramp"); }

// CCIR601 needs one field to detect PAL.
INSTANTIATE_TEST_SUITE_P(Hx8218, HxPatterns,
                         testing::Values(HxPatternCase{"Ccir601Ntsc", "ccir601", "standard: ntsc"},
                                         HxPatternCase{"Ccir601Pal", "ccir601",
                                                       "standard: pal, fields: 2"},
                                         HxPatternCase{"Ccir656Ntsc", "ccir656", "standard: ntsc"},
                                         HxPatternCase{"Ccir656Pal", "ccir656", "standard: pal"}),
                         hx_case_name<HxPatternCase>);

// ---- BT.656

unsigned hx_timing_code(bool f, bool v, bool h) {
  unsigned code = 1;
  for (const bool bit : {f, v, h, v != h, f != h, f != v, (f != v) != h}) {
    code = code << 1U | (bit ? 1U : 0U);
  }
  return code;
}

// Lines take turns at 75% bars and at ramps of Y, Cb and Cr over all of 1-254. The ramps are steep
// and start from the line's number, so that a neighbouring pixel or another line cannot pass.
HxYcc hx_source(int line, int pixel) {
  static constexpr std::array<HxYcc, 8> bars{{{180, 128, 128},
                                              {162, 44, 142},
                                              {131, 156, 44},
                                              {112, 72, 58},
                                              {84, 184, 198},
                                              {65, 100, 212},
                                              {35, 212, 114},
                                              {16, 128, 128}}};
  const int chroma = 1 + (pixel / 2 * 3 + line) % 254;
  const int level = 1 + line % 254;
  switch (line % 4) {
    case 0:
      return bars.at(static_cast<std::size_t>(pixel / 90));
    case 1:
      return {1 + (pixel * 5 + line) % 254, 128, 128};
    case 2:
      return {126, chroma, level};
    default:
      return {level, 128, chroma};
  }
}

struct HxStreamCase {
  const char* name;
  int frame_lines;
  int last_line;    // the stream runs from line 1 to this one
  int first_shown;  // the line that must be the top row
  int v_early;      // how many lines early V falls
};

std::string hx_stream(const HxStreamCase& stream) {
  const bool is_625 = stream.frame_lines == 625;
  std::string bytes;
  const auto put = [&](int a, int b, int c, int d) {
    bytes +=
        {static_cast<char>(a), static_cast<char>(b), static_cast<char>(c), static_cast<char>(d)};
  };
  for (int line = 1; line <= stream.last_line; ++line) {
    const auto in = [&](int first, int last) { return line >= first && line <= last; };
    const bool f = is_625 ? !in(1, 312) : !in(4, 265);
    const bool v = is_625 ? !in(23, 310) && !in(336, 623)
                          : !in(20 - stream.v_early, 263) && !in(283 - stream.v_early, 525);
    put(0xFF, 0, 0, static_cast<int>(hx_timing_code(f, v, true)));
    for (int blank = 0; blank < (is_625 ? 280 : 268); blank += 4) put(0x80, 0x10, 0x80, 0x10);
    put(0xFF, 0, 0, static_cast<int>(hx_timing_code(f, v, false)));
    for (int pixel = 0; pixel < 720; pixel += 2) {
      const HxYcc even = v ? HxYcc{16, 128, 128} : hx_source(line, pixel);
      put(even.cb, even.y, even.cr, v ? 16 : hx_source(line, pixel + 1).y);
    }
  }
  return bytes;
}

class HxStream : public ProgramTest, public testing::WithParamInterface<HxStreamCase> {};

TEST_P(HxStream, ShowsTheRightLinesAndPixelsWithin1OfTheExactMatrix) {
  const HxStreamCase& stream = GetParam();
  expect_passed(dispsim({"replay", "--chip", "hx8218", "--set", "input=ccir656", "--strict",
                         "--png", "screen.png", write("video.656", hx_stream(stream))}));
  hx_expect_matrix("screen.png", [&](int x, int y) {
    const int dropped = stream.frame_lines == 625 ? y / 5 : 0;
    return hx_source(stream.first_shown + y + dropped, 9 * x / 4);
  });
}

INSTANTIATE_TEST_SUITE_P(Hx8218, HxStream,
                         testing::Values(HxStreamCase{"Field1Of525", 525, 265, 22, 0},
                                         HxStreamCase{"Field2Of525", 525, 525, 285, 0},
                                         HxStreamCase{"Field1Of525EarlyV", 525, 265, 22, 10},
                                         HxStreamCase{"Field2Of525EarlyV", 525, 525, 285, 10},
                                         HxStreamCase{"Field1Of625", 625, 312, 23, 0},
                                         HxStreamCase{"Field2Of625", 625, 625, 336, 0}),
                         hx_case_name<HxStreamCase>);

struct HxNearestCode {
  int distance = 8;
  bool f = false;
  bool h = false;
};

HxNearestCode hx_nearest_code(unsigned pattern) {
  HxNearestCode nearest;
  for (unsigned fvh = 0; fvh < 8; ++fvh) {
    const bool f = (fvh & 4U) != 0;
    const bool h = (fvh & 1U) != 0;
    const int distance = std::popcount(pattern ^ hx_timing_code(f, (fvh & 2U) != 0, h));
    if (distance < nearest.distance) nearest = {distance, f, h};
  }
  return nearest;
}

using HxTimingCodes = ProgramTest;

// H shows as OEV, 17 clocks after an EAV. F shows on the next line, whose EAV has F=1: that starts
// a field only if the pattern was taken as F=0, and the first lines of a field have no OEH.
TEST_F(HxTimingCodes, EveryPatternIsTakenCorrectedOrIgnored) {
  std::array<int, 3> counts{};
  std::ostringstream yaml;
  yaml << "chip: hx8218\nconfig: {input: ccir656}\ntests:\n";
  for (unsigned pattern = 0x80; pattern <= 0xFF; ++pattern) {
    const HxNearestCode code = hx_nearest_code(pattern);
    const bool usable = code.distance <= 1;
    ++counts.at(static_cast<std::size_t>(std::min(code.distance, 2)));
    const auto expect_after = [&](int clocks, const char* pin, bool level) {
      yaml << "  - [{clocks: " << clocks << "}, {wait: 1us}, {expect: {pins: {" << pin << ": "
           << level << "}}}]\n";
    };
    yaml << "- name: XY " << std::hex << pattern << std::dec << "\n  steps:\n"
         << "  - bytes: [0x80, 0x10, 0xFF, 0, 0, " << pattern << ", 0x80]\n";
    expect_after(15, "OEV", false);
    expect_after(1, "OEV", usable && code.h);
    if (code.distance > 0) {
      yaml << "  - expect: {violation: timing-code-" << (usable ? "corrected" : "uncorrectable")
           << "}\n";
    }
    yaml << "  - clocks: 200\n"
         << "  - bytes: [0xFF, 0, 0, " << hx_timing_code(true, true, true) << ", 0x80]\n";
    expect_after(130, "OEH", !usable || code.f);
  }
  EXPECT_THAT(counts, testing::ElementsAre(8, 56, 64));
  const Outcome outcome = run(yaml.str());
  expect_passed(outcome);
  EXPECT_THAT(outcome.out, HasSubstr("128 passed"));
}

// ---- The output table

using HxTimes = std::vector<std::int64_t>;

// One pin's history, in nanoseconds. The first entry is its starting level.
struct HxTrace {
  HxTimes times;
  std::vector<std::uint64_t> levels;

  std::size_t first_from(std::int64_t time) const {
    return static_cast<std::size_t>(std::ranges::lower_bound(times, time) - times.begin());
  }

  std::uint64_t before(std::int64_t time) const {
    return levels.at(std::max<std::size_t>(first_from(time), 1) - 1);
  }

  std::int64_t setup(std::int64_t time) const { return time - times.at(first_from(time) - 1); }

  std::int64_t hold(std::int64_t time) const {
    const std::size_t next = first_from(time);
    return next < times.size() ? times[next] - time : std::numeric_limits<std::int64_t>::max();
  }

  HxTimes changes_to(std::uint64_t level) const {
    HxTimes found;
    for (std::size_t i = 1; i < times.size(); ++i) {
      if (levels[i] == level) found.push_back(times[i]);
    }
    return found;
  }
};

using HxPins = std::map<std::string, HxTrace>;

HxPins hx_read_pins(const std::string& vcd) {
  HxPins pins;
  const auto capture = open_capture(vcd);
  std::vector<HxTrace*> channels;
  for (const Signal& signal : capture->signals()) {
    channels.resize(std::max(channels.size(), signal.channel + 1));
    if (signal.scope == "dispsim.host" || signal.scope == "dispsim.rtl") {
      channels[signal.channel] = &pins[signal.name];
    }
  }
  while (const auto sample = capture->next()) {
    HxTrace* trace = channels[sample->channel];
    if (trace != nullptr && (trace->levels.empty() || trace->levels.back() != sample->value)) {
      trace->times.push_back(sample->time.count());
      trace->levels.push_back(sample->value);
    }
  }
  return pins;
}

// The rises of DCLK that first see HSYNC low, or that see the XY of an EAV.
HxTimes hx_line_starts(const HxPins& pins, bool by_codes) {
  const HxTrace& pin = pins.at(by_codes ? "R" : "HSYNC");
  HxTimes starts;
  std::uint64_t seen = 1;
  for (const std::int64_t rise : pins.at("DCLK").changes_to(1)) {
    seen = seen << 8U | pin.before(rise);
    if (by_codes ? (seen & 0xFFFFFF10) == 0xFF000010 : (seen & 0xFFFF) == 0x0100) {
      starts.push_back(rise);
    }
  }
  return starts;
}

struct HxOutputCase {
  const char* name;
  const char* input;
  double megahertz;
  bool pal;
  std::size_t stv_line;
};

class HxOutputTable : public ProgramTest, public testing::WithParamInterface<HxOutputCase> {
 protected:
  // Sends a field's first lines, down to the third of the picture. Forcing PAL saves a field.
  void record() {
    const HxOutputCase& format = GetParam();
    const std::string input = format.input;
    const bool by_codes = input == "ccir656";
    const std::size_t lines = format.stv_line + 2;
    std::ostringstream steps;
    if (format.pal && !by_codes) steps << "{spi_write: {register: 2, value: 0x0C}}, ";
    steps << "{clocks: 4}, {video: {picture: ramp, standard: " << (format.pal ? "pal" : "ntsc")
          << ", to_line: " << lines << "}}, {clocks: 16}";
    write("v.yaml", hx_vector(input, steps.str()));
    expect_passed(dispsim({"run", "v.yaml", "--waves", "out", "--model", "rtl"}));
    pins_ = hx_read_pins("out/hx8218-v.vcd");
    starts_ = hx_line_starts(pins_, by_codes);
    ASSERT_EQ(starts_.size(), lines);
  }

  static void expect_time(const std::string& what, std::int64_t measured, std::int64_t sheet) {
    EXPECT_NEAR(static_cast<double>(measured), static_cast<double>(sheet),
                500 / GetParam().megahertz)
        << what;
  }

  // One pulse on every line from `first_line` on, and none before.
  void expect_pulses(const std::string& pin, std::size_t first_line, std::int64_t delay,
                     std::int64_t width) const {
    const HxTrace& trace = pins_.at(pin);
    const HxTimes rises = trace.changes_to(1);
    ASSERT_EQ(rises.size(), starts_.size() - first_line) << pin;
    for (std::size_t i = 0; i < rises.size(); ++i) {
      expect_time("Hsync to " + pin, rises[i] - starts_[first_line + i], delay);
      expect_time(pin + " width", trace.hold(rises[i] + 1) + 1, width);
    }
  }

  void expect_stv() const {
    const std::size_t line = GetParam().stv_line;
    const HxTimes rises = pins_.at("STV").changes_to(1);
    const HxTimes falls = pins_.at("STV").changes_to(0);
    ASSERT_EQ(rises.size(), 1U);
    ASSERT_EQ(falls.size(), 1U);
    expect_time("STV setup", pins_.at("CKV").changes_to(1).at(line) - rises[0], 1872);
    expect_time("STV width", falls[0] - rises[0], starts_[line + 1] - starts_[line]);
  }

  // The source stage takes STH and PIXEL as DCLK falls with PE high.
  void expect_source_timing() const {
    const HxTrace& enable = pins_.at("PE");
    const HxTrace& start = pins_.at("STH");
    const HxTrace& data = pins_.at("PIXEL");
    int pixels = 0;
    for (const std::int64_t fall : pins_.at("DCLK").changes_to(0)) {
      if (enable.before(fall) == 0) continue;
      ASSERT_EQ(start.before(fall), pixels % 320 == 0 ? 1U : 0U) << "at " << fall << " ns";
      ASSERT_GE(start.setup(fall), 12) << "at " << fall << " ns";
      ASSERT_GE(start.hold(fall), 12) << "at " << fall << " ns";
      ASSERT_GE(data.setup(fall), 60) << "at " << fall << " ns";
      ASSERT_GE(data.hold(fall), 40) << "at " << fall << " ns";
      ++pixels;
    }
    EXPECT_EQ(pixels, 3 * 320);
  }

 private:
  HxPins pins_;
  HxTimes starts_;
};

TEST_P(HxOutputTable, IsMetAtThePinsToHalfAClock) {
  ASSERT_NO_FATAL_FAILURE(record());
  expect_pulses("OEV", 0, 624, 4992);
  expect_pulses("CKV", 0, 2496, 3744);
  expect_pulses("OEH", GetParam().stv_line - 2, 4368, 1248);
  expect_stv();
  expect_source_timing();
}

// The sheet counts STV's line from Vsync, which CCIR656 lacks; there it follows line 22 or 23 of
// the frame, counted from the change of F.
INSTANTIATE_TEST_SUITE_P(Hx8218, HxOutputTable,
                         testing::Values(HxOutputCase{"ParallelNtsc", "parallel-rgb", 6.4, false,
                                                      19},
                                         HxOutputCase{"ParallelPal", "parallel-rgb", 6.4, true, 27},
                                         HxOutputCase{"SerialNtsc", "serial-rgb", 19.2, false, 19},
                                         HxOutputCase{"SerialPal", "serial-rgb", 19.2, true, 27},
                                         HxOutputCase{"Ccir601Ntsc", "ccir601", 27, false, 19},
                                         HxOutputCase{"Ccir601Pal", "ccir601", 27, true, 27},
                                         HxOutputCase{"Ccir656Ntsc", "ccir656", 27, false, 19},
                                         HxOutputCase{"Ccir656Pal", "ccir656", 27, true, 23}),
                         hx_case_name<HxOutputCase>);

}  // namespace
}  // namespace dispsim
