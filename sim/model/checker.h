// Judges the host from the input pins alone, so that it says the same whichever models run.
#pragma once

#include <functional>

#include "sim/model/inputs.h"
#include "sim/model/screen.h"

namespace dispsim {

class Checker {
 public:
  using Caption = std::function<void(Screen&)>;

  virtual ~Checker() = default;

  // For the timing rules: each change at its true time, with the rings taken out.
  virtual void watch(const PinChange& change) = 0;
  // For the protocol: what the models are given. A chip that its host clocks has only watch().
  virtual void follow(const SeenChange& /*change*/) {}

  // For a rule that is broken by doing nothing: when that will be, and that it now has been.
  Time deadline() const { return deadline_; }
  virtual void deadline_passed() {}

  // A capture starts here, so the time of every earlier edge means nothing.
  virtual void begin_capture() = 0;

  // What the drive pins cannot tell of the screen at this time, such as which of two characters
  // with one shape was meant. It is empty if there is nothing to add.
  virtual Caption caption(Time /*time*/) const { return {}; }

  // The user has asked for this screen. Gives hints if it is unlikely to be what they wanted.
  virtual void advise(const Screen& /*screen*/, Time /*time*/) {}

 protected:
  void set_deadline(Time time) { deadline_ = time; }

 private:
  Time deadline_ = Time::max();
};

}  // namespace dispsim
