// The host steps: a small driver for the panel, which works the pins with legal timing.
#include <fmt/core.h>

#include <array>
#include <utility>

#include "sim/base/picture.h"
#include "sim/bench/bench.h"
#include "sim/chips/sed1520/board.h"
#include "sim/parts/bus_cycle.h"

namespace dispsim::sed1520 {

class Host final : public HostSteps {
 public:
  Host(const Settings& settings, const Board& board)
      : settings_(settings), clocking_(board.clocking), db_(board.pinout.output(kDbOut)) {}

  Action compile(const std::string& step, const Value& argument) override {
    const Choices<bool> is_68{{"68", true}, {"80", false}};
    if (step == "init") {
      return [this, bus_68 = Fields(argument, {"bus"}).choice("bus", is_68)](Bench& bench) {
        initialise(bench, bus_68);
      };
    }
    if (step == "reset") {
      return [this, bus_68 = argument.choice("bus", is_68)](Bench& bench) { reset(bench, bus_68); };
    }
    if (step == "select")
      return [this, chips = parse_chips(argument)](Bench&) {
        selected_ = chips;
        chosen_ = true;
      };
    if (step == "host") {
      return
          [this, minimum = parse_minimum_timing(argument)](Bench&) { minimum_timing_ = minimum; };
    }
    if (step == "wait_ready") {
      return [this, limit = argument.time()](Bench& bench) {
        poll(bench, limit, "BUSY", [&] { return (access(bench, false) & 0x80) != 0; });
      };
    }
    if (step == "read") return compile_read(argument);
    if (step == "status") return compile_status(argument);
    if (step == "draw") return compile_draw(argument);
    return [this, a0 = step == "data", bytes = argument.bytes()](Bench& bench) {
      for (const std::uint8_t byte : bytes) access(bench, a0, byte);
    };
  }

 private:
  static constexpr Time kResetPulse{1000};
  static constexpr std::uint8_t kDuty16 = 0xA8;
  static constexpr std::uint8_t kDuty32 = 0xA9;
  static constexpr std::uint8_t kDisplayOn = 0xAF;
  static constexpr std::uint8_t kPage = 0xB8;

  unsigned all_chips() const { return (1U << settings_.sites.size()) - 1; }

  PinSetting chip_select(const Site& site, std::uint64_t level) const {
    return site.cs && settings_.selects_by_cs() ? PinSetting::to(*site.cs, level) : PinSetting{};
  }

  unsigned parse_chips(const Value& argument) const {
    unsigned chips = 0;
    for (const Value& chip : argument.one_or_many()) {
      if (lower(chip.text()) == "all") return all_chips();
      const std::uint64_t number = chip.number(UINT64_MAX);
      if (number < 1 || number > settings_.sites.size()) {
        chip.fail(fmt::format("this panel has {}, numbered from 1",
                              counted(settings_.sites.size(), "chip")));
      }
      chips |= 1U << (number - 1);
    }
    return chips;
  }

  Action compile_read(const Value& argument) {
    std::vector<std::optional<std::uint64_t>> bytes;
    for (const Value& byte : argument.one_or_many()) {
      bytes.push_back(lower(byte.text()) == "any" ? std::nullopt
                                                  : std::optional(byte.number(0xFF)));
    }
    return [this, bytes](Bench& bench) {
      for (std::size_t i = 0; i < bytes.size(); ++i) {
        bench.expect(fmt::format("byte {}", i + 1), bytes[i], access(bench, true), 8);
      }
    };
  }

  Action compile_status(const Value& argument) {
    const Strings keys{"busy", "adc", "off", "reset"};  // from bit 7 down
    const Fields fields(argument, keys);
    std::array<std::optional<std::uint64_t>, 4> wanted;
    for (std::size_t i = 0; i < keys.size(); ++i) wanted[i] = fields.number(keys[i], 1);
    return [this, keys, wanted](Bench& bench) {
      const unsigned status = access(bench, false);
      for (std::size_t i = 0; i < keys.size(); ++i)
        bench.expect(keys[i], wanted[i], status >> (7 - i) & 1, 1);
    };
  }

  Action compile_draw(const Value& argument) {
    const Strings dots = load_dots(argument);
    if (std::ssize(dots) != settings_.height || std::ssize(dots.front()) != settings_.width) {
      argument.fail(fmt::format("this picture is {}x{}, and the panel {}x{}", dots.front().size(),
                                dots.size(), settings_.width, settings_.height));
    }
    return [this, dots](Bench& bench) {
      const unsigned selected = selected_;
      const bool chosen = std::exchange(chosen_, true);
      for (std::size_t i = 0; i < settings_.sites.size(); ++i) {
        selected_ = 1U << i;
        for (std::size_t page = 0; page < dots.size() / kPageHeight; ++page)
          draw_page(bench, dots, settings_.sites[i], page);
      }
      selected_ = selected;
      chosen_ = chosen;
    };
  }

  void draw_page(Bench& bench, const Strings& dots, const Site& site, std::size_t page) {
    access(bench, false, kPage | page);
    access(bench, false, 0);
    for (int segment = 0; segment < site.shown; ++segment) {
      const int x = site.x_of(segment);
      unsigned byte = 0;
      for (std::size_t bit = 0; bit < kPageHeight; ++bit) {
        if (dots[page * kPageHeight + bit][static_cast<std::size_t>(x)] == '#') byte |= 1U << bit;
      }
      access(bench, true, byte);
    }
  }

  void initialise(Bench& bench, bool bus_68) {
    reset(bench, bus_68);
    selected_ = all_chips();
    access(bench, false, settings_.height > kCommons ? kDuty32 : kDuty16);
    access(bench, false, kDisplayOn);
    access(bench, false, kPage);
    selected_ = 1;
    chosen_ = false;
  }

  // The strobes change together with RES, so that the chips do not take that for an access.
  void reset(Bench& bench, bool bus_68) {
    for (const bool level : {!bus_68, bus_68}) {
      PinSetting parked = PinSetting::to(kRes, level ? 1 : 0) | PinSetting::to(kRw, level ? 0 : 1) |
                          PinSetting::release(kDb);
      for (const Site& site : settings_.sites) {
        parked = parked | PinSetting::to(site.e, level ? 0 : 1) | chip_select(site, 1);
      }
      if (kRes.high(bench.levels()) != level) bench.set(parked);
      bench.wait(kResetPulse);
    }
    bus_68_ = bus_68;
    bench.wait(clocking_.duration(2));
    bench.note_paced_wait();
  }

  // A read if there is no byte.
  std::uint8_t access(Bench& bench, bool a0, std::optional<std::uint64_t> byte = std::nullopt) {
    BusCycle cycle{.address = PinSetting::to(kA0, a0 ? 1 : 0)};
    if (byte) cycle.data = PinSetting::to(kDb, *byte);
    if (bus_68_) cycle.address = cycle.address | PinSetting::to(kRw, byte ? 0 : 1);
    for (std::size_t i = 0; i < settings_.sites.size(); ++i) {
      const Site& site = settings_.sites[i];
      cycle.parked = cycle.parked | chip_select(site, 1);
      if ((selected_ >> i & 1) == 0) {
        if (byte && chosen_ && !bus_68_ && !site.cs) {
          bench.cannot_obey(
              fmt::format("U{} takes this write too, because on the 80 bus the chips "
                          "share WR and it has no CS; select all, or set clock: aa",
                          i + 1));
        }
        continue;
      }
      cycle.address = cycle.address | chip_select(site, 0);
      cycle.strobe = cycle.strobe |
                     (bus_68_ ? PinSetting::to(site.e, 1) : PinSetting::to(byte ? kRw : site.e, 0));
    }
    return run_bus_cycle(bench, cycle, db_, minimum_timing_ ? &bus_limits(bus_68_) : nullptr,
                         kAccessTime);
  }

  Settings settings_;
  Clocking clocking_;
  const Pin& db_;
  unsigned selected_ = 1;  // a bit for each chip
  bool chosen_ = false;    // a step asked for just those
  bool bus_68_ = true;
  bool minimum_timing_ = false;
};

std::unique_ptr<HostSteps> make_host(const Settings& settings, const Board& board) {
  return std::make_unique<Host>(settings, board);
}

}  // namespace dispsim::sed1520
