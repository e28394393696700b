#include "sim/chips/w33d0160/board.h"

#include "sim/parts/assembly.h"

#include <utility>

namespace dispsim::w33d0160 {
namespace {

const Choices<model::Overrun> kOverruns{{"shift", model::Overrun::shift},
                                        {"wrap", model::Overrun::wrap}};
const Choices<unsigned> kFrameHertz{{"32Hz", 32}, {"16Hz", 16}, {"64Hz", 64}};
const Choices<bool> kIsHigh{{"high", true}, {"low", false}};
const Choices<bool> kIsOn{{"on", true}, {"off", false}};
const Choices<std::size_t> kChipsOfPanel{{"20", 1}, {"40", 2}};

std::vector<Strobes> strobes_of(const Settings& settings) {
  std::vector<Strobes> strobes;
  for (std::size_t chip = 0; chip < settings.chips; ++chip) {
    strobes.push_back({.chip = chip, .strobes = kWclk[chip].mask()});
    strobes.push_back({.chip = chip, .strobes = kRclk.mask()});
  }
  return strobes;
}

Pinout pinout_of(const Settings& settings) {
  std::vector<Pin> pins{
      {.name = "WCLK",
       .about = "write clock",
       .input = kWclk[0],
       .idle = 1,
       .strobe = true,
       .aliases = {"WCLK1", "WCK"}},
      {.name = "WDATA",
       .about = "write data",
       .input = kWdata,
       .aliases = {"WDAT", "MOSI", "DIN"},
       .use = PinUse::data},
      {.name = "RCLK", .about = "read clock", .input = kRclk, .idle = 1, .aliases = {"RCK"}},
      {.name = "MS",
       .about = "mode select; its active level selects normal mode",
       .input = kMs,
       .idle = 1},
      {.name = "MODE",
       .about = "the key that chooses which field of the time to set",
       .input = kMode},
      {.name = "SET", .about = "the key that adds one to the chosen field", .input = kSet},
      {.name = "RST",
       .about = "reset, active low",
       .input = kRst,
       .idle = 1,
       .aliases = {"RESET", "RES"}},
      {.name = "H12", .about = "1 for 12 hours, 0 for 24", .input = kH12, .aliases = {"1224"}},
      {.name = "RDATA",
       .about = "read data",
       .output = kRdata,
       .answers_host = true,
       // An edge of MS or WCLK that comes with the fall costs the core a second clock.
       .access = Delay{kDataWindow, 2},
       .starts_access = {.falls = kRclk.mask()}},
      {.name = "WFG", .about = "1 Hz", .output = kWfg, .answers_host = true}};
  if (settings.chips > 1)
    pins.push_back(
        {.name = "WCLK2", .about = "the slave's write clock", .input = kWclk[1], .idle = 1});
  for (std::size_t i = 0; i < settings.chips; ++i) {
    const std::string unit = i == 0 ? "" : "U2_";
    const std::size_t at = i * kDrivePins;
    pins.push_back({.name = unit + "COM",
                    .about = "commons; 1 is selected",
                    .width = 4,
                    .output = kCom + at,
                    .first_number = 1});
    pins.push_back({.name = unit + "SEG",
                    .about = "segments; 1 is on",
                    .width = 40,
                    .output = kSeg + at,
                    .first_number = 1});
    pins.push_back(
        {.name = unit + "POL", .about = "polarity of the LCD drive", .output = kPol + at});
  }
  return Pinout(std::move(pins));
}

}  // namespace

Settings settings_of(const Config& config) {
  return {{.overrun = config.choice("overrun", kOverruns),
           .frame_hertz = config.choice("frame", kFrameHertz),
           .ms_active_high = config.choice("ms_active", kIsHigh),
           .leading_zero = config.choice("leading_zero", kIsOn)},
          config.choice("panel", kChipsOfPanel),
          // The core takes a pin before a tick on the same clock, so ticks come a clock sooner.
          {.tick_hertz = kTickHertz, .tick_delay = 2, .clock_hertz = config.core_hertz()}};
}

Board describe_board(const Settings& settings) {
  return {.pinout = pinout_of(settings),
          .clocking = settings.clocking,
          .strobes = strobes_of(settings),
          .frame_time = settings.clocking.duration(settings.frame_ticks() + 1),
          .warm_up = std::chrono::seconds{2},
          .changes_unprompted = true};
}

ChipType chip() {
  ChipType type{
      .name = "w33d0160",
      .about = "20-digit LCD driver with a real-time clock",
      .config = {{"overrun", kOverruns.names(),
                  "whether a 169th bit shifts all the others, or wraps round to the first dot"},
                 {"frame", kFrameHertz.names(), "frame rate"},
                 {"ms_active", kIsHigh.names(), "the level of MS for normal mode"},
                 {"leading_zero", kIsOn.names(),
                  "whether the hour, minute and second show a leading zero"},
                 {"panel", kChipsOfPanel.names(),
                  "the number of digits; 40 takes two chips, a master and a slave"}},
      .screen_entries = {"text", "segments"},
      .steps = {{"write", "{digits, blank, hide_clock, chip}: write all 168 bits"},
                {"bits", "\"1011\" or {chip, bits}: write just these bits"},
                {"read", "{month, day, hour, minute, second, leap}: read the time and expect it"},
                {"read_bits", "\"1000\": read this many bits and expect them"},
                {"press", "KEYS or {keys, bounce}: press these keys"},
                {"release", "KEYS or {keys, bounce}: release these keys"},
                {"tap", "KEYS: press each key for 40 ms, then release it for 40 ms"},
                {"set_time", "{month, day, hour, minute, leap}: set the clock with the keys"},
                {"host", "{timing: relaxed|minimum}: set the bus timing of later steps"}},
      .rules = rule::all(),
  };
  return assemble(std::move(type), settings_of);
}

}  // namespace dispsim::w33d0160
