// What ends a run early.
#pragma once

#include <stdexcept>
#include <string>
#include <utility>

#include "sim/base/quantity.h"
#include "sim/base/text.h"

namespace dispsim {

// What the host is doing, and where its input says so.
struct Step {
  std::string name;
  Place place;
};

class Failure : public std::runtime_error {
 public:
  enum class Kind { mismatch, stopped, panel, expectation, violation };

  Failure(Kind failure_kind, Time at, Step in_step, const std::string& message)
      : std::runtime_error(message), kind(failure_kind), time(at), step(std::move(in_step)) {}

  Kind kind;
  Time time;  // since power-on, or since the start of a capture
  Step step;
  std::string output;  // the pin of a mismatch
  Strings details;     // sentences that say more
};

}  // namespace dispsim
