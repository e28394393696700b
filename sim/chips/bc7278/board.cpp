#include "sim/chips/bc7278/board.h"

#include "sim/parts/assembly.h"

namespace dispsim::bc7278 {
namespace {

Pinout module_pins() {
  return Pinout({
      {.name = "CLK",
       .about = "SPI clock",
       .input = kClk,
       .idle = 1,
       .strobe = true,
       .aliases = {"SCK", "SCLK", "SCL", "CLOCK"}},
      {.name = "MOSI",
       .about = "SPI data to the chip",
       .input = kMosi,
       .aliases = {"SDI", "DIN", "DI", "COPI", "DATA"},
       .use = PinUse::data},
      {.name = "S", .about = "the keys; 1 is pressed", .width = 16, .input = kSwitches},
      {.name = "MISO",
       .about = "SPI data from the chip: the key map",
       .output = kMiso,
       .answers_host = true},
      {.name = "KEY",
       .about = "changes level when a key is pressed or released",
       .output = kKey,
       .answers_host = true},
      {.name = "DIG", .about = "digit cathodes, active low", .width = 4, .output = kDig},
      {.name = "SEG",
       .about = "segment pins A-G and DP; 1 is driven high",
       .width = 8,
       .output = kSeg,
       .bit_names = {"A", "B", "C", "D", "E", "F", "G", "DP"}},
      {.name = "SEG_OE",
       .about = "1 where the chip drives a segment pin",
       .width = 8,
       .output = kSegOe},
  });
}

}  // namespace

// A tick changes the row, whose columns then take three more clocks to cross their synchroniser.
Settings settings_of(const Config& config) {
  return {{.tick_hertz = 4'000, .tick_latency = 6, .clock_hertz = config.core_hertz()}};
}

Board describe_board(const Settings& settings) {
  return {.pinout = module_pins(),
          .clocking = settings.clocking,
          .strobes = {{.strobes = kClk.mask()}},
          .frame_time = settings.clocking.duration(kScanTicks + 1),
          .warm_up = settings.clocking.duration(2 * kScanTicks),
          .changes_unprompted = true};
}

ChipType chip() {
  ChipType type{
      .name = "bc7278",
      .about = "four-digit LED driver with a 16-key keypad",
      .config = {},
      .screen_entries = {"text", "segments"},
      .steps = {{"command", "[ADDRESS, DATA, ...]: send commands"},
                {"bits", "\"0101\": send just these bits"},
                {"keys",
                 "[KEY, ...] or a raw map: read the key map and expect these keys to be down"},
                {"press", "KEYS or {keys, bounce}: press these keys"},
                {"release", "KEYS or {keys, bounce}: release these keys"},
                {"host", "{clock: 50kHz}: set the rate of CLK for later steps"}},
      .rules = rule::all(),
  };
  return assemble(std::move(type), settings_of);
}

}  // namespace dispsim::bc7278
