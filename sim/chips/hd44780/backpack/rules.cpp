// Judges the I2C bus, and explains the mistakes that leave a backpack's display blank or dark. The
// HD44780's own rules judge what comes out of the ports.
#include <fmt/core.h>

#include <utility>

#include "sim/chips/hd44780/backpack/board.h"
#include "sim/chips/hd44780/backpack/devices.h"
#include "sim/chips/hd44780/backpack/other_orders.h"
#include "sim/parts/i2c_timing.h"
#include "sim/parts/unknown_levels.h"

namespace dispsim::hd44780::backpack {
namespace {

class Rules final : public Checker {
 public:
  Rules(const Settings& settings, Findings& findings) : settings_(settings), findings_(findings) {}

  void watch(const PinChange& change) override {
    const auto [condition, byte] = listener_.watch(change);
    if (condition) take(*condition);
    timing_.watch(change);
    unknown_.watch(change, change.rose(i2c::kScl) ? i2c::kSda.mask() : 0);
    if (!byte) return;
    devices_.add(*byte);
    captured_ = change.captured;
  }

  void begin_capture() override {
    timing_.forget();
    listener_ = {};
    devices_ = {};
  }

  void advise(const Screen& screen, Time time) override {
    if (const auto condition = listener_.settle(time)) take(*condition);
    findings_.upstream.reset();
    const auto own = devices_.all().find(settings_.address);
    const bool called = own != devices_.all().end();
    const bool written = called && !own->second.written.empty();
    if (called && captured_ && !own->second.acknowledged) explain_silence(written);
    if (!written) {
      if (!findings_.upstream) explain_address();
    } else if (!explain_order(own->second.written) && screen.backlight == false) {
      explain_backlight();
    }
  }

 private:
  void take(const i2c::Condition& condition) {
    timing_.watch(condition);
    if (condition.bits_lost == 0 || condition.address != settings_.address) return;
    findings_.hint(
        "part-of-a-byte",
        fmt::format("a {} came after {} of a byte, which therefore did nothing; clock "
                    "all eight bits and the acknowledge, and change SDA only while SCL is low",
                    condition.is_start ? "START" : "STOP", counted(condition.bits_lost, "bit")));
  }

  // A hint that accounts for what the display does.
  Cause blame(const std::string& name, std::string message) {
    findings_.hint(name, std::move(message));
    return findings_.upstream.emplace(Cause{name, findings_.now});
  }

  void explain_silence(bool written) {
    const std::string others = devices_.names_but(settings_.address);
    const std::string message = fmt::format(
        "nothing in this capture acknowledged {:02X}H{}. If a real backpack was on the bus, it has "
        "another address (boards ship at 27H or 3FH) or is not connected{}",
        settings_.address, others.empty() ? "" : ", though it has traffic for " + others,
        written ? ", and did not show this screen" : "");
    if (written) return findings_.hint("no-acknowledge", message);
    blame("no-acknowledge", message);
  }

  void explain_address() {
    const auto& all = devices_.all();
    const auto likeliest =
        std::ranges::max_element(all, {}, [](const auto& each) { return each.second.likeness(); });
    if (likeliest == all.end() || likeliest->first == settings_.address) return;
    const unsigned own = settings_.address;
    // A scan of the bus tries every address, and tells nothing.
    const auto is_meant = [&](unsigned address) {
      const auto device = all.find(static_cast<std::uint8_t>(address));
      return device != all.end() && (device == likeliest || device->second.is_strobed());
    };
    if (is_meant(2 * own)) {
      blame("eight-bit-address",
            fmt::format(
                "the host writes to {:02X}H, which is the backpack's {:02X}H with the "
                "direction bit added. Its I2C library adds that bit itself, so give it 0x{:02X}",
                2 * own, own, own));
    } else if (is_meant(own / 2)) {
      blame("eight-bit-address",
            fmt::format("the host sends the backpack's {:02X}H unshifted, which the bus takes as "
                        "{:02X}H. Its I2C library wants the 8-bit form, so give it 0x{:02X}",
                        own, own / 2, 2 * own));
    } else {
      const unsigned used = likeliest->first;
      blame(
          "wrong-address",
          fmt::format("the host addresses {:02X}H, and never writes to the backpack at {:02X}H; "
                      "give the driver 0x{:02X}{}",
                      used, own, own,
                      is_an_address(used)
                          ? fmt::format(", or set address={:02X}H if your backpack is there", used)
                          : ""));
    }
  }

  bool explain_order(const std::vector<std::uint8_t>& written) {
    const auto better =
        settings_.two_chips ? std::nullopt : find_better_order(written, settings_.order);
    if (!better) return false;
    const Cause cause = blame(
        "pin-order",
        fmt::format(
            "the driver is written for a backpack with another pin order: its writes would "
            "give the text \"{}\" if P0 to P7 were {}. Give the driver this board's order, or "
            "if your board is wired so, pass --set {}",
            better->text, better->order.text(),
            shell_word("backpack_pins=" + better->order.text())));
    const Strings own{"scl-rate", "scl-width",      "sda-setup",      "start-stop-timing",
                      "fast-i2c", "part-of-a-byte", "no-acknowledge", "pin-order"};
    findings_.violations.blame(cause, own);
    findings_.hints.blame(cause, own);
    return true;
  }

  void explain_backlight() {
    const PinOrder& order = settings_.order;
    findings_.hint(
        "backlight-off",
        fmt::format(
            "the backlight is off, so the screen is hard or impossible to read; turn it on "
            "in the driver, which must keep P{} at {:d} in every write. If your board is lit "
            "by {:d}, write {} in backpack_pins",
            order.port_of(Wire::backlight), order.lit_by, !order.lit_by,
            order.lit_by ? "!BL" : "BL"));
  }

  Settings settings_;
  Findings& findings_;
  i2c::Listener listener_;
  i2c::Timing timing_{findings_};
  UnknownLevels unknown_{findings_, i2c::kScl.mask()};
  Devices devices_;
  bool captured_ = false;  // so SDA shows what real devices answered
};

}  // namespace

std::unique_ptr<Checker> make_rules(const Settings& settings, Findings& findings) {
  return std::make_unique<Rules>(settings, findings);
}

}  // namespace dispsim::hd44780::backpack
