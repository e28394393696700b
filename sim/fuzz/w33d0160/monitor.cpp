#include "sim/fuzz/w33d0160/monitor.h"

#include "sim/fuzz/w33d0160/plan.h"

namespace dispsim::w33d0160 {
namespace {

using model::Port;

model::Inputs pins_of(Levels levels, std::size_t chip) {
  return {kWclk[chip].high(levels), kWdata.high(levels), kRclk.high(levels), kMs.high(levels),
          kMode.high(levels),       kSet.high(levels),   kRst.high(levels),  kH12.high(levels)};
}

std::optional<Coordinate> bit_at(unsigned address, bool follows_last_bit) {
  if (follows_last_bit) return axis::kBit("169th");
  if (address == 0) return axis::kBit("first");
  if (address == Port::kBlankBit) return axis::kBit("blank");
  if (address == Port::kHideClockBit) return axis::kBit("hide clock");
  if (address == Port::kMemoryBits - 1) return axis::kBit("168th");
  return std::nullopt;
}

// On the coming tick.
bool second_ends(const model::State& state) { return state.fraction + 1 == model::kTicksPerSecond; }

}  // namespace

ChipMonitor::ChipMonitor(const Settings& settings, Levels at_power_on, Coverage& coverage)
    : Monitor(settings.clocking, coverage), settings_(settings) {
  model::Config options = settings.options;
  for (std::size_t number = 0; number < settings.chips; ++number) {
    options.slave = number > 0;
    chips_.push_back({model::Controller(options, pins_of(at_power_on, number))});
  }
}

Coordinate ChipMonitor::ms_mode() const {
  return axis::kMsMode(chip().inputs().ms == settings_.options.ms_active_high);
}

void ChipMonitor::take_pins(const SampledPins& seen) {
  for (std::size_t number = 0; number < chips_.size(); ++number) {
    const model::Controller before = chip(number);
    const model::Inputs pins = pins_of(seen.chips[number], number);
    chips_[number].controller.set_inputs(pins);
    if (pins.ms != before.inputs().ms || pins.h12 != before.inputs().h12)
      chips_[number].steady_since = ticks();
    if (number == 0) take_ending(before.state(), false);
    if (!pins.rst) {
      drop(number);
      chips_[number].wrote_last_bit = false;
      read_out_.clear();
      continue;
    }
    take_write_port(number, before);
    if (number == 0) take_read_port(before);
  }
}

void ChipMonitor::take_write_port(std::size_t number, const model::Controller& before) {
  Chip& own = chips_[number];
  const model::Inputs& pins = own.controller.inputs();
  const Port& port = before.state().port;
  const bool ms_moved = pins.ms != before.inputs().ms;
  const bool by_ms = ms_moved && ms_mode() == axis::kMsMode("normal mode");
  const bool by_wclk = before.inputs().wclk && !pins.wclk && port.reading;

  if (by_ms || by_wclk) {
    // What follows will overwrite the earlier bits.
    drop(number);
    own.wrote_last_bit = false;
    if (port.write_address != 0) hold({axis::kRewind(by_ms ? "MS going active" : "WCLK")}, number);
  }
  if (ms_moved && meets_moment()) hold({axis::kChange("MS moves")}, number);
  if (before.inputs().wclk || !pins.wclk) return;

  own.steady_since = ticks();
  if (meets_moment()) hold({axis::kChange("WCLK rises")}, number);
  const unsigned address = by_ms ? 0 : port.write_address;
  if (const auto bit = bit_at(address, own.wrote_last_bit))
    hold({*bit, axis::kChip(number), ms_mode()}, number);
  own.wrote_last_bit = address == Port::kMemoryBits - 1;
}

void ChipMonitor::take_read_port(const model::Controller& before) {
  const model::Inputs& pins = chip().inputs();
  const Port& port = chip().state().port;
  const bool was_midway = before.state().port.read_address != 0;
  if (was_midway && pins.ms != before.inputs().ms && ms_mode() == axis::kMsMode("clock mode"))
    hold({axis::kRewind("MS going inactive")}, kTime);
  if (!before.inputs().rclk || pins.rclk) return;

  if (port.read_address == 1) {
    if (was_midway && !before.state().port.reading) hold({axis::kRewind("RCLK")}, kTime);
    if (meets_moment()) hold({axis::kChange("read-out starts")}, kTime);
    read_out_ = {axis::kHourRead(axis::kHours.find(chip().state().calendar.hour)),
                 axis::kTwelve(pins.h12), ms_mode()};
  } else if (port.read_address == 0 && !read_out_.empty()) {
    count(read_out_);
    confirm(kTime);
  }
}

// Setting shows only as a field that flashes, which it does while WFG is high.
void ChipMonitor::take_ending(const model::State& before, bool on_tick) {
  if (before.field == model::Field::none || chip().state().field != model::Field::none) return;
  const bool is_hidden = before.port.memory[Port::kHideClockBit];
  const bool timed_out = chip().state().keys.timer == model::Keys::kTimeoutTicks;
  ending_ = axis::kEnding(!on_tick              ? "RST"
                          : before.clock_showed ? (timed_out ? "time-out" : "MODE")
                          : is_hidden           ? "hide clock"
                                                : "MS");
}

void ChipMonitor::take_keys(const model::State& before) {
  const model::State& after = chip().state();
  if (before.field == model::Field::none || !before.clock_showed) return;
  const bool mode = after.keys.mode.pressed && !before.keys.mode.pressed;
  const bool set = after.keys.set.pressed && !before.keys.set.pressed;
  if (mode || set) {
    hold({axis::kAccepted(mode && set ? "both"
                          : mode      ? "MODE"
                                      : "SET"),
          axis::kAcceptedOn(second_ends(before))},
         kTime);
  }
  if (!set && !after.keys.repeated()) return;
  const std::size_t field = position_of(before.field);
  const bool wraps = fields_of(after.calendar)[field] < fields_of(before.calendar)[field];
  hold({axis::kField(field), axis::kAdded(!set    ? "repeats"
                                          : wraps ? "wraps round"
                                                  : "adds one")},
       kTime);
}

void ChipMonitor::take_carry(const model::Calendar& before) {
  const std::array was = fields_of(before);
  const std::array is = fields_of(chip().state().calendar);
  for (std::size_t field = 0; field < is.size(); ++field) {
    if (is[field] != was[field]) hold({axis::kCarry(field)}, kTime);
  }
}

void ChipMonitor::tick() {
  const model::State before = chip().state();
  for (Chip& each : chips_) each.controller.advance(1);
  const model::State& after = chip().state();

  take_ending(before, true);
  take_keys(before);
  constexpr unsigned kLastSecond = 59;
  if (second_ends(before) && before.calendar.second == kLastSecond && !after.keys.set.pressed)
    take_carry(before.calendar);
  if (after.field != before.field || after.wfg() != before.wfg() ||
      after.calendar.hour != before.calendar.hour)
    chips_.front().steady_since = ticks();

  for (std::size_t number = 0; number < chips_.size(); ++number) {
    if (after.reset_flash > 0) chips_[number].steady_since = ticks();
    if (ticks() == chips_[number].steady_since + settings_.frame_ticks()) count_screen(number);
  }
}

void ChipMonitor::count_screen(std::size_t number) {
  const model::State& shown = chip(number).state();
  const auto& memory = shown.port.memory;
  confirm(number);
  if ((memory << (Port::kMemoryBits - Port::kBlankBit)).any()) {
    count({axis::kChip(number), ms_mode(), axis::kBlank(memory[Port::kBlankBit]),
           axis::kHideClock(memory[Port::kHideClockBit])});
  }
  if (!chip(number).clock_shows()) return;

  const Coordinate twelve = axis::kTwelve(chip().inputs().h12);
  if (shown.field != model::Field::hour || !shown.wfg())
    count({axis::kHourShown(axis::kHours.find(shown.calendar.hour)), twelve});
  if (shown.field != model::Field::none) {
    count({axis::kField(position_of(shown.field)), axis::kFlash(shown.wfg()), twelve});
    ending_.reset();
  } else if (shown.wfg() && ending_) {
    count({*std::exchange(ending_, std::nullopt)});
  }
}

Observation ChipMonitor::moments() const {
  const model::State& now = chip().state();
  Observation due;
  if ((now.divider + 1) % (settings_.frame_ticks() / model::kCommons) == 0)
    due.push_back(axis::kMoment("row starts"));
  if (second_ends(now)) due.push_back(axis::kMoment("second ends"));
  if (now.field != model::Field::none && !now.keys.set.pressed &&
      now.keys.set.ticks_to_change(chip().inputs().set) == 1)
    due.push_back(axis::kMoment("SET is accepted"));
  return due;
}

}  // namespace dispsim::w33d0160
