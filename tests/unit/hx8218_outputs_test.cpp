// The HX8218 datasheet's output times, as measured at the pins.
#include <algorithm>
#include <cmath>
#include <cstdint>
#include <limits>
#include <map>
#include <sstream>
#include <vector>

#include "sim/captures/capture.h"
#include "tests/unit/hx8218.h"

namespace dispsim {
namespace {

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
    channels.resize(std::max(channels.size(), signal.bits[0].channel + 1));
    if (signal.scope == "dispsim.host" || signal.scope == "dispsim.rtl") {
      channels[signal.bits[0].channel] = &pins[signal.name];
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
