#include "sim/fuzz/hd44780/backpack/monitor.h"

#include <bit>

#include "sim/fuzz/hd44780/backpack/plan.h"

namespace dispsim::hd44780::backpack {
namespace {

golden::pcf8574::Inputs wires_of(Levels levels) {
  return {i2c::kScl.high(levels), i2c::kSda.high(levels), kPorts.byte(levels)};
}

}  // namespace

ChipMonitor::ChipMonitor(const Settings& settings, Levels at_power_on, Coverage& coverage)
    : Monitor(settings.clocking, coverage),
      settings_(settings),
      chip_(settings.address, wires_of(at_power_on), settings.bridge()),
      seen_(SampledPins::by_all(at_power_on)) {}

// Empty while the chip is idle.
Observation ChipMonitor::place() const {
  if (chip_.phase() == Chip::Phase::idle) return {};
  return {axis::kWithin(static_cast<int>(chip_.phase()) - 1),
          axis::kBits(axis::kBitCounts.find(chip_.rises()))};
}

void ChipMonitor::take_pins(const SampledPins& seen) {
  using Event = golden::pcf8574::Event;
  const PinChange change{{}, seen_.chips[0], seen.chips[0]};
  const golden::pcf8574::Outputs before = chip_.outputs();
  const Event event = chip_.set_inputs(wires_of(change.after), seen.clock - seen_.clock);
  seen_ = seen;

  const bool scl_moved = change.changed(i2c::kScl);
  const bool sda_moved = change.changed(i2c::kSda) && !before.pulls_sda;
  if (condition_ && (scl_moved || sda_moved)) {
    end_condition(*condition_, seen.clock, scl_moved);
    condition_.reset();
  }
  if (sda_moved && scl_moved) {
    Observation observed = place();
    observed.insert(observed.end(),
                    {axis::kScl(change.rose(i2c::kScl)), axis::kSda(change.rose(i2c::kSda))});
    await_byte(observed);
  } else if (sda_moved && i2c::kScl.high(change.after)) {
    condition_ = {seen.clock, axis::kCondition(change.rose(i2c::kSda)), place()};
  }

  if (change.fell(i2c::kScl) && !address_.empty()) count(std::exchange(address_, {}));
  if (change.fell(i2c::kScl) && falls_awaited_ > 0 && --falls_awaited_ == 0) confirm();
  if (event.kind == Event::Kind::address) take_address(event.byte);
  if (event.kind == Event::Kind::written) take_write(before.latch, event.byte);
  if (event.kind == Event::Kind::read) take_read(event.byte);
}

void ChipMonitor::end_condition(const Condition& condition, std::uint64_t clock, bool by_scl) {
  const std::uint64_t clocks = clock - condition.clock;
  const std::uint64_t enough = settings_.bridge() + 1;
  Observation observed = clocks >= enough ? condition.place : Observation{};
  observed.push_back(condition.kind);
  if (clocks == enough || clocks == enough - 1)
    observed.insert(observed.end(), {axis::kLasted(clocks == enough), axis::kCutBy(!by_scl)});
  if (clocks >= enough) {
    address_.clear();
    drop();
  }
  await_byte(observed);
}

void ChipMonitor::await_byte(const Observation& observed) {
  constexpr unsigned kFallsOfByte = 10;  // the first, and one after each of nine bits
  hold(observed);
  falls_awaited_ = kFallsOfByte;
}

void ChipMonitor::take_address(std::uint8_t byte) {
  has_written_ = false;
  const auto wrong = static_cast<unsigned>(byte >> 1 ^ settings_.address);
  if (std::popcount(wrong) > 1) return;
  address_ = {axis::kDirection(byte & 1),
              wrong == 0 ? axis::kWrongBit("none") : axis::kWrongBit(std::countr_zero(wrong))};
}

void ChipMonitor::take_write(unsigned before, unsigned after) {
  for (std::size_t port = 0; port < axis::kPort.size(); ++port) {
    if (((before ^ after) >> port & 1) != 0)
      count({axis::kPort(port), axis::kEdge(after >> port & 1), axis::kByte(has_written_)});
  }
  has_written_ = true;
  const auto was_high = [&](Wire wire) { return (before & settings_.order.mask(wire)) != 0; };
  if (was_high(Wire::e1) && (after & settings_.order.mask(Wire::e1)) == 0)
    count({axis::kStrobe(2 * was_high(Wire::rs) + was_high(Wire::rw))});
}

void ChipMonitor::take_read(unsigned byte) {
  for (std::size_t port = 0; port < axis::kPort.size(); ++port) {
    const bool latch = (chip_.outputs().latch >> port & 1) != 0;
    count({axis::kPort(port), axis::kLevel((byte >> port & 1) != 0 ? "high"
                                           : latch                 ? "low by the display"
                                                                   : "low by the latch")});
  }
}

}  // namespace dispsim::hd44780::backpack
