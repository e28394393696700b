// Reads a capture to see what some of its signals do.
#pragma once

#include "sim/captures/capture.h"
#include "sim/model/board.h"
#include "sim/wiring/activity.h"
#include "sim/wiring/wiring.h"

namespace dispsim {

// It stops after a few million changes of them.
Activities survey(Capture& capture, const std::vector<const Signal*>& signals);

// The changes of the wired pins, as far into the capture as a survey goes. Both must outlive it.
PinChanges pin_changes(Capture& capture, const Wiring& wiring);

}  // namespace dispsim
