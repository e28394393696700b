// A simulation as a test's steps see it: they wait, look at the screen, and fail.
#pragma once

#include <functional>
#include <optional>
#include <string>
#include <string_view>

#include "sim/base/value.h"
#include "sim/engine/simulation.h"

namespace dispsim {

struct BenchOptions : SimulationOptions {
  std::function<void(const std::string&)> warn = {};
};

// A host that runs by itself while the steps wait, such as a microcontroller.
class Peer {
 public:
  static constexpr unsigned kSupplyMillivolts = 5000;

  virtual ~Peer() = default;
  // It may overshoot a little.
  virtual void run_until(Time time) = 0;

  // Its own inputs, for the steps that set them. These throw InputError.
  virtual void send_serial(const std::string& bytes) = 0;
  virtual void drive_port(const Value& pin, std::optional<bool> level) = 0;  // nothing lets go
  virtual void set_analog(const Value& pin, unsigned millivolts) = 0;
  virtual void press_reset(Time held_for) = 0;
};

// Steps pass time with wait() and wait_until(), and never with advance_to(), so that a peer runs.
class Bench : public Simulation {
 public:
  Bench(const Board& board, const BenchOptions& options);

  void wait(Time duration) { wait_until(now() + duration); }
  void wait_until(Time time) {
    if (peer_ != nullptr) run_peer(time);
    if (panel_is_watched() && time - now() > 2 * kLongestStill) cross_still_time(time);
    advance_to(time);
  }

  // Whoever follows the screens says when one is new. A wait in which they have stopped changing is
  // crossed unwatched, so that the golden model still takes no time over it.
  void note_new_screen() { new_screen_at_ = now(); }

  // It must outlive the time for which it is attached.
  void attach(Peer* peer) { peer_ = peer; }
  Peer& need_peer() const;

  // Something that was chosen for the user, for the heading of the report.
  void note(const std::string& text) { notes_.push_back(text); }
  const Strings& notes() const { return notes_; }
  void warn(const std::string& text);
  const Strings& warnings() const { return warnings_; }
  // This step cannot do what it says. That is a warning, since a vector may count on what it does
  // instead; but if an expectation then fails, this is the bad input that made it fail.
  void cannot_obey(const std::string& cause);
  // Says, once, why this run cannot judge its host. A strict job then fails.
  void cannot_judge(const std::string& reason);
  // Says so if the chip has seen no bus operation.
  void need_traffic(const std::string& advice);
  // A host that knows why it may have sent nothing says so, in place of that advice.
  void explain_silence(const std::string& cause) { silence_ = cause; }
  const Strings& unjudged() const { return unjudged_; }

  // Warns if waits of this length, which are to come, will take very long to simulate.
  void announce(Time waits, const Place& place);
  bool takes_long(Time waits) const;
  void show_progress() const;

  // Lets a whole frame pass, and gives the screen. findings() then has any hints about it.
  Screen look();

  [[noreturn]] void fail(const std::string& message) const;
  // Fails if a value of `width` bits is wanted and `got` is another.
  void expect(std::string_view what, std::optional<std::uint64_t> wanted, std::uint64_t got,
              int width) const;

 private:
  // No chip's screen stands for so long and then changes by itself.
  static constexpr Time kLongestStill = std::chrono::seconds{30};

  void cross_still_time(Time until);
  void run_peer(Time time);
  double seconds_to_simulate(Time waits) const;

  std::function<void(const std::string&)> warn_;
  Strings notes_;
  Strings warnings_;
  Strings unjudged_;
  std::optional<std::string> silence_;
  std::optional<InputError> disobeyed_;
  Peer* peer_ = nullptr;
  Time new_screen_at_{};
};

// A step, or a whole test, ready to run.
using Action = std::function<void(Bench&)>;

}  // namespace dispsim
