// Judges the host from the input pins alone, so that it says the same whichever models run. It is a
// value: a question runs a copy of it forward, and so changes nothing.
#pragma once

#include <functional>
#include <memory>
#include <vector>

#include "sim/model/inputs.h"
#include "sim/model/report.h"
#include "sim/model/screen.h"

namespace dispsim {

using OpenFindings = std::vector<const Finding*>;

class Checker {
 public:
  using Caption = std::function<void(Screen&)>;

  virtual ~Checker() = default;
  virtual std::unique_ptr<Checker> clone() const = 0;

  // For the timing rules: each change at its true time, with the rings taken out.
  virtual void watch(const PinChange& change, const Report& report) = 0;
  // For the protocol: what the models are given. A chip that its host clocks has only watch().
  virtual void follow(const SampledChange& /*change*/, const Report& /*report*/) {}

  // For what is settled by the host's doing nothing: when that will be, and that it now has been.
  Time deadline() const { return deadline_; }
  virtual void deadline_passed(Time /*time*/, const Report& /*report*/) {}

  // A capture starts here, so the time of every earlier edge means nothing.
  virtual void begin_capture() = 0;

  // Adds the findings that later traffic may still change or withdraw. They stand if the run ends.
  virtual void list_open(OpenFindings& /*open*/) const {}

  // What the drive pins cannot tell of the screen at this time, such as which of two characters
  // with one shape was meant. It is empty if there is nothing to add.
  virtual Caption caption(Time /*time*/) const { return {}; }

  // The user has asked for this screen. Gives hints if it is unlikely to be what they wanted. A
  // stage returns the one that accounts for what the display does, if any.
  virtual std::optional<Cause> advise(const Screen& /*screen*/, Time /*time*/,
                                      const Report& /*report*/) const {
    return std::nullopt;
  }

 protected:
  void set_deadline(Time time) { deadline_ = time; }

 private:
  Time deadline_ = Time::max();
};

// Gives a checker its clone().
template <typename Self>
class CheckerOf : public Checker {
 public:
  std::unique_ptr<Checker> clone() const final {
    return std::make_unique<Self>(static_cast<const Self&>(*this));
  }
};

}  // namespace dispsim
