// Lets a monitor listen to a board's pins.
#pragma once

#include <functional>
#include <memory>

#include "sim/bench/monitor.h"
#include "sim/model/board.h"

namespace dispsim {

// At each power-on a new monitor is made, and then follows the pins that the host is wired to.
void tap_host_pins(Board& board,
                   const std::function<std::shared_ptr<Monitor>(Levels at_power_on)>& make_monitor);

}  // namespace dispsim
