// Takes the careless host to an empty bin of the backpack's plan.
#include <fmt/core.h>

#include "sim/fuzz/hd44780/backpack/monitor.h"
#include "sim/fuzz/hd44780/backpack/plan.h"

namespace dispsim::hd44780::backpack {
namespace {

class Steering : BinAttempt {
 public:
  Steering(const BinAttempt& attempt, const ChipMonitor& monitor)
      : BinAttempt(attempt), monitor_(monitor), settings_(monitor.settings()) {}

  void run() {
    free_bus();
    if (names(axis::kWrongBit)) return call_address();
    if (names(axis::kPort) || names(axis::kStrobe)) return work_ports();

    // With these levels a read sends ones, and so leaves SDA to the host.
    transfer(settings_.address, fmt::format("write: {}", 0xFF & ~strobes()));
    go_to_place();
    names(axis::kScl) ? move_both() : give_condition();
    // A chip answers its address only after a START. One that is in a read takes the first bit, a
    // 0, for an acknowledge and sends on.
    send_header(host.one_in(2), kBitsOfByte);
    for (std::uint64_t bits = host.between(2, 12); bits > 0; --bits) bit(host.below(2));
    free_bus();
  }

 private:
  static constexpr unsigned kBitsOfByte = 8;

  unsigned strobes() const {
    return unsigned{settings_.order.mask(Wire::e1)} | settings_.order.mask(Wire::e2);
  }
  std::uint64_t sda() const { return i2c::kSda.byte(host.levels()); }
  void pause() { host.wait(monitor_.clocking().time_of_clock(2 * settings_.bridge())); }
  void move(const std::string& pin, std::uint64_t level) {
    host.set(pin, level);
    pause();
  }
  // It leaves SCL high.
  void bit(std::uint64_t level) {
    move("SCL", 0);
    move("SDA", level);
    move("SCL", 1);
  }
  void send_header(bool reads, std::uint64_t bits) {
    const std::uint64_t header = std::uint64_t{settings_.address} << 1 | (reads ? 1 : 0);
    for (std::uint64_t i = 1; i <= bits; ++i) bit(header >> (kBitsOfByte - i) & 1);
  }
  void transfer(std::uint64_t address, const std::string& what) {
    host.step(fmt::format("i2c: {{address: {}, rate: 100kHz, {}}}", address, what));
  }

  // Clocks on until the chip lets go of SDA, and then gives a STOP.
  void free_bus() {
    for (unsigned tries = 0; tries <= 2 * kBitsOfByte; ++tries) {
      move("SCL", 0);
      if (!monitor_.chip().outputs().pulls_sda) break;
      bit(1);
    }
    bit(0);
    move("SDA", 1);
  }

  void call_address() {
    const unsigned wrong = wants(axis::kWrongBit, "none") ? 0 : 1U << goal(axis::kWrongBit);
    transfer(settings_.address ^ wrong,
             wants(axis::kDirection, "read") ? "read: any" : fmt::format("write: {}", any_byte()));
  }

  void work_ports() {
    const std::uint64_t any = any_byte();
    const std::uint64_t port = std::uint64_t{1} << goal(axis::kPort);
    const auto write = [&](std::uint64_t first, std::uint64_t second, const char* more = "") {
      transfer(settings_.address, fmt::format("write: [{}, {}]{}", first, second, more));
    };
    if (names(axis::kEdge)) {
      write(any, any ^ port);
      return write(any, any ^ port);
    }
    if (names(axis::kLevel) && !wants(axis::kLevel, "low by the display"))
      return write(any, wants(axis::kLevel, "high") ? port : any & ~port, ", read: any");

    const std::size_t kind = names(axis::kStrobe) ? goal(axis::kStrobe) : host.pick({1U, 3U});
    const unsigned idle =
        settings_.order.levels(kind / 2 != 0, kind % 2 != 0, any & 0xF, host.one_in(2));
    write(idle, idle | strobes(), ", read: any");
    write(idle, idle);
  }

  // Leaves SCL high, in the wanted byte with the wanted number of its bits clocked.
  void go_to_place() {
    const bool in_address = wants(axis::kWithin, "the address");
    const bool reads = wants(axis::kWithin, "a read");
    const std::uint64_t bits =
        names(axis::kBits) ? goal(axis::kBits, axis::kBitCounts) : host.between(1, 6);
    pause();
    move("SDA", 0);
    send_header(reads, in_address ? bits : kBitsOfByte);
    if (in_address) return;
    bit(1);
    // Only the host's acknowledge leaves SDA free between two bytes.
    const bool whole_byte = reads && bits == 0;
    for (std::uint64_t i = 0; i < (whole_byte ? kBitsOfByte : bits); ++i)
      bit(reads ? 1 : host.below(2));
    if (whole_byte) bit(0);
  }

  // Gives SDA this level under a high SCL for too short a time to be a condition.
  void slip_to(std::uint64_t level) {
    if (sda() == level) return;
    host.set("SDA", level);
    host.wait(monitor_.clocking().time_of_clock(settings_.bridge() / 2));
  }

  void give_condition() {
    const std::uint64_t level = goal(axis::kCondition);
    slip_to(1 - level);
    host.set("SDA", level);
    if (names(axis::kLasted)) {
      const Clocking& clocking = monitor_.clocking();
      const std::uint64_t sampled = clocking.clock_at(host.now()) + 1;
      aim_at(clocking, sampled + settings_.bridge() + goal(axis::kLasted));
      if (wants(axis::kCutBy, "SDA")) slip_to(1 - level);
      host.set("SCL", 0);
    }
    pause();
  }

  void move_both() {
    const std::uint64_t level = goal(axis::kSda);
    move("SCL", 0);
    move("SDA", 1 - level);
    if (wants(axis::kScl, "falls")) move("SCL", 1);
    host.step(fmt::format("set: {{SCL: {}, SDA: {}}}", goal(axis::kScl), level));
    pause();
  }

  const ChipMonitor& monitor_;
  const Settings& settings_;
};

}  // namespace

SteeredMonitor make_monitor(const Settings& settings, Levels at_power_on, Coverage& coverage) {
  return steered_by<Steering>(std::make_shared<ChipMonitor>(settings, at_power_on, coverage));
}

}  // namespace dispsim::hd44780::backpack
