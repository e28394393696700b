// A host that keeps to the datasheet. It remembers what it wrote, and expects to read and see that.
#include <fmt/core.h>

#include <algorithm>

#include "sim/fuzz/legal_bus.h"
#include "sim/fuzz/sed1520/hosts.h"

namespace dispsim::sed1520 {
namespace {

class LegalHost {
 public:
  explicit LegalHost(const Settings& settings) : settings_(settings), ram_(settings.sites.size()) {}

  void operator()(Traffic& random) {
    if (operations_ == 0) {
      bus_68_ = !random.one_in(3);
      random.step(bus_68_ ? "init: {bus: 68}" : "init: {bus: 80}");
    }
    const Clocking& clocking = settings_.clocking;
    LegalBus bus(random,
                 {bus_limits(bus_68_), kAccessTime, kReleaseTime,
                  std::max(clocking.hold_off(), kLeastHoldOff)},
                 clocking);
    const std::uint64_t choice = random.below(20);
    if (choice < 10 || (choice < 19 && !random.has("reads"))) {
      write_run(random, bus);
    } else if (choice < 17) {
      read_run(random, bus);
    } else if (choice < 19) {
      blink(random, bus);
    } else {
      start_line_ = random.below(model::kLines);
      write(bus, all_chips(), false, 0xC0 | start_line_);
    }
    bus.play();
    if (random.has("reads") && random.one_in(100)) reset_in_power_save(random);
    if (++operations_ % kOperationsPerLook == 0) look(random);
  }

 private:
  static constexpr int kOperationsPerLook = 50;
  static constexpr std::uint64_t kLongestRun = 8;

  unsigned all_chips() const { return (1U << ram_.size()) - 1; }

  // Returns the first column.
  std::size_t set_address(Traffic& random, LegalBus& bus, unsigned chips, std::size_t page) {
    const std::size_t column = random.below(model::kColumns - kLongestRun);
    write(bus, chips, false, 0xB8 | page);
    write(bus, chips, false, column);
    return column;
  }

  void write_run(Traffic& random, LegalBus& bus) {
    auto chips = static_cast<unsigned>(random.between(1, all_chips()));
    // WR is shared, so on the 80 bus a chip without CS takes every write.
    for (std::size_t i = 0; i < ram_.size(); ++i) {
      if (!bus_68_ && !settings_.sites[i].cs) chips |= 1U << i;
    }
    const std::size_t page = random.below(model::kPages);
    const std::size_t first = set_address(random, bus, chips, page);
    for (std::size_t at = first, end = first + random.between(1, kLongestRun); at < end; ++at) {
      const auto byte = static_cast<std::uint8_t>(random.below(256));
      write(bus, chips, true, byte);
      for (std::size_t i = 0; i < ram_.size(); ++i) {
        if ((chips >> i & 1) != 0) ram_[i][page][at] = byte;
      }
    }
  }

  void read_run(Traffic& random, LegalBus& bus) {
    const std::size_t chip = random.below(ram_.size());
    const std::size_t page = random.below(model::kPages);
    const std::size_t first = set_address(random, bus, 1U << chip, page);
    add(bus, 1U << chip, true, {.read = true, .bits = 0});  // the dummy read
    for (std::size_t at = first, end = first + random.between(1, kLongestRun); at < end; ++at)
      add(bus, 1U << chip, true, {.read = true, .byte = ram_[chip][page][at]});
  }

  // The status must show each command at once.
  void blink(Traffic& random, LegalBus& bus) {
    constexpr unsigned kOff = 0x20;
    const unsigned forward = settings_.model.variant == model::Variant::sbn1661 ? 0 : 0x40;
    for (const bool on : {false, true}) {
      write(bus, all_chips(), false, on ? 0xAF : 0xAE);
      add(bus, 1U << random.below(ram_.size()), false,
          {.read = true, .byte = forward | (on ? 0 : kOff)});
    }
  }

  // A reset takes at most 1 ms, whether CL runs or not.
  void reset_in_power_save(Traffic& random) {
    if (!settings_.selects_by_cs() && settings_.sites[1 % ram_.size()].cs) random.set("CS2", 0);
    for (const char* step :
         {"select: all", "command: [0xAE, 0xA5]", "wait: 1ms", "command: 0xE2", "wait: 1ms"})
      random.step(step);
    for (std::size_t chip = 1; chip <= ram_.size(); ++chip) {
      random.step("select", chip);
      random.step("status: {busy: 0}");
    }
    random.step("select: all");
    random.step("command: [0xA4, 0xAF]");
    start_line_ = 0;
  }

  void write(LegalBus& bus, unsigned chips, bool a0, std::uint64_t byte) const {
    add(bus, chips, a0, {.byte = static_cast<unsigned>(byte)});
  }

  void add(LegalBus& bus, unsigned chips, bool a0, LegalBus::Access access) const {
    const auto named = [&](const char* pin, std::size_t chip) {
      return ram_.size() > 1 ? pin + std::to_string(chip + 1) : pin;
    };
    access.active = bus_68_;
    access.address["A0"] = a0 ? 1 : 0;
    if (bus_68_) access.address["RW"] = access.read ? 1 : 0;
    for (std::size_t i = 0; i < ram_.size(); ++i) {
      const bool chosen = (chips >> i & 1) != 0;
      if (settings_.sites[i].cs) access.address[named("CS", i)] = chosen ? 0 : 1;
      if (chosen) access.strobes.push_back(named("E", i));
    }
    if (settings_.selects_by_cs()) access.strobes = {"E"};
    if (!bus_68_ && !access.read) access.strobes = {"WR"};
    bus.add(access);
  }

  void look(Traffic& random) const {
    Strings rows;
    for (std::size_t y = 0; y < static_cast<std::size_t>(settings_.height); ++y) {
      const std::size_t line = (start_line_ + y) % model::kLines;
      std::string dots(static_cast<std::size_t>(settings_.width), '.');
      for (std::size_t i = 0; i < ram_.size(); ++i) {
        const Site& site = settings_.sites[i];
        for (int column = 0; column < site.shown; ++column) {
          const unsigned byte = ram_[i][line / kPageHeight][static_cast<std::size_t>(column)];
          if ((byte >> line % kPageHeight & 1) != 0)
            dots[static_cast<std::size_t>(site.x_of(column))] = '#';
        }
      }
      rows.push_back('"' + dots + '"');
    }
    random.step(fmt::format("expect: {{dots: [{}]}}", join(rows)));
  }

  Settings settings_;
  std::vector<model::Ram> ram_;
  std::size_t start_line_ = 0;
  int operations_ = 0;
  bool bus_68_ = true;
};

}  // namespace

RandomHost make_legal_host(const Settings& settings) { return LegalHost(settings); }

}  // namespace dispsim::sed1520
