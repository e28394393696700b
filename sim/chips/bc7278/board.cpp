#include "sim/chips/bc7278/board.h"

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
       .aliases = {"SDI", "DIN", "DI", "COPI", "DATA"}},
      {.name = "S", .about = "the switches; 1 is closed", .width = 16, .input = kSwitches},
      {.name = "MISO", .about = "SPI data from the chip: the key map", .output = kMiso},
      {.name = "KEY", .about = "flips when the key map changes", .output = kKey},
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

Module::Module()
    : Board(module_pins(), kClocking,
            {kClocking.duration(kScanTicks + 1), kClocking.duration(2 * kScanTicks)}) {}

Chip chip() {
  return {
      .name = "bc7278",
      .about = "four-digit LED driver with a 16-key keypad",
      .config = {},
      .screen_keys = {"text", "segments"},
      .steps = {{"command", "[ADDRESS, DATA, ...]: send commands"},
                {"bits", "\"0101\": send just these bits"},
                {"keys", "[KEY, ...] or a raw map: read the key map and expect it"},
                {"press", "KEYS or {keys, bounce}: close switches"},
                {"release", "KEYS or {keys, bounce}: open switches"},
                {"host", "{clock: 50kHz}"}},
      .rules = {{"clock-rate", "CLK above 64 kHz"},
                {"t1-too-short", "too little time between the address and the data"},
                {"t2-too-short", "too little time between commands"},
                {"command-cut-off", "the interface reset dropped part of a command"}},
      .hints = {{"ignored-command", "an unused address or an out-of-range target"}},
      .make_board = [](const Config&) { return std::make_unique<Module>(); },
      .make_random_host = make_random_host,
      .episode_operations = 2'000,
  };
}

}  // namespace dispsim::bc7278
