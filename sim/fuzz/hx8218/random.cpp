// A careless host. Each operation is one field, perhaps broken, with other traffic before it.
#include <fmt/core.h>

#include "sim/fuzz/hx8218/hosts.h"

namespace dispsim::hx8218 {
namespace {

using namespace std::chrono_literals;

// Random levels on every video pin for a few clocks, with timing codes among them.
void random_clocks(Traffic& random) {
  for (std::uint64_t i = random.below(300); i > 0; --i) {
    const std::string pin =
        random.pick({"HSYNC", "HSYNC", "VSYNC", "ENB", "UD", "LRC", "R", "G", "B"});
    random.set(pin, random.below(pin.size() == 1 ? 256 : 2));
    if (random.one_in(10)) random.step(fmt::format("bytes: [255, 0, 0, {}]", random.below(256)));
    random.step("clocks", random.between(1, random.one_in(8) ? 300 : 3));
  }
}

void random_spi(Traffic& random) {
  if (random.one_in(2)) {
    const std::uint64_t address = random.below(4);
    random.step(fmt::format("spi_write: {{register: {}, value: {}}}", address,
                            random.one_in(2) ? 0 : random.below(256)));
    return;
  }
  // A frame of any length, perhaps a read, perhaps with DCLK running or left open across a field.
  random.set("SPENA", 0);
  for (std::uint64_t bit = 0, bits = random.pick({7U, 15U, 16U, 16U, 20U}); bit < bits; ++bit) {
    random.set("SPCL", 0);
    random.set("SPDA", bit < 2 && !random.one_in(8) ? 0 : random.below(2));
    random.wait(1ns, 60ns);
    random.set("SPCL", 1);
    random.step("clocks", random.below(2));
  }
  if (!random.one_in(8)) random.set("SPENA", 1);
}

std::string random_signal(Traffic& random, Format format) {
  Strings keys{random.pick({"standard: ntsc", "standard: pal"})};
  const auto porches = [&](const char* key, std::uint64_t most) {
    const std::array sizes{random.below(most), random.between(1, most), random.below(most)};
    keys.push_back(fmt::format("{}: [{}, {}, {}]", key, sizes[0], sizes[1], sizes[2]));
  };
  if (format == Format::serial || format == Format::parallel) {
    keys.emplace_back(random.pick({"mode: sync", "mode: de"}));
    keys.emplace_back(random.pick({"half_lines: on", "half_lines: off"}));
    if (random.one_in(2)) porches("horizontal", random.pick({3U, 50U}));
  }
  if (format != Format::ccir656 && random.one_in(3)) porches("vertical", random.pick({3U, 30U}));
  return join(keys);
}

std::string random_fault(Traffic& random, Format format) {
  const std::uint64_t line = random.below(random.one_in(2) ? 30 : 260);
  switch (random.below(12)) {
    case 0:
      return fmt::format(", from_line: {}", line);
    case 1:
      return fmt::format(", to_line: {}", line);
    case 2:
      return fmt::format(", short_line: {{line: {}, clocks: {}}}", line,
                         random.below(random.pick({50U, 1700U})));
    case 3:
      return random.pick({", hsync: high", ", hsync: off"});
    case 4:
    case 5:
      if (format != Format::ccir656) return random.pick({", vsync: high", ", vsync: off"});
      return fmt::format(", bad_code: {{line: {}, code: {}, flip: {}}}", line,
                         line % 2 == 0 ? "eav" : "sav", random.below(256));
    default:
      return "";
  }
}

}  // namespace

RandomHost make_random_host(const Settings& settings) {
  return [format = settings.format, signal = std::string()](Traffic& random) mutable {
    if (random.one_in(20)) {
      random.set("IF1", random.below(2));
      random.set("IF2", random.below(2));
    }
    if (format != format_of(random.levels())) signal.clear();
    format = format_of(random.levels());
    if (signal.empty() || random.one_in(4)) signal = random_signal(random, format);
    for (std::uint64_t i = random.one_in(3) ? random.between(1, 12) : 0; i > 0; --i)
      random_spi(random);
    if (random.one_in(3)) random_clocks(random);
    if (random.one_in(15)) random.step("reset: 10us");
    const std::string picture = random.pick({"bars", "ramp", "ramp", "border"});
    random.step(
        fmt::format("video: {{picture: {}, {}{}}}", picture, signal, random_fault(random, format)));
  };
}

}  // namespace dispsim::hx8218
