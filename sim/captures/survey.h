// Reads a capture to see what some of its signals do.
#pragma once

#include "sim/captures/capture.h"
#include "sim/wiring/activity.h"

namespace dispsim {

// It stops after a few million changes of them.
Activities survey(Capture& capture, const std::vector<const Signal*>& signals);

}  // namespace dispsim
