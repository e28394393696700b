// The HX8218's colours against the exact BT.601 matrix, from patterns and from raw BT.656 streams.
#include <algorithm>
#include <array>
#include <cmath>

#include "sim/base/png.h"
#include "tests/unit/hx8218.h"

namespace dispsim {
namespace {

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

}  // namespace
}  // namespace dispsim
