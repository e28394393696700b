// The host steps: the dot clock with its video, and the SPI master.
#include <utility>

#include "sim/chips/hx8218/video.h"
#include "sim/parts/bus_cycle.h"

namespace dispsim::hx8218 {

// A burst of DCLK whose edges keep their exact rate, however each is rounded.
class DotClock {
 public:
  DotClock(Bench& bench, std::optional<std::uint64_t> hertz, bool minimum_timing)
      : bench_(bench),
        start_(bench.now()),
        edges_(Clocking{hertz.value_or(usual_hertz(format_of(bench.levels()))) * 2}.durations()),
        minimum_timing_(minimum_timing) {}

  void send(const PinSetting& inputs) {
    const Time rise = start_ + Time(edges_.step());
    const Time end = start_ + Time(edges_.step());
    if (minimum_timing_) return send_tightly(inputs, rise, end);
    keep(kLow | inputs, rise);
    keep(kHigh, end);
  }

 private:
  static constexpr PinSetting kLow = PinSetting::to(kDclk, 0);
  static constexpr PinSetting kHigh = PinSetting::to(kDclk, 1);

  void keep(const PinSetting& setting, Time until) {
    bench_.set(setting);
    bench_.wait_until(until);
  }

  void send_tightly(const PinSetting& inputs, Time rise, Time end) {
    keep(kLow, rise - kSetupAndHold);
    keep(inputs, rise);
    keep(kHigh, std::min(end, rise + kSetupAndHold));
    // The syncs are left alone: a glitch on one would break a rule.
    const Levels data = inputs.pins & (kRgb.mask() | kEnb.mask());
    keep({data, data, data & ~inputs.levels}, end);
  }

  Bench& bench_;
  Time start_;
  Multiples edges_;
  bool minimum_timing_;
};

class Host final : public HostSteps {
 public:
  explicit Host(const Pin& spda) : spda_(spda) {}

  Action compile(const std::string& step, const Value& argument) override {
    if (step == "video")
      return [this, video = Video(argument)](Bench& bench) { send(bench, video); };
    if (step == "host")
      return
          [this, minimum = parse_minimum_timing(argument)](Bench&) { minimum_timing_ = minimum; };
    if (step == "bytes") {
      return [this, bytes = argument.bytes()](Bench& bench) {
        DotClock clock(bench, {}, minimum_timing_);
        for (const std::uint8_t byte : bytes) clock.send(PinSetting::to(kR, byte));
      };
    }
    if (step == "clocks") {
      return [count = argument.number(1'000'000'000)](Bench& bench) {
        DotClock clock(bench, {}, false);
        for (std::uint64_t i = 0; i < count; ++i) clock.send({});
      };
    }
    if (step == "reset") {
      return [time = argument.time()](Bench& bench) {
        bench.set(PinSetting::to(kReset, 0));
        bench.wait(time);
        bench.set(PinSetting::to(kReset, 1));
      };
    }
    const Fields fields(argument, {"register", "value"});
    return [this, read = step == "spi_read", address = fields.need("register").number(15),
            value = fields.need("value").number(0xFF)](Bench& bench) {
      const std::uint64_t got = frame(bench, address << 12 | (read ? 0x800 : value), read);
      if (read) bench.expect("value", value, got & 0xFF, 8);
    };
  }

  Time least_time(const std::string& step, const Value& argument) const override {
    constexpr Time kFastestUsualClock{37};
    constexpr std::uint64_t kUsualPixelHertz = 6'400'000;
    if (step == "reset") return argument.time();
    if (step == "clocks") return kFastestUsualClock * argument.number(UINT64_MAX);
    if (step != "video") return {};
    // The first and last fields may be partial, and so may one line of each.
    const Video video(argument);
    const std::uint64_t pixels =
        (std::max<std::uint64_t>(video.fields, 2) - 2) * (kHeight - 1) * kWidth;
    return Clocking{video.hertz.value_or(kUsualPixelHertz)}.duration(pixels);
  }

 private:
  void send(Bench& bench, const Video& video) {
    const Format format = format_of(bench.levels());
    video.check(format);
    DotClock clock(bench, video.hertz, minimum_timing_);
    const auto send_lines = [&](int from, int to) {
      for (int number = from; number < to; ++number) {
        for (const Levels inputs : video.line(format, second_field_, number))
          clock.send({kVideo.mask(), kVideo.mask(), inputs});
      }
    };

    int from = video.from_line.value_or(lines_sent_);
    for (std::uint64_t field = 1; field <= video.fields; ++field) {
      const int lines = video.lines_in_field(format, second_field_);
      send_lines(std::exchange(from, 0),
                 field == video.fields ? std::min(lines, video.to_line.value_or(lines)) : lines);
      second_field_ = !second_field_;
    }
    lines_sent_ = video.to_line ? 0 : video.lines_run_over(format);
    send_lines(0, lines_sent_);
  }

  std::uint64_t frame(Bench& bench, std::uint64_t bits, bool read) {
    const bool tight = minimum_timing_;
    const Time half = tight ? kSpiHalfPeriod : Time{500};
    const Time window = tight ? kSetupAndHold : half;
    const Time margin = tight ? kSpiEnableMargin : half;
    std::uint64_t received = 0;

    bench.wait(tight ? kSpiEnableHigh : half);
    for (int bit = 15; bit >= 0; --bit) {
      // The host lets go of SPDA in the turn-around bits of a read.
      const PinSetting data =
          read && bit < 11 ? PinSetting::release(kSpda) : PinSetting::to(kSpda, bits >> bit);
      const Time rise = bench.now() + half;
      bench.set(PinSetting::to(kSpcl, 0));
      bench.wait_until(rise - margin);
      bench.set(PinSetting::to(kSpena, 0));
      bench.wait_until(rise - window);
      bench.set(data);
      bench.wait_until(rise);
      received = received << 1 | bench.read(spda_);
      bench.set(PinSetting::to(kSpcl, 1));
      bench.wait(window);
      if (tight) bench.set(data.inverted());
      bench.wait_until(rise + (bit == 0 ? margin : half));
    }
    bench.set(PinSetting::to(kSpena, 1) | PinSetting::release(kSpda));
    return received;
  }

  const Pin& spda_;
  bool minimum_timing_ = false;
  bool second_field_ = false;
  int lines_sent_ = 0;  // of the next field, to finish the last one's picture
};

std::unique_ptr<HostSteps> make_host(const Settings& /*settings*/, const Board& board) {
  return std::make_unique<Host>(board.pinout.output(kSpdaOut));
}

}  // namespace dispsim::hx8218
