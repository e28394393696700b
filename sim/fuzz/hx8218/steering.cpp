// Takes the careless host to an empty bin of the HX8218's plan. Video is dear, so a field is cut
// short as soon as it has shown what the bin asks for.
#include <fmt/core.h>

#include "sim/fuzz/hx8218/monitor.h"
#include "sim/fuzz/hx8218/plan.h"

namespace dispsim::hx8218 {
namespace {

using namespace std::chrono_literals;

class Steering : BinAttempt {
 public:
  Steering(const BinAttempt& attempt, const ChipMonitor& monitor)
      : BinAttempt(attempt), monitor_(monitor) {}

  void run() {
    host.step("set: {SPENA: 1, SPCL: 1}");
    if (names(axis::kRead)) return read_back();
    set_pins();
    set_registers();

    // The first field brings the registers into use, and shows the chip whether ENB is used.
    send(to_line(uses_enb() ? first_rows_end() : kSyncLines));
    if (names(axis::kAtFieldStart)) {
      start_field_during_spi();
      return send(to_line(first_rows_end()), 1);
    }
    // PAL is detected only after a long field.
    if (names(axis::kWholeField) || (is_pal() && names(axis::kChosen, "detection"))) {
      send(names(axis::kWholeField) ? "" : to_line(kLongField));
      write_r2(false);
    }
    send(to_line(first_rows_end()) + bad_code());
  }

 private:
  static constexpr int kSyncLines = 5;  // enough for VSYNC to end
  static constexpr int kLongField = 290;
  static constexpr std::uint64_t kR0Values = 64;
  static constexpr std::uint64_t kR1Values = 16;

  Format format() {
    return names(axis::kCode) ? Format::ccir656 : static_cast<Format>(goal(axis::kInput));
  }
  bool is_pal() { return wants(axis::kStandard, "PAL"); }
  // In lines, with R1 at its greatest.
  int first_rows_end() { return (is_pal() ? 35 : 27) + ChipMonitor::kFirstRows; }
  static std::string to_line(int line) { return fmt::format("to_line: {}", line); }
  bool uses_enb() { return names(axis::kWholeField, "DE+SYNC mode"); }

  void write(std::uint64_t address, std::uint64_t value) {
    host.step(fmt::format("spi_write: {{register: {}, value: {}}}", address, value));
  }

  void set_format(Format to) {
    const auto straps = static_cast<unsigned>(to);
    host.step(fmt::format("set: {{IF1: {}, IF2: {}}}", straps & 1, straps >> 1));
    host.step("clocks: 2");
  }

  void set_pins() {
    if (names(axis::kAfter, "a change of format"))
      set_format(static_cast<Format>(goal(axis::kInput) ^ host.between(1, 3)));
    set_format(format());
    if (names(axis::kAfter, "RESET")) host.step("reset: 10us");
    host.step(fmt::format("set: {{UD: {}, LRC: {}}}", goal(axis::kFlip), goal(axis::kForward)));
  }

  // In two's complement.
  std::uint64_t offset(const Axis& sign, std::uint64_t values) {
    if (wants(sign, "zero")) return 0;
    return wants(sign, "positive") ? host.between(1, values / 2 - 1)
                                   : host.between(values / 2, values - 1);
  }

  void set_registers() {
    write(0, offset(axis::kR0, kR0Values));
    write(1, names(axis::kWholeField) ? 0 : offset(axis::kR1, kR1Values));
    write_r2(is_pal() || wants(axis::kChosen, "R2"));
  }

  void write_r2(bool forces_standard) {
    write(2, goal(axis::kHsPol) | goal(axis::kVsPol) << 1 | (forces_standard ? 4U : 0U) |
                 goal(axis::kStandard) << 3);
  }

  void send(const std::string& more, int from_line = 0) {
    Strings keys{host.pick({"picture: bars", "picture: ramp"}),
                 is_pal() ? "standard: pal" : "standard: ntsc",
                 fmt::format("from_line: {}", from_line)};
    if (uses_enb()) keys.emplace_back("mode: de");
    if (format() != Format::ccir656) {
      if (wants(axis::kHsPol, "1")) keys.emplace_back("hsync: high");
      if (wants(axis::kVsPol, "1")) keys.emplace_back("vsync: high");
    }
    if (!more.empty()) keys.push_back(more);
    host.step("video: {" + join(keys) + "}");
  }

  std::string bad_code() {
    if (!names(axis::kCode) || wants(axis::kCode, "good")) return "";
    const std::uint64_t bits = wants(axis::kCode, "corrected") ? 0b01 : 0b11;
    const std::uint64_t flip = bits << host.below(6);
    return fmt::format(", bad_code: {{line: {}, code: {}, flip: {}}}", first_rows_end() - 3,
                       host.pick({"eav", "sav"}), flip);
  }

  // All of an SPI frame but its last rise of SPCL.
  void begin_frame(std::uint64_t bits) {
    host.set("SPENA", 0);
    for (int bit = 15; bit >= 0; --bit) {
      host.step(fmt::format("set: {{SPCL: 0, SPDA: {}}}", bits >> bit & 1));
      host.wait(100ns);
      if (bit > 0) host.set("SPCL", 1);
      host.wait(100ns);
    }
  }

  void read_back() {
    constexpr std::uint64_t kReadBit = 0x800;
    const std::uint64_t address =
        wants(axis::kRead, "R3-R15") ? host.between(3, 15) : goal(axis::kRead);
    write(address, any_byte());
    begin_frame(address << 12 | kReadBit);
    host.set("SPCL", 1);
    host.wait(100ns);
    host.set("SPENA", 1);
  }

  // The new R0 moves the picture if, and only if, the chip takes it at this start.
  void start_field_during_spi() {
    const auto old_r0 = static_cast<std::uint64_t>(monitor_.sync().settings().horizontal_steps);
    const std::uint64_t r0 = (old_r0 + host.between(1, kR0Values - 1)) % kR0Values;
    const bool ends_write = wants(axis::kAtFieldStart, "a write ends");
    const bool falls = wants(axis::kAtFieldStart, "SPENA falls");
    falls ? write(0, r0) : begin_frame(r0);
    if (!ends_write) host.set("SPCL", 1);

    if (format() == Format::ccir656) {
      constexpr std::array kBlankingEav{0xB6, 0xF1};  // of the first field, and of the second
      host.step("bytes: [255, 0, 0]");
      host.step(fmt::format("set: {{DCLK: 0, R: {}}}", kBlankingEav[monitor_.sync().f() ? 0 : 1]));
    } else {
      host.step(fmt::format("set: {{DCLK: 0, HSYNC: {}, VSYNC: {}}}", goal(axis::kHsPol),
                            goal(axis::kVsPol)));
    }
    host.wait(20ns);
    host.step(fmt::format("set: {{DCLK: 1, SPCL: 1, SPENA: {}}}",
                          wants(axis::kAtFieldStart, "SPENA rises") ? 1 : 0));
    host.wait(20ns);
    host.set("SPENA", 1);
  }

  const ChipMonitor& monitor_;
};

}  // namespace

SteeredMonitor make_monitor(const Settings& settings, Levels at_power_on, Coverage& coverage) {
  return steered_by<Steering>(std::make_shared<ChipMonitor>(settings, at_power_on, coverage));
}

}  // namespace dispsim::hx8218
