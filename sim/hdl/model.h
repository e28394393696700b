// One display in an HDL simulator, over the C API. The simulator packs the ports into one vector of
// nets, and calls step() when that changes and when the model has asked to be woken.
#pragma once

#include <cstdint>
#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "dispsim/dispsim.h"
#include "sim/hdl/bench_advice.h"
#include "sim/hdl/host_clock.h"

namespace dispsim::hdl {

struct Instance {
  std::string name;
  std::string chip;
  std::string config;
  std::string model;
  std::string waves;
  // The pins of every configuration, from the top bit down: "RS E DB:8". A port that is narrower
  // than its pin is the top of it. "IF1/input" is not used if the config has the setting `input`.
  std::string ports;
  int host_hertz = 0;  // of host_clk, which then gives the time
};

struct Nets {
  std::uint64_t high = 0;
  std::uint64_t unknown = 0;
  std::uint64_t floating = 0;
  bool host_clk = false;
};

struct Port {
  std::string name;
  std::string pin;  // or the bits of it that the port has
  int shift;        // among the nets
  std::uint64_t mask;
  std::optional<dispsim_pin_info> info;  // nothing if this configuration lacks the pin

  bool is_output() const { return info && info->is_output != 0; }
};

// Nothing here throws. An error is printed, and the simulator must then stop if failed() says so.
class Model {
 public:
  using Print = std::function<void(const std::string&)>;

  Model(const Instance& instance, Print print);

  const std::vector<Port>& ports() const { return ports_; }

  // Times are the simulator's, in nanoseconds. They are not used if host_clk gives the time.
  void step(std::int64_t now, const Nets& nets);
  // When it must next be woken; DISPSIM_NEVER if it need not be.
  std::int64_t next_event() const { return clock_ ? DISPSIM_NEVER : next_event_; }
  // For a simulator that cannot call off a wake: the same, if none is booked by then, and it is
  // then booked.
  std::optional<std::int64_t> book_wake();

  std::uint64_t levels() const { return levels_; }
  std::uint64_t driven() const { return driven_; }
  int violations() const { return violations_; }
  bool judged() const { return judged_; }
  // The rows, parted by newlines, without the blanks at the end of each and of the whole.
  const std::string& text() const { return text_; }
  int pixel(int x, int y);
  void save_png(const std::string& file);

  bool failed() const { return failed_; }
  // Prints the summary, once.
  void finish(std::int64_t now);

 private:
  void add_port(const std::string& word, const std::string& config);
  void observe(const Port& port, const Nets& nets);
  void take_outputs();
  void take_text();
  void advise_on_first_violation();
  void say(const std::string& entries) const;
  bool check(bool succeeded);
  void fail(std::string cause);

  std::string name_;
  Print print_;
  std::unique_ptr<dispsim_display, void (*)(dispsim_display*)> display_;
  std::vector<Port> ports_;
  bool has_text_ = false;
  std::optional<HostClock> clock_;
  BenchAdvice advice_;
  std::string parameters_;  // those that the summary states

  std::int64_t now_ = 0;
  Nets nets_{0, ~std::uint64_t{0}, ~std::uint64_t{0}};  // at first, unlike any
  std::int64_t next_event_ = DISPSIM_NEVER;
  std::vector<std::int64_t> wakes_;  // the earliest last
  std::uint64_t levels_ = 0;
  std::uint64_t driven_ = 0;
  int violations_ = 0;
  bool judged_ = false;
  std::string text_;
  std::int64_t text_due_ = 0;
  bool failed_ = false;
  bool finished_ = false;
};

}  // namespace dispsim::hdl
