// A host that keeps to the module's sheet. Each operation sets the registers, reads them back,
// sends two fields and expects the picture. The first uses the SPI port before DCLK has ever run.
#include <fmt/core.h>

#include "sim/fuzz/hx8218/hosts.h"
#include "sim/fuzz/waveform.h"

namespace dispsim::hx8218 {
namespace {

void spi_frame(Traffic& random, bool read, std::uint64_t address, std::uint64_t value) {
  constexpr int kTurnAround = 10;  // the first bit that the host does not drive in a read
  const std::uint64_t bits = address << 12 | (read ? 0x800 : 0) | value;
  Waveform wave(random);
  const Time enabled = wave.at_least(kSpiEnableHigh);
  wave.set(enabled, "SPENA", 0);
  Time free{};
  Time rise{};
  for (int bit = 15; bit >= 0; --bit) {
    const Time fall = rise + wave.at_least(kSpiHalfPeriod);
    rise = std::max(fall + wave.at_least(kSpiHalfPeriod), enabled + kSpiEnableMargin);
    wave.set(fall, "SPCL", 0);
    const Time rubbish = wave.between(free, rise - kSetupAndHold);
    if (!read || bit > kTurnAround) {
      wave.set(rubbish, "SPDA", random.below(2));
      wave.set(wave.between(rubbish, rise - kSetupAndHold), "SPDA", bits >> bit & 1);
    } else if (bit == kTurnAround) {
      wave.release(rubbish, "SPDA");
    } else if (bit < 8) {
      wave.expect(rise, "SPDA", std::to_string(bits >> bit & 1));
    }
    wave.set(rise, "SPCL", 1);
    free = rise + kSetupAndHold;
  }
  const Time end = rise + wave.at_least(kSpiEnableMargin);
  wave.set(end, "SPENA", 1);
  wave.release(end, "SPDA");
  wave.play(end);
}

void set_register(Traffic& random, std::uint64_t address, std::uint64_t value) {
  spi_frame(random, false, address, value);
  spi_frame(random, true, address, value);
}

// The porches of an RGB signal. In SYNC mode the registers are set to suit them.
std::string rgb_timing(Traffic& random, bool data_enable, bool pal) {
  const std::uint64_t left = random.between(68 - 32, 68 + 31);
  const std::uint64_t usual_top = pal ? 26 : 18;
  const std::uint64_t top = random.between(usual_top - 8, usual_top + 7);
  if (!data_enable) {
    set_register(random, 0, (left - 68) & 0x3F);
    set_register(random, 1, (top - usual_top) & 0x0F);
  }
  const std::uint64_t hsync = random.between(1, left - 1);
  const std::uint64_t vsync = random.between(1, data_enable ? top - 1 : 5);
  const std::uint64_t right = random.between(2, 60);
  const std::uint64_t bottom = (pal ? 312 : 262) - kHeight - usual_top + random.below(10);
  return fmt::format(", mode: {}, horizontal: [{}, {}, {}], vertical: [{}, {}, {}]",
                     data_enable ? "de" : "sync", right, hsync, left - hsync, bottom, vsync,
                     top - vsync);
}

}  // namespace

RandomHost make_legal_host(const Settings& settings) {
  return [format = settings.format, started = false, pal = false,
          data_enable = false](Traffic& random) mutable {
    if (!std::exchange(started, true)) {
      pal = random.one_in(2);
      data_enable = random.one_in(2);
    }
    // Forcing the standard spares the field that it takes to detect it.
    set_register(random, 2, pal ? 0xC : 0x4);
    const bool rgb = format == Format::parallel || format == Format::serial;
    const std::string timing = rgb ? rgb_timing(random, data_enable, pal) : "";
    const std::uint64_t usual = usual_hertz(format);
    // With `minimum`, each pin is valid for its setup and hold times alone, which covers any skew.
    random.step(random.pick({"host: {timing: minimum}", "host: {timing: relaxed}"}));
    random.step(fmt::format("video: {{picture: border, fields: 2, standard: {}, clock: {}Hz{}}}",
                            pal ? "pal" : "ntsc", random.between(usual / 2, usual), timing));
    random.step(
        "expect: {tolerance: 2, pixels: [[0, 0, 0xFFFFFF], [1, 1, 0], [318, 238, 0], "
        "[319, 239, 0xFFFFFF], [160, 0, 0xFFFFFF], [160, 239, 0xFFFFFF], [319, 120, 0xFFFFFF]]}");
  };
}

}  // namespace dispsim::hx8218
