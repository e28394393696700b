// A host that keeps to the datasheet. It remembers what it wrote, and expects to read and see that.
#include <fmt/core.h>

#include <array>

#include "sim/chips/hd44780/board.h"
#include "sim/parts/legal_bus.h"

namespace dispsim::hd44780 {
namespace {

class LegalHost {
 public:
  explicit LegalHost(const Settings& settings) : settings_(settings) {
    lines_.fill(std::string(80, ' '));
  }

  void operator()(Traffic& random) {
    if (operations_ == 0) {
      four_bit_ = random.one_in(2);
      random.step(four_bit_ ? "init: {bus: 4}" : "init: {bus: 8}");
    }
    LegalBus bus(random, {settings_.bus, kAccessTime, {}, settings_.clocking.hold_off()},
                 settings_.clocking);
    ready_ = {};
    random.one_in(2) ? use_ddram(random, bus) : use_cgram(random, bus);
    bus.play(ready_);
    if (++operations_ % kOperationsPerLook == 0) look(random);
  }

 private:
  static constexpr int kOperationsPerLook = 50;
  static constexpr std::uint64_t kLongestRun = 5;

  void use_ddram(Traffic& random, LegalBus& bus) {
    constexpr std::string_view kCharacters = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefhiklmno";
    const bool two_lines = settings_.geometry.two_lines();
    const std::size_t line = two_lines ? random.below(2) : 0;
    const std::size_t first = random.below((two_lines ? 40 : 80) - kLongestRun);
    const std::size_t base = model::kLine2Address * line;
    const bool reading = random.one_in(3);

    transfer(random, bus, false, false, 0x80 | (base + first), base + first);
    for (std::size_t at = first, end = first + random.between(1, kLongestRun); at < end; ++at) {
      char& character = lines_[line][at];
      if (!reading) character = kCharacters[random.below(kCharacters.size())];
      transfer(random, bus, true, reading, static_cast<unsigned char>(character), base + at + 1);
    }
  }

  // CGRAM keeps all eight bits of any byte.
  void use_cgram(Traffic& random, LegalBus& bus) {
    const std::size_t first = random.below(cgram_.size() - kLongestRun);
    const bool reading = random.one_in(2);
    transfer(random, bus, false, false, 0x40 | first, first);
    for (std::size_t at = first, end = first + random.between(1, kLongestRun); at < end; ++at) {
      if (!reading) cgram_[at] = random.below(256);
      transfer(random, bus, true, reading, cgram_[at], at + 1);
    }
  }

  // One byte, as soon as the last is done. The status may be read both during it and after it.
  void transfer(Traffic& random, LegalBus& bus, bool rs, bool read, std::uint64_t byte,
                std::uint64_t address_after) {
    const Clocking& clocking = settings_.clocking;
    access(bus, rs, {.read = read, .byte = static_cast<unsigned>(byte), .not_before = ready_});
    const Time began = bus.ended();
    ready_ = began + clocking.duration(model::kExecutionTicks) + clocking.time_of_clock(4);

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

  void access(LegalBus& bus, bool rs, LegalBus::Access whole) const {
    whole.strobes = {"E"};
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
    const Geometry& geometry = settings_.geometry;
    Strings rows;
    for (int row = 0; row < geometry.rows; ++row) {
      std::string text;
      for (int column = 0; column < geometry.columns; ++column) {
        const auto [line, position] = geometry.source(row, column);
        text += lines_[static_cast<std::size_t>(line)][static_cast<std::size_t>(position)];
      }
      rows.push_back('"' + text + '"');
    }
    random.step(fmt::format("expect: {{text: [{}]}}", join(rows)));
  }

  Settings settings_;
  std::array<std::string, 2> lines_;
  std::array<std::uint64_t, model::kCgramBytes> cgram_{};
  int operations_ = 0;
  bool four_bit_ = false;
  Time ready_{};  // in this burst
};

}  // namespace

RandomHost make_legal_host(const Settings& settings) { return LegalHost(settings); }

}  // namespace dispsim::hd44780
