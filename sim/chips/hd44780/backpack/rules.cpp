// Judges the I2C bus, and explains the mistakes that leave a backpack's display blank or dark. The
// HD44780's own rules judge what comes out of the ports.
#include <fmt/core.h>

#include <utility>

#include "sim/chips/hd44780/backpack/board.h"
#include "sim/chips/hd44780/backpack/devices.h"
#include "sim/chips/hd44780/backpack/timing.h"
#include "sim/chips/hd44780/causes/rewiring.h"
#include "sim/parts/unknown_levels.h"

namespace dispsim::hd44780::backpack {
namespace {

class Rules final : public CheckerOf<Rules> {
 public:
  explicit Rules(const Settings& settings) : settings_(settings) {}

  void watch(const PinChange& change, const Report& report) override {
    const auto [condition, byte] = listener_.watch(change);
    set_deadline(listener_.settles_at());
    if (condition) take(*condition, report);
    timing_.watch(change, report);
    unknown_.watch(change, change.rose(i2c::kScl) ? i2c::kSda.mask() : 0, report);
    if (!byte) return;
    devices_.add(*byte);
    if (!first_write_ && byte->address == settings_.address) first_write_ = report.spot();
    captured_ = change.captured;
  }

  void deadline_passed(Time time, const Report& report) override {
    if (const auto condition = listener_.settle(time)) take(*condition, report);
    set_deadline(listener_.settles_at());
  }

  void begin_capture() override {
    timing_.forget();
    listener_ = {};
    devices_ = {};
    first_write_.reset();
    set_deadline(Time::max());
  }

  std::optional<Cause> advise(const Screen& screen, Time /*time*/,
                              const Report& report) const override {
    const auto own = devices_.all().find(settings_.address);
    const bool called = own != devices_.all().end();
    const bool written = called && !own->second.written.empty();
    if (called && captured_ && !own->second.acknowledged) {
      const Cause silence = explain_silence(written, report);
      if (!written) return silence;
    }
    if (!written) return explain_address(report);
    if (const auto order = explain_order(own->second.written, report)) return order;
    if (screen.backlight == false) explain_backlight(report);
    return std::nullopt;
  }

 private:
  void take(const i2c::Condition& condition, const Report& report) {
    timing_.watch(condition, report);
    if (condition.bits_lost == 0 || condition.address != settings_.address) return;
    report.add(
        rule::kPartOfAByte,
        fmt::format("a {} came after {} of a byte, which therefore did nothing; clock "
                    "all eight bits and the acknowledge, and change SDA only while SCL is low",
                    condition.is_start ? "START" : "STOP", counted(condition.bits_lost, "bit")));
  }

  Cause explain_silence(bool written, const Report& report) const {
    const std::string others = devices_.names_but(settings_.address);
    const std::string message = fmt::format(
        "nothing in this capture acknowledged {:02X}H{}. If a real backpack was on the bus, it has "
        "another address (boards ship at 27H or 3FH) or is not connected{}",
        settings_.address, others.empty() ? "" : ", though it has traffic for " + others,
        written ? ", and did not show this screen" : "");
    return report.add(rule::kNoAcknowledge, message);
  }

  std::optional<Cause> explain_address(const Report& report) const {
    const auto& all = devices_.all();
    const auto likeliest =
        std::ranges::max_element(all, {}, [](const auto& each) { return each.second.likeness(); });
    if (likeliest == all.end() || likeliest->first == settings_.address) return std::nullopt;
    const unsigned own = settings_.address;
    // A scan of the bus tries every address, and tells nothing.
    const auto is_meant = [&](unsigned address) {
      const auto device = all.find(static_cast<std::uint8_t>(address));
      return device != all.end() && (device == likeliest || device->second.is_strobed());
    };
    if (is_meant(2 * own)) {
      return report.add(
          rule::kEightBitAddress,
          fmt::format(
              "the host writes to {:02X}H, which is the backpack's {:02X}H with the "
              "direction bit added. Its I2C library adds that bit itself, so give it 0x{:02X}",
              2 * own, own, own));
    }
    if (is_meant(own / 2)) {
      return report.add(
          rule::kEightBitAddress,
          fmt::format("the host sends the backpack's {:02X}H unshifted, which the bus takes as "
                      "{:02X}H. Its I2C library wants the 8-bit form, so give it 0x{:02X}",
                      own, own / 2, 2 * own));
    }
    const unsigned used = likeliest->first;
    return report.add(
        rule::kWrongAddress,
        fmt::format("the host addresses {:02X}H, and never writes to the backpack at {:02X}H; "
                    "give the driver 0x{:02X}{}",
                    used, own, own,
                    is_an_address(used)
                        ? fmt::format(", or set address={:02X}H if your backpack is there", used)
                        : ""));
  }

  std::optional<Cause> explain_order(const std::vector<std::uint8_t>& written,
                                     const Report& report) const {
    if (settings_.two_chips) return std::nullopt;
    std::vector<std::uint16_t> levels{0xFF | PinOrder::kPulledUp};
    for (const std::uint8_t byte : written) levels.push_back(byte | PinOrder::kPulledUp);
    const std::vector<PinOrder> orders = settings_.order.others();
    std::vector<Rewiring> wirings;
    wirings.reserve(orders.size());
    for (const PinOrder& order : orders) wirings.push_back(order.wiring());
    const auto found = try_rewirings(levels, settings_.order.wiring(), wirings);
    if (!found) return std::nullopt;

    PinOrder order = orders[found->explanation];
    order.lit_by = (written.back() & order.mask(Wire::backlight)) != 0;
    return report.at(first_write_.value_or(report.spot()))
        .add(
            rule::kPinOrder,
            fmt::format(
                "the driver seems to be written for a backpack with another pin order: if P0 to P7 "
                "were {}, {}. Give the driver this board's order, or if your board is wired so, "
                "pass "
                "--set {}",
                order.text(), gives_text(found->text),
                shell_word("backpack_pins=" + order.text())));
  }

  void explain_backlight(const Report& report) const {
    const PinOrder& order = settings_.order;
    report.add(
        rule::kBacklightOff,
        fmt::format(
            "the backlight is off, so the screen is hard or impossible to read; turn it on "
            "in the driver, which must keep P{} at {:d} in every write. If your board is lit "
            "by {:d}, write {} in backpack_pins",
            order.port_of(Wire::backlight), order.lit_by, !order.lit_by,
            order.lit_by ? "!BL" : "BL"));
  }

  Settings settings_;
  i2c::Listener listener_;
  Timing timing_;
  UnknownLevels unknown_{i2c::kScl.mask()};
  Devices devices_;
  std::optional<Spot> first_write_;
  bool captured_ = false;  // so SDA shows what real devices answered
};

}  // namespace

std::unique_ptr<Checker> make_rules(const Settings& settings) {
  return std::make_unique<Rules>(settings);
}

}  // namespace dispsim::hd44780::backpack
