#include "sim/chips/hx8218/board.h"

#include "sim/parts/assembly.h"

namespace dispsim::hx8218 {
namespace {

const Choices<Format> kFormats{{"parallel-rgb", Format::parallel},
                               {"serial-rgb", Format::serial},
                               {"ccir601", Format::ccir601},
                               {"ccir656", Format::ccir656}};

Pinout pinout_of(Format format) {
  const auto straps = static_cast<std::uint64_t>(format);
  const std::vector<int> depths{6, 5, 4, 3, 2};
  return Pinout({
      {.name = "DCLK",
       .about = "dot clock",
       .input = kDclk,
       .strobe = true,
       .aliases = {"CLK", "PCLK", "DOTCLK", "PIXCLK", "LLC"}},
      {.name = "HSYNC",
       .about = "line sync",
       .input = kHsync,
       .idle = 1,
       .aliases = {"HS"},
       .use = PinUse::usual},
      {.name = "VSYNC",
       .about = "field sync",
       .input = kVsync,
       .idle = 1,
       .aliases = {"VS"},
       .use = PinUse::usual},
      {.name = "ENB", .about = "data enable", .input = kEnb, .aliases = {"DE", "DEN"}},
      {.name = "R",
       .about = "red, or the byte of an 8-bit format",
       .width = 8,
       .input = kR,
       .aliases = {"RED", "D", "DATA"},
       .use = PinUse::data,
       .narrow_widths = depths},
      {.name = "G",
       .about = "green",
       .width = 8,
       .input = kG,
       .aliases = {"GREEN"},
       .use = PinUse::usual,
       .narrow_widths = depths},
      {.name = "B",
       .about = "blue",
       .width = 8,
       .input = kB,
       .aliases = {"BLUE"},
       .use = PinUse::usual,
       .narrow_widths = depths},
      {.name = "IF1", .about = "input format, low bit", .input = kIf1, .idle = straps & 1},
      {.name = "IF2", .about = "input format, high bit", .input = kIf2, .idle = straps >> 1},
      {.name = "UD", .about = "1 flips the picture", .input = kUd},
      {.name = "LRC", .about = "0 mirrors the picture", .input = kLrc, .idle = 1},
      {.name = "RESET",
       .about = "active low",
       .input = kReset,
       .idle = 1,
       .aliases = {"RST", "RES", "RESETB"}},
      {.name = "SPENA",
       .about = "SPI enable, active low",
       .input = kSpena,
       .idle = 1,
       .aliases = {"CS"}},
      {.name = "SPCL",
       .about = "SPI clock",
       .input = kSpcl,
       .idle = 1,
       .aliases = {"SPCK", "SCK", "SCL"}},
      {.name = "SPDA",
       .about = "SPI data",
       .input = kSpda,
       .output = kSpdaOut,
       .aliases = {"SDA", "MOSI"},
       // SPCL clocks it, so no count of DCLK's clocks can excuse it.
       .access = Delay{},
       .release = Delay{},
       .starts_access = Edges::both(kSpcl.mask() | kSpena.mask())},
      {.name = "POL", .about = "polarity of the drive", .output = kPol, .answers_host = true},
      {.name = "NPC", .about = "1 NTSC, 0 PAL", .output = kNpc, .answers_host = true},
      {.name = "STH", .about = "to the source driver: first pixel of a line", .output = kSth},
      {.name = "PE", .about = "to the source driver: clock enable", .output = kPe},
      {.name = "PIXEL",
       .about = "to the source driver: pixel data, with red in the top byte",
       .width = 24,
       .output = kPixel},
      {.name = "OEH", .about = "to the source driver: line latch", .output = kOeh},
      {.name = "MIRROR", .about = "to the source driver: fill from the right", .output = kMirror},
      {.name = "STV", .about = "to the gate driver: start of a field", .output = kStv},
      {.name = "CKV", .about = "to the gate driver: shift clock", .output = kCkv},
      {.name = "OEV", .about = "to the gate driver: all rows off", .output = kOev},
      {.name = "UP", .about = "to the gate driver: shift from the bottom", .output = kUp},
  });
}

}  // namespace

Settings settings_of(const Config& config) { return {config.choice("input", kFormats)}; }

Board describe_board(const Settings& settings) {
  return {.pinout = pinout_of(settings.format), .clocking = settings.clocking};
}

ChipType chip() {
  ChipType type{
      .name = "hx8218",
      .about = "320x240 TFT timing controller, with an HX8615 gate driver",
      .config = {{"input", kFormats.names(),
                  "the video input format, which sets the levels of IF2 and IF1"}},
      .screen_entries = {"picture", "pixels", "tolerance"},
      .steps = {{"video",
                 "{picture, fields, standard, mode, horizontal, vertical, ...}: send fields"},
                {"bytes", "BYTES: send these on R, one in each clock"},
                {"clocks", "N: send clocks with the other pins as they are"},
                {"spi_write", "{register, value}: write an SPI register"},
                {"spi_read", "{register, value}: read an SPI register and expect this value"},
                {"reset", "TIME: hold RESET low"},
                {"host", "{timing: relaxed|minimum}: set the bus timing of later steps"}},
      .rules = rule::all(),
  };
  return assemble(std::move(type), settings_of);
}

}  // namespace dispsim::hx8218
