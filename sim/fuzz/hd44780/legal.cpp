// A host that keeps to the datasheet. It remembers what it wrote, and expects to read and see that.
#include <fmt/core.h>

#include <array>

#include "sim/fuzz/hd44780/backpack/legal.h"
#include "sim/fuzz/hd44780/hosts.h"
#include "sim/fuzz/legal_bus.h"

namespace dispsim::hd44780 {
namespace {

class LegalHost {
 public:
  explicit LegalHost(const Settings& settings)
      : settings_(settings), rams_(settings.geometry.chips()) {}

  void operator()(Traffic& random) {
    if (operations_ == 0) {
      four_bit_ = random.one_in(2) || settings_.backpack;
      random.step(four_bit_ ? "init: {bus: 4}" : "init: {bus: 8}");
    }
    if (settings_.backpack) {
      operate(random, backpack::LegalPorts(random, *settings_.backpack));
    } else {
      operate(random,
              LegalBus(random, {settings_.bus, kAccessTime, {}, settings_.clocking.hold_off()},
                       settings_.clocking));
    }
    if (++operations_ % kOperationsPerLook == 0) look(random);
  }

 private:
  struct Ram {
    std::array<std::string, 2> lines{std::string(80, ' '), std::string(80, ' ')};
    std::array<std::uint64_t, model::kCgramBytes> cgram{};
  };

  // No guess at a mistake may fit this host.
  static constexpr const char* kGuesses =
      "miswired, pin-order, bus-width, nibble-slip, warm-start, write-with-rw-high, stuck-line, "
      "undefined-glyph, wrong-encoding, row-offsets";
  static constexpr int kOperationsPerLook = 50;
  static constexpr std::uint64_t kLongestRun = 5;

  void operate(Traffic& random, auto bus) {
    if (rams_.size() > 1) chip_ = random.below(rams_.size());
    ready_ = {};
    random.one_in(2) ? use_ddram(random, bus) : use_cgram(random, bus);
    bus.play(ready_);
  }

  void use_ddram(Traffic& random, auto& bus) {
    constexpr std::string_view kCharacters = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefhiklmno";
    const bool two_lines = settings_.geometry.two_lines();
    const std::size_t line = two_lines ? random.below(2) : 0;
    const std::size_t first = random.below((two_lines ? 40 : 80) - kLongestRun);
    const std::size_t base = model::kLine2Address * line;
    const bool reading = random.one_in(3) && settings_.can_read();

    transfer(random, bus, false, false, 0x80 | (base + first), base + first);
    for (std::size_t at = first, end = first + random.between(1, kLongestRun); at < end; ++at) {
      char& character = rams_[chip_].lines[line][at];
      if (!reading) character = kCharacters[random.below(kCharacters.size())];
      transfer(random, bus, true, reading, static_cast<unsigned char>(character), base + at + 1);
    }
  }

  // CGRAM keeps all eight bits of any byte.
  void use_cgram(Traffic& random, auto& bus) {
    auto& cgram = rams_[chip_].cgram;
    const std::size_t first = random.below(cgram.size() - kLongestRun);
    const bool reading = random.one_in(2) && settings_.can_read();
    transfer(random, bus, false, false, 0x40 | first, first);
    for (std::size_t at = first, end = first + random.between(1, kLongestRun); at < end; ++at) {
      if (!reading) cgram[at] = random.below(256);
      transfer(random, bus, true, reading, cgram[at], at + 1);
    }
  }

  // One byte, as soon as the last is done. The status may be read both during it and after it.
  void transfer(Traffic& random, auto& bus, bool rs, bool read, std::uint64_t byte,
                std::uint64_t address_after) {
    const Clocking& clocking = settings_.clocking;
    access(bus, rs, {.read = read, .byte = static_cast<unsigned>(byte), .not_before = ready_});
    const Time began = bus.ended();
    ready_ = began + clocking.duration(model::kExecutionTicks) + clocking.time_of_clock(4);

    if (!settings_.can_read()) return;
    if (random.one_in(3)) {
      access(bus, false,
             {.read = true,
              .byte = kBusyFlag,
              .bits = kBusyFlag,
              .expected_until = began + clocking.duration(model::kExecutionTicks - 2)});
    }
    if (random.one_in(3)) {
      const bool lags = settings_.variant == model::Variant::hd44780u;
      access(bus, false,
             {.read = true,
              .byte = static_cast<unsigned>(address_after),
              .not_before = ready_ + clocking.duration(lags ? 2 : 0)});
    }
  }

  void access(auto& bus, bool rs, LegalBus::Access whole) const {
    whole.strobes = {settings_.strobe_name(chip_)};
    whole.address = {{"RS", rs ? 1 : 0}, {"RW", whole.read ? 1 : 0}};
    if (!four_bit_) return bus.add(whole);
    for (const int shift : {0, 4}) {
      LegalBus::Access nibble = whole;
      nibble.byte = whole.byte << shift & 0xF0;
      nibble.bits = whole.bits << shift & 0xF0;
      bus.add(nibble);
    }
  }

  void look(Traffic& random) const {
    const Geometry geometry = settings_.geometry.of_each_chip();
    Strings rows;
    for (const Ram& ram : rams_) {
      for (int row = 0; row < geometry.rows; ++row) {
        std::string text;
        for (int column = 0; column < geometry.columns; ++column) {
          const auto [line, position] = geometry.source(row, column);
          text += ram.lines[static_cast<std::size_t>(line)][static_cast<std::size_t>(position)];
        }
        rows.push_back('"' + text + '"');
      }
    }
    random.step(fmt::format("expect: {{text: [{}], no_hints: [{}]}}", join(rows), kGuesses));
  }

  Settings settings_;
  std::vector<Ram> rams_;
  std::size_t chip_ = 0;  // of this burst
  int operations_ = 0;
  bool four_bit_ = false;
  Time ready_{};  // in this burst
};

}  // namespace

RandomHost make_legal_host(const Settings& settings) { return LegalHost(settings); }

}  // namespace dispsim::hd44780
