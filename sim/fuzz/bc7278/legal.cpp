// A host that keeps to the datasheet. It remembers what it wrote and pressed, and expects to see
// and read that.
#include <fmt/core.h>

#include <algorithm>
#include <array>

#include "sim/fuzz/bc7278/hosts.h"
#include "sim/fuzz/waveform.h"

namespace dispsim::bc7278 {
namespace {

class LegalHost {
 public:
  void operator()(Traffic& random) {
    if (random.one_in(20)) {
      keys_ = random.below(0x10000);
      random.set("S", keys_);
      random.step("wait: 57ms");  // two updates of the key map
    }
    const std::size_t digit = random.below(kDigits);
    const std::uint64_t data = random.below(256);
    const bool all = random.one_in(10);
    send(random, (all ? 0x1D : digit) << 8 | data);
    for (std::size_t i = 0; i < kDigits; ++i) {
      if (all || i == digit) lit_[i] = ~data & 0xFF;
    }
    if (random.one_in(2)) return;
    // A digit takes its segments as it lights, so the scan that is under way may be an old one.
    random.step("wait: 4ms");
    random.step(
        fmt::format("expect: {{segments: [{}, {}, {}, {}]}}", lit_[0], lit_[1], lit_[2], lit_[3]));
  }

 private:
  static constexpr Time kHalfPeriod = (kShortestPeriod + Time{1}) / 2;
  static constexpr Time kMostSkew{500};
  static constexpr Time kEarliestEnd{3000};

  void send(Traffic& random, std::uint64_t command) const {
    Waveform wave(random);
    const auto near = [&](Time edge) {
      const Time skew = random.one_in(2) ? Time{3} : kMostSkew;
      return random.time(edge - skew, edge + skew);
    };
    Time rise = kMostSkew;
    Time early{};  // how long before `rise` the last bit may end
    Time changed = kLongAgo;
    for (int bit = 15; bit >= 0; --bit) {
      // Hosts change MOSI at the fall, or at any time from a little before the rise before it. Each
      // bit stays for half a period.
      const Time fall = rise + wave.at_least(kHalfPeriod);
      changed = std::max(near(wave.between(rise - early, fall)), changed + kHalfPeriod);
      wave.set(changed, "MOSI", command >> bit & 1);
      wave.edge(fall, "CLK", false);
      rise = fall + wave.at_least(kHalfPeriod);
      early = std::min((rise - fall) / 4, kEarliestEnd);
      const std::string open = std::to_string(~keys_ >> bit & 1);
      wave.expect(rise, "MISO", open);
      wave.expect(rise + kHalfPeriod, "MISO", open);
      wave.edge(rise, "CLK", true);
    }
    wave.set(std::max(near(rise), changed + kHalfPeriod), "MOSI", random.below(2));
    wave.play(rise + kHalfPeriod);
  }

  std::array<std::uint64_t, kDigits> lit_{};
  std::uint64_t keys_ = 0;
};

}  // namespace

RandomHost make_legal_host(const Settings& /*settings*/) { return LegalHost(); }

}  // namespace dispsim::bc7278
