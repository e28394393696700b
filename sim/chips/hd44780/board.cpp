#include "sim/chips/hd44780/board.h"

#include "sim/chips/hd44780/pair.h"
#include "sim/parts/assembly.h"

namespace dispsim::hd44780 {
namespace {

using namespace std::chrono_literals;

struct Part {
  model::Variant variant;
  StrobeTiming::Limits bus;
};

const Choices<Part> kVariants{{"splc780d1",
                               {model::Variant::splc780d1,
                                {.cycle = 400ns,
                                 .write_width = 150ns,
                                 .read_width = 150ns,
                                 .address_setup = 30ns,
                                 .address_hold = 10ns,
                                 .data_setup = 40ns,
                                 .data_hold = 10ns}}},
                              {"hd44780u",
                               {model::Variant::hd44780u,
                                {.cycle = 500ns,
                                 .write_width = 230ns,
                                 .read_width = 230ns,
                                 .address_setup = 40ns,
                                 .address_hold = 10ns,
                                 .data_setup = 80ns,
                                 .data_hold = 10ns}}}};
const Choices<model::Rom> kRoms{{"A00", model::Rom::a00}, {"A02", model::Rom::a02}};

// The rest of a frame in the old duty, a frame in the new one, and the row in the shift register.
constexpr std::uint64_t kLookTicks = 2 * kLongestFrameTicks + 500;

void add_drive_pins(const std::string& chip, std::size_t offset, std::vector<Pin>& pins) {
  pins.insert(
      pins.end(),
      {{.name = chip + "COM",
        .about = "commons; 1 is selected",
        .width = 16,
        .output = kCom + offset,
        .first_number = 1},
       {.name = chip + "SEG",
        .about = "segments; 1 is on",
        .width = 40,
        .output = kSeg + offset,
        .first_number = 1},
       {.name = chip + "M", .about = "polarity of the LCD drive", .output = kM + offset},
       {.name = chip + "CL1", .about = "extension drivers: latch clock", .output = kCl1 + offset},
       {.name = chip + "CL2", .about = "extension drivers: shift clock", .output = kCl2 + offset},
       {.name = chip + "D", .about = "extension drivers: data", .output = kD + offset}});
}

Pin strobe_pin(const std::string& number, Field field) {
  return {.name = "E" + number,
          .about = "strobe; a write is taken as it falls",
          .input = field,
          .strobe = true,
          .aliases = {"EN" + number, "ENA" + number, "ENABLE" + number}};
}

Pinout module_pins(bool two_chips) {
  std::vector<Pin> pins{
      {.name = "RS",
       .about = "0 instruction or status, 1 data",
       .input = kRs,
       .aliases = {"A0", "DC", "DI"},
       .use = PinUse::usual},
      {.name = "RW", .about = "0 write, 1 read", .input = kRw, .aliases = {"RNW"}},
      strobe_pin(two_chips ? "1" : "", kE)};
  if (two_chips) pins.push_back(strobe_pin("2", kE2));
  pins.push_back({.name = "DB",
                  .about = "data bus, pulled up",
                  .width = 8,
                  .input = kDb,
                  .output = kDbOut,
                  .idle = 0xFF,
                  .aliases = {"D", "DATA", "DAT", "BUS", "DQ"},
                  .access = Delay{kAccessTime, 3},
                  .starts_access = Edges::both(~kDb.mask()),
                  .use = PinUse::data,
                  .narrow_widths = {4}});
  add_drive_pins("", 0, pins);
  if (two_chips) add_drive_pins("U2_", kSecondChip, pins);
  return Pinout(std::move(pins));
}

}  // namespace

Settings settings_of(const Config& config) {
  const Value& fosc = config.value("fosc");
  const std::uint64_t hertz = parse_hertz(fosc.text(), fosc.place());
  if (hertz < 10'000 || hertz > 1'000'000) fosc.fail("fosc must lie between 10kHz and 1MHz");
  const Part part = config.choice("variant", kVariants);
  const Geometry geometry = Geometry::parse(config.value("panel"));
  return {.geometry = geometry,
          .variant = part.variant,
          .rom = config.choice("rom", kRoms),
          .clocking = {.tick_hertz = hertz,
                       .half_ticks = true,
                       .clock_hertz = config.core_hertz(),
                       .longest_answer = model::kPowerOnTicks + model::kExecutionTicks},
          .bus = part.bus,
          .backpack = backpack::settings_of(config, geometry.two_chips())};
}

Board describe_board(const Settings& settings) {
  const bool two_chips = settings.geometry.two_chips();
  Board board{.pinout = module_pins(two_chips),
              .clocking = settings.clocking,
              .strobes = {{.strobes = kE.mask(), .held = kBus}},
              .frame_time = settings.clocking.duration(kLookTicks),
              .warm_up = kPowerOnWait + settings.clocking.duration(model::kPowerOnTicks),
              .power_on_wait = kPowerOnWait};
  if (two_chips) board.strobes.push_back({.chip = 1, .strobes = kE2.mask(), .held = kBus});
  if (settings.backpack) backpack::fit(*settings.backpack, board);
  return board;
}

Reference make_reference(const Settings& settings, Levels at_power_on) {
  return {make_golden(settings, at_power_on), settings.geometry.two_chips()
                                                  ? make_rules_of_pair(settings, at_power_on)
                                                  : make_rules(settings, "E", at_power_on)};
}

ChipType chip() {
  ChipType type{
      .name = "hd44780",
      .about = "character LCD controller (HD44780U, SPLC780D1)",
      .config = {{.name = "panel",
                  .values = {"16x2", "8x1", "16x1", "16x1-split", "16x4", "20x2", "20x4", "40x2",
                             "40x4", "80x1"},
                  .about = "columns and rows. Any size up to 80x1, 40x2 or 20x4 works; 40x4 has "
                           "two strobes, E1 and E2",
                  .open = true,
                  .changes_pins = true},
                 {"variant", kVariants.names(), "which maker's part is modelled"},
                 {"rom", kRoms.names(), "the character ROM; A00 is Japanese and A02 is European"},
                 {"fosc",
                  {"270kHz", "190kHz", "350kHz"},
                  "the oscillator's rate. These are the typical, slowest and fastest; any from "
                  "10kHz to 1MHz works",
                  true}},
      .screen_entries = {"text", "dots"},
      .steps = {{"init", "{bus: 8|4, lines: 1|2, font: 5x8|5x10}: initialise by instruction"},
                {"command", "BYTES: write instructions"},
                {"data", "BYTES or TEXT: write data"},
                {"read", "BYTES or TEXT: read data and expect it"},
                {"status", "{busy: 0|1, address: N}: read BF and AC and expect them"},
                {"wait_ready", "TIME: poll BF until it is 0, for at most this long"},
                {"nibble", "N: write four bits of an instruction on DB7-4, with one strobe"},
                {"select", "1, 2 or all: choose which chips of a 40x4 panel the later steps go to"},
                {"host",
                 "{bus: 8|4, pace: delay|poll|none, timing: relaxed|minimum}: set how later steps "
                 "drive the bus"}},
      .rules = rule::all(),
  };
  backpack::extend(type);
  return assemble(std::move(type), settings_of);
}

}  // namespace dispsim::hd44780
