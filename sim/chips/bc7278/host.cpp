// The host steps: an SPI master, and fingers for the keys.
#include <fmt/core.h>

#include "sim/bench/bench.h"
#include "sim/chips/bc7278/board.h"
#include "sim/parts/buttons.h"

namespace dispsim::bc7278 {

class Host final : public HostSteps {
 public:
  explicit Host(const Pinout& pinout) : pinout_(pinout) {}

  Action compile(const std::string& step, const Value& argument) override {
    if (step == "press" || step == "release")
      return compile_button_change(argument, pinout_, kSwitches.mask(), step == "press");
    if (step == "keys") return compile_keys(argument);
    if (step == "host") return compile_host(argument);
    if (step == "bits") {
      return [this, bits = argument.bits()](Bench& bench) {
        for (const bool bit : bits) exchange(bench, bit ? 1 : 0, 1);
      };
    }
    const std::vector<std::uint8_t> bytes = argument.bytes();
    if (bytes.size() % 2 != 0) argument.fail("a command is two bytes, as in [0x1B, 0x07]");
    return [this, bytes](Bench& bench) {
      for (const std::uint8_t byte : bytes) exchange(bench, byte, 8);
    };
  }

 private:
  static constexpr unsigned kAllOpen = 0xFFFF;

  static std::string closed_keys(unsigned map) {
    Strings names;
    for (int key = 0; key < kSwitches.width; ++key) {
      if ((map >> key & 1) == 0) names.push_back(fmt::format("S{}", key));
    }
    return fmt::format("[{}] (0x{:04X})", join(names), map);
  }

  Action compile_keys(const Value& argument) {
    const bool is_list = argument.kind() == Value::Kind::list;
    unsigned wanted = kAllOpen;
    if (!is_list && parse_number(argument.text())) {
      wanted = static_cast<unsigned>(argument.number(kAllOpen));
    } else if (!is_list || !argument.items().empty()) {
      for (const Levels key : parse_buttons(argument, pinout_, kSwitches.mask())) {
        wanted &= ~static_cast<unsigned>(key >> kSwitches.shift);
      }
    }
    return [this, wanted](Bench& bench) {
      const unsigned got = exchange(bench, 0xFFFF, 16);
      if (got != wanted)
        bench.fail(fmt::format("wanted {}, got {}", closed_keys(wanted), closed_keys(got)));
    };
  }

  Action compile_host(const Value& argument) {
    const Fields fields(argument, {"clock"});
    const Value& clock = fields.need("clock");
    const std::uint64_t hertz = parse_hertz(clock.text(), clock.place());
    if (hertz < 1 || hertz > 1'000'000) clock.fail("the clock must lie between 1Hz and 1MHz");
    return [this, period = period_of(hertz)](Bench&) { period_ = period; };
  }

  unsigned exchange(Bench& bench, unsigned value, int bits) {
    unsigned received = 0;
    for (int bit = bits; bit-- > 0;) {
      const Time start = bench.now();
      bench.wait(period_ / 4);
      bench.set(PinSetting::to(kClk, 0) | PinSetting::to(kMosi, value >> bit));
      bench.wait(period_ / 2);
      received = received << 1 | static_cast<unsigned>(bench.read(pinout_.output(kMiso)));
      bench.set(PinSetting::to(kClk, 1));
      bench.wait_until(start + period_);
    }
    return received;
  }

  const Pinout& pinout_;
  Time period_{20'000};
};

std::unique_ptr<HostSteps> make_host(const Settings& /*settings*/, const Board& board) {
  return std::make_unique<Host>(board.pinout);
}

}  // namespace dispsim::bc7278
