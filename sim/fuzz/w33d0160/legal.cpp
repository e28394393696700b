// A host that keeps to the datasheet. It expects to see what it wrote, and to read the time that
// has passed since power-on.
#include <fmt/core.h>

#include <algorithm>

#include "sim/fuzz/w33d0160/hosts.h"
#include "sim/fuzz/waveform.h"

namespace dispsim::w33d0160 {
namespace {

class LegalHost {
 public:
  explicit LegalHost(const Settings& settings)
      : settings_(settings), digits_(settings.chips * kDigitsPerChip, "0") {}

  void operator()(Traffic& random) {
    if (now_ == Time::zero()) {
      random.set("MS", settings_.options.ms_active_high ? 1 : 0);
      now_ = std::chrono::seconds{2};
      random.step(Traffic::wait_step(now_));
    }
    Waveform wave(random);
    const Time read = read_time(wave, kClockPeriod);
    now_ += wave.play(write_digits(random, wave, read));
    random.step(fmt::format("expect: {{segments: [{}]}}", join(digits_)));
    now_ += settings_.clocking.duration(settings_.frame_ticks() + 1);
  }

 private:
  // The datasheet bounds only a clock's period. The core needs each half to last one of its clocks.
  Time least_half() const { return settings_.clocking.time_of_clock(1); }

  // Returns when the last rise has settled.
  Time read_time(Waveform& wave, Time start) const {
    const Clocking& clocking = settings_.clocking;
    // RDATA does not answer a fall during the hold-off of the rise before.
    const Time least_high =
        std::max(least_half(), clocking.time_of_clock(clocking.hold_off() + 2) - kDataWindow);
    std::optional<std::uint64_t> time;
    Time rise = kLongAgo;
    Time fall = start;
    for (unsigned bit = 0;; ++bit) {
      if (bit == 0) time = time_at(now_ + fall);
      const Time answered = wave.edge(fall, "RCLK", false) + kDataWindow;
      rise = std::max(wave.at_least(answered), rise + wave.at_least(kClockPeriod));
      for (const Time at : {answered, rise}) {
        if (time) wave.expect(at, "RDATA", std::to_string(*time >> bit & 1));
      }
      const Time settled = wave.edge(rise, "RCLK", true);
      if (bit == kTimeBits - 1) return settled;
      fall = std::max(wave.at_least(settled + least_high), fall + kClockPeriod);
    }
  }

  // The 48 bits, unless a second is just ending. No episode lasts an hour.
  static std::optional<std::uint64_t> time_at(Time now) {
    using namespace std::chrono_literals;
    if ((now + 1ms) % 1s < 2ms) return std::nullopt;
    const auto bcd = [](std::int64_t n) {
      return static_cast<std::uint64_t>(n / 10 * 16 + n % 10);
    };
    constexpr std::uint64_t kFirstOfJanuary = 0x0101;
    return kFirstOfJanuary | bcd(now / 1min) << 24 | bcd(now / 1s % 60) << 32;
  }

  // Returns when the data is no longer needed.
  Time write_digits(Traffic& random, Waveform& wave, Time start) {
    const std::size_t chip = random.below(settings_.chips);
    const std::string clock = chip == 0 ? "WCLK" : "WCLK2";
    Time rise = kLongAgo;
    Time free = start;
    Time fall = wave.at_least(start + Time{1});
    for (std::size_t digit = 0; digit < kMemoryBits / 8; ++digit) {
      const std::uint64_t byte = digit < kDigitsPerChip ? random.below(256) : 0;
      if (digit < kDigitsPerChip) digits_[chip * kDigitsPerChip + digit] = std::to_string(byte);
      for (int bit = 0; bit < 8; ++bit) {
        const Time low = wave.edge(fall, clock, false);
        rise = std::max({wave.at_least(low + least_half()), rise + wave.at_least(kClockPeriod),
                         free + kDataWindow});
        const Time rubbish = wave.between(free, rise - kDataWindow);
        wave.set(rubbish, "WDATA", random.below(2));
        wave.set(wave.between(rubbish, rise - kDataWindow), "WDATA", byte >> bit & 1);
        const Time high = wave.edge(rise, clock, true);
        free = high + kDataWindow;
        fall = std::max(wave.at_least(high + least_half()), fall + kClockPeriod);
      }
    }
    return free + kClockPeriod;
  }

  Settings settings_;
  Strings digits_;
  Time now_{};
};

}  // namespace

RandomHost make_legal_host(const Settings& settings) { return LegalHost(settings); }

}  // namespace dispsim::w33d0160
