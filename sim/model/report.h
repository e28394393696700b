// What a rule checker is given with each call: a context that it can only read, and a log that it
// can only add to.
#pragma once

#include <functional>
#include <optional>
#include <string>
#include <string_view>

#include "sim/model/log.h"

namespace dispsim {

// When and where something happened. The file is the one being run.
struct Spot {
  Time time{};  // as findings give it, which in a capture is the capture's
  int line = 0;
  int column = 0;
};

// As in Finding.
struct Source {
  Strings lines;
  std::string thread;
};

struct Context {
  Time now{};  // as in Spot
  Place place;
  bool from_capture = false;
  bool power_settled = false;  // the user has said that it came on long before time 0
  Time sample_period{};        // a measured interval may be short by just under this

  bool silence_counts = true;  // it does not once a run has ended, unless the host ended it

  // These two are since power-on.
  Time paced_at = kLongAgo;  // the end of the host's last wait that was fitted to the oscillator
  std::optional<Time> host_stopped_at;  // if dispsim cut it off

  std::function<void(const Operation&)> on_operation;
  std::function<Source(int mark)> source_of;  // a line below 0 is a mark in the host's code
  // What --map would call the wire on one bit of a pin, if there is one.
  std::function<std::string(const std::string& pin)> signal_of;
};

class Report {
 public:
  Report(Log& log, const Context& context)
      : log_(&log),
        context_(&context),
        spot_{context.now, context.place.line, context.place.column},
        sample_period_(context.sample_period) {}

  const Context& context() const { return *context_; }
  const Spot& spot() const { return spot_; }
  Time now() const { return spot_.time; }
  const std::optional<Cause>& cause() const { return cause_; }

  // Each of these gives a report like this one, whose findings...
  Report at(const Spot& spot) const;                          // happened earlier
  Report caused_by(const std::optional<Cause>& cause) const;  // most likely follow from that one
  Report about(std::string_view literal) const;  // open so, if they are hints; as do operations
  Report exact() const;                          // take no sampling into account

  Cause add(const Rule& rule, std::string message) const;
  // A rule may keep a draft open until it knows enough, and then add it.
  Finding draft(const Rule& rule, std::string message) const;
  void add(const Finding& finding) const { log_->add(finding); }
  // The rule has been broken again, in a way that a finding already tells of.
  void again(const Rule& rule) const { log_->add_breach(rule); }

  // `text` outlives the checker, so it must capture by value.
  void operation(std::function<std::string()> text) const;
  void operation(const char* literal) const;

  bool certainly_short(Time measured, Time required) const {
    return measured < required && measured + sample_period_ <= required;
  }

  // Adds "<what> <measured>, and must be at least <required>; <advice>" if that is certain.
  void require(const Rule& rule, std::string_view what, Time measured, Time required,
               std::string_view advice) const {
    if (certainly_short(measured, required)) too_short(rule, what, measured, required, advice);
  }
  void too_short(const Rule& rule, std::string_view what, Time measured, Time required,
                 std::string_view advice) const;

 private:
  Log* log_;
  const Context* context_;
  Spot spot_;
  Time sample_period_;
  std::optional<Cause> cause_;
  std::string_view subject_;
};

}  // namespace dispsim
