#include "sim/engine/links.h"

#include <stdexcept>

namespace dispsim {

Links::Links(const Board& board) {
  for (const Stage::Link& link : board.stage->links) {
    const Link& added = links_.emplace_back(Link{board.stage->board.pinout.need(link.stage_pin, {}),
                                                 board.pinout.need_input(link.display_pin, {})});
    if (!added.stage.pin->output || added.stage.width != added.display.width)
      throw std::logic_error("the adapter's pin " + link.stage_pin + " cannot drive " +
                             link.display_pin);
  }
  if (const auto& backlight = board.stage->backlight) {
    backlight_ = board.stage->board.pinout.need(backlight->stage_pin, {});
    lit_by_ = backlight->lit_by;
  }
}

std::optional<bool> Links::backlight(const RunningBoard& stage) const {
  if (!backlight_) return std::nullopt;
  const Reading reading = stage.read(*backlight_->pin, stage.lockstep().outputs());
  return (backlight_->select(reading.level) != 0) == lit_by_;
}

bool Links::moved(const RunningBoard& stage, const RunningBoard& display) {
  const auto output = [](const RunningBoard& unit, const PinBits& bits) {
    return bits.pin->output ? unit.lockstep().outputs()[*bits.pin->output] : 0;
  };
  bool any = false;
  for (Link& link : links_) {
    const std::pair now{output(stage, link.stage), output(display, link.display)};
    any = std::exchange(link.last_outputs, now) != now || any;
  }
  return any;
}

PinSetting Links::to_display(const RunningBoard& stage) const {
  PinSetting setting;
  for (const Link& link : links_) setting = setting | carry(stage, link.stage, link.display);
  return setting;
}

PinSetting Links::to_stage(const RunningBoard& display) const {
  PinSetting setting;
  for (const Link& link : links_) {
    if (link.stage.pin->two_way() && link.display.pin->two_way())
      setting = setting | carry(display, link.display, link.stage);
  }
  return setting;
}

PinSetting Links::carry(const RunningBoard& unit, const PinBits& from, const PinBits& to) {
  const Reading reading = unit.read(*from.pin, unit.lockstep().outputs());
  const Field field = to.input();
  const Levels driven = field.with(from.select(reading.chip_drives));
  const Levels levels = field.with(from.select(reading.level)) & driven;
  // An open-drain pin has a pull-up, which lifts a plain input and gives way on a two-way one.
  const Levels lifted = from.pin->open_drain && !to.pin->two_way() ? field.mask() & ~driven : 0;
  return {field.mask(), driven | lifted, levels | lifted};
}

}  // namespace dispsim
