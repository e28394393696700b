// Turns the functions that every chip's folder has into a Board and a ChipType's factories.
//
// The folder's namespace has a `Settings`, made from a Config by settings_of(), and these:
//
//   Board describe_board(const Settings&);  // all but the factories
//   Reference make_reference(const Settings&, Levels at_power_on);
//   std::unique_ptr<Model> make_core(const Settings&, Levels at_power_on, const CoreChoice&);
//   std::unique_ptr<Panel> make_panel(const Settings&);
//   std::unique_ptr<HostSteps> make_host(const Settings&, const Board&);
//
// The settings outlive what the board makes. A host must keep a copy of its own.
#pragma once

#include <chrono>
#include <memory>
#include <utility>

#include "sim/bench/chip_type.h"

namespace dispsim {

template <typename Settings>
Board assemble_board(const Settings& given) {
  const auto settings = std::make_shared<const Settings>(given);
  Board board = describe_board(*settings);
  board.make_reference = [settings](Levels levels) { return make_reference(*settings, levels); };
  board.make_core = [settings](Levels levels, const CoreChoice& choice) {
    return make_core(*settings, levels, choice);
  };
  board.make_panel = [settings] { return make_panel(*settings); };
  return board;
}

template <typename Settings>
ChipType assemble(ChipType chip, Settings (*settings_of)(const Config&)) {
  chip.config.push_back(
      {.name = "power",
       .values = {"fresh", "settled"},
       .about = "whether power comes on at time 0, or came on so long before that the chip is idle",
       .is_extra = true});
  chip.make_board = [=](const Config& config) {
    Board board = assemble_board(settings_of(config));
    if (!config.is_default("power")) {
      // Whole milliseconds keep the core's clock in step with the host's time.
      board.powered_for = std::chrono::ceil<std::chrono::milliseconds>(board.warm_up);
      board.power_on_wait = {};
    }
    return board;
  };
  chip.make_host = [=](const Config& config, const Board& board) {
    return make_host(settings_of(config), board);
  };
  return chip;
}

}  // namespace dispsim
