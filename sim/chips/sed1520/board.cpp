#include "sim/chips/sed1520/board.h"

#include "sim/parts/assembly.h"

#include <fmt/core.h>

#include <cstdlib>
#include <utility>

namespace dispsim::sed1520 {
namespace {

using model::Role;

constexpr int kSed1520Segments = 61;

struct Layout {
  std::vector<Role> roles;
  int spare_segments = 0;  // of each chip
};

const Choices<Layout> kPanels{{"122x32", {{Role::master, Role::slave}}},
                              {"61x16", {{Role::master}}},
                              {"141x16", {{Role::master, Role::sed1521}}},
                              {"202x32", {{Role::master, Role::sed1521, Role::slave}}},
                              {"120x32", {{Role::master, Role::slave}, 1}}};
// A bit for each chip.
const Choices<unsigned> kMirrors{
    {"none", 0b000}, {"all", 0b111}, {"1", 0b001}, {"2", 0b010}, {"3", 0b100}};
const Choices<model::Clock> kClocks{{"oa", model::Clock::oa}, {"aa", model::Clock::aa}};
const Choices<model::Variant> kVariants{{"izd1520", model::Variant::izd1520},
                                        {"sbn1661", model::Variant::sbn1661}};

std::int64_t fr_delay_of(const Config& config) {
  const Value& value = config.value("fr_delay");
  const bool early = value.text().starts_with('-');
  const Time delay = parse_time(value.text().substr(early ? 1 : 0), value.place());
  if (delay > std::chrono::microseconds{2}) value.fail("fr_delay must lie between -2us and 2us");
  const Clocking clocking{.tick_hertz = 0, .clock_hertz = config.core_hertz()};
  const auto clocks = static_cast<std::int64_t>(clocking.clock_at(delay));
  return early ? -clocks : clocks;
}

// CL passes through a synchroniser like any host pin, so ticks need no delay. A line that starts
// during a write waits until the byte has reached all eight of its lines.
Clocking clocking_of(const Config& config, const Settings& settings) {
  const Clocking clock{.tick_hertz = 0, .clock_hertz = config.core_hertz()};
  const std::uint64_t latency = std::max<std::uint64_t>(8, clock.hold_off() + 4);  // CL has one too
  return {.tick_hertz = settings.model.clock == model::Clock::aa ? 2'000U : 18'000U,
          .half_ticks = true,
          .tick_delay = 0,
          .tick_latency = latency + static_cast<std::uint64_t>(std::abs(settings.fr_delay)),
          .pin_latency = std::max<std::uint64_t>(12, clock.hold_off() + 6),
          .clock_hertz = config.core_hertz()};
}

// RW is a strobe, WR, only on the 80 bus.
std::vector<Strobes> strobes_of(const Settings& settings) {
  std::vector<Strobes> strobes;
  for (const Site& site : settings.sites) {
    strobes.push_back({.chip = strobes.size(),
                       .strobes = site.e.mask() | kRes.mask(),
                       .held = kBus | kRw.mask() | (site.cs ? site.cs->mask() : 0),
                       .least_hold_off = kLeastHoldOff,
                       .also = kRw.mask(),
                       .while_low = kRes.mask()});
  }
  return strobes;
}

Pinout pinout_of(const Settings& settings) {
  const std::size_t chips = settings.sites.size();
  const bool has_cs = settings.model.clock == model::Clock::aa;
  std::vector<Pin> pins{
      {.name = "A0",
       .about = "0 command or status, 1 data",
       .input = kA0,
       .aliases = {"RS", "DC", "DI", "CD"},
       .use = PinUse::usual},
      {.name = "RW",
       .about = "0 write, 1 read; WR on the 80 bus",
       .input = kRw,
       .other_name = "WR",
       .aliases = {"RNW"},
       .other_idle = 1},
      {.name = "RES",
       .about = "either edge resets the chip; the level after it chooses the 68 bus (1) or the 80 "
                "bus (0)",
       .input = kRes,
       .idle = 1,
       .aliases = {"RST", "RESET"},
       .other_idle = 0},
      {.name = "DB",
       .about = "data bus",
       .width = 8,
       .input = kDb,
       .output = kDbOut,
       .idle = 0xFF,
       .aliases = {"D", "DATA", "DAT"},
       // A read that starts as a write ends must wait for that write to act.
       .access = Delay{kAccessTime, 4},
       .release = Delay{kReleaseTime, 0},
       .starts_access = Edges::both(~kDb.mask()),
       .use = PinUse::data}};

  for (std::size_t i = 0; i < chips; ++i) {
    const Site& site = settings.sites[i];
    const std::string number = chips > 1 ? std::to_string(i + 1) : "";
    if (i == 0 || !has_cs) {
      const std::string suffix = has_cs ? "" : number;
      pins.push_back({.name = "E" + suffix,
                      .about = "strobe; RD on the 80 bus",
                      .input = site.e,
                      .strobe = true,
                      .other_name = "RD" + suffix,
                      .aliases = {"EN" + suffix, "ENABLE" + suffix},
                      .other_idle = 1});
    }
    if (site.cs)
      pins.push_back({.name = "CS" + number, .about = "chip select, active low", .input = site.cs});
  }

  pins.push_back({.name = "CL", .about = "display clock", .output = kCl});
  pins.push_back({.name = "FR", .about = "polarity of the LCD drive", .output = kFr});
  for (const auto& [name, word] : {std::pair{"CL", kClOe}, std::pair{"FR", kFrOe}}) {
    pins.push_back({.name = fmt::format("{}_OE", name),
                    .about = fmt::format("a bit for each chip, which is 1 if it drives {}", name),
                    .width = static_cast<int>(chips),
                    .output = word});
  }
  pins.push_back({.name = "SAVE",
                  .about = "a bit for each chip, which is 1 while that chip is in power save",
                  .width = static_cast<int>(chips),
                  .output = kSave});
  for (std::size_t i = 0; i < chips; ++i) {
    const Site& site = settings.sites[i];
    const std::string seg = fmt::format("U{}_SEG", i + 1);
    pins.push_back({.name = seg,
                    .about = "segments; 1 is on",
                    .width = std::min(site.segments, 64),
                    .output = site.seg});
    if (site.role == Role::sed1521) {
      pins.push_back({.name = seg,
                      .about = "the remaining segments",
                      .width = kColumns - 64,
                      .output = site.seg + 1,
                      .first_number = 64});
    } else {
      pins.push_back({.name = fmt::format("U{}_COM", i + 1),
                      .about = "commons; 1 is selected",
                      .width = kCommons,
                      .output = site.seg + 1});
    }
  }
  return Pinout(std::move(pins));
}

}  // namespace

Settings settings_of(const Config& config) {
  const auto [roles, spare_segments] = config.choice("panel", kPanels);
  const unsigned mirrored = config.choice("mirror", kMirrors);
  if (mirrored != 0 && (mirrored & low_bits(static_cast<int>(roles.size()))) == 0)
    config.value("mirror").fail("this panel has " + counted(roles.size(), "chip"));
  const model::Clock clock = config.choice("clock", kClocks);
  const bool has_cs = clock == model::Clock::aa;

  Settings settings{{roles, clock, config.choice("variant", kVariants)},
                    {},
                    0,
                    roles.back() == Role::slave ? 2 * kCommons : kCommons,
                    has_cs ? 32U : 256U};
  for (const Role role : roles) {
    const int number = static_cast<int>(settings.sites.size());
    const int segments = role == Role::sed1521 ? kColumns : kSed1520Segments;
    settings.sites.push_back({role,
                              {kFirstEShift + (has_cs ? 0 : number)},
                              has_cs || role == Role::sed1521
                                  ? std::optional(Field{kFirstCsShift + number})
                                  : std::nullopt,
                              settings.width,
                              segments,
                              seg_word(settings.sites.size()),
                              segments - spare_segments,
                              (mirrored >> number & 1) != 0});
    settings.width += settings.sites.back().shown;
  }
  settings.fr_delay = fr_delay_of(config);
  settings.fr_delay_place = config.value("fr_delay").place();
  settings.clocking = clocking_of(config, settings);
  return settings;
}

Board describe_board(const Settings& settings) {
  const std::uint64_t longest_line = settings.frame_ticks / 16;
  const std::uint64_t margin = settings.model.clock == model::Clock::aa ? 3 : longest_line + 2;
  Board board{.pinout = pinout_of(settings),
              .clocking = settings.clocking,
              .strobes = strobes_of(settings),
              .frame_time = settings.clocking.duration(2 * settings.frame_ticks + margin),
              .warm_up = settings.clocking.duration(3)};
  if (settings.fr_delay != 0) {
    board.rtl_only.emplace(settings.fr_delay_place,
                           "the golden model has no wire delays; run this with --model rtl");
  }
  return board;
}

ChipType chip() {
  ChipType type{
      .name = "sed1520",
      .about = "graphic LCD controller (SED1520, SED1521, IZD1520, SBN1661G)",
      .config = {{.name = "panel",
                  .values = kPanels.names(),
                  .about = "width and height in dots",
                  .changes_pins = true},
                 {.name = "clock",
                  .values = kClocks.names(),
                  .about = "oa has an 18 kHz oscillator and no CS pin; aa takes a 2 kHz clock on "
                           "CL and has CS",
                  .changes_pins = true},
                 {"variant", kVariants.names(), "which maker's part is modelled"},
                 {.name = "fr_delay",
                  .values = {"0ns", "200ns", "2us", "-2us", "30ns", "-30ns"},
                  .about = "how long after CL the FR signal reaches the slaves, from -2us to 2us; "
                           "a delay needs --model rtl",
                  .open = true,
                  .rtl_only = true},
                 {.name = "mirror",
                  .values = kMirrors.names(),
                  .about = "the chips whose segments run from right to left on the glass",
                  .is_extra = true}},
      .screen_entries = {"dots", "picture"},
      .steps = {{"init", "{bus: 68|80}: reset, set the duty and turn the display on"},
                {"reset", "68|80: pulse RES, choosing the bus"},
                {"select", "N, a list, or all: choose which chips the later steps go to"},
                {"command", "BYTES: write commands"},
                {"data", "BYTES: write data"},
                {"read", "BYTES: read data and expect it; 'any' is not checked"},
                {"status", "{busy, adc, off, reset}: read the status and expect these bits"},
                {"wait_ready", "TIME: poll BUSY until it is 0, for at most this long"},
                {"draw", "FILE: write a PNG or .dots picture to the whole panel"},
                {"host", "{timing: relaxed|minimum}: set the bus timing of later steps"}},
      .rules = rule::all(),
  };
  return assemble(std::move(type), settings_of);
}

}  // namespace dispsim::sed1520
