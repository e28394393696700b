// What a handle of the C API stands for. <dispsim/dispsim.h> gives the contract of each call.
#pragma once

#include <optional>
#include <span>
#include <string>

#include "sim/bench/job.h"
#include "sim/library/device.h"
#include "sim/library/live_pins.h"
#include "sim/library/live_text.h"

namespace dispsim {

class LiveDisplay {
 public:
  LiveDisplay(std::string_view chip, std::string_view config, std::string_view model,
              const std::string& waves);

  Device& device() { return device_; }
  LivePins& pins() { return pins_; }

  void advance_to(Time time);
  std::uint64_t read(std::string_view pin);
  bool transfer(int address, std::span<const std::uint8_t> written, std::span<std::uint8_t> read);

  // What only the Python package knows of its script. The pin changes that follow come from
  // `source`.
  void set_source(const Source& source);
  void name_signal(const std::string& pin, const std::string& signal);
  void host_failed() { host_failed_ = true; }

  void look();
  const Screen& screen();

  const Findings& findings();  // they last until the next call
  std::string news();
  std::string finish(Ending ending);
  std::string json() const;

 private:
  void need_to_be_running() const;
  // Hands over these pins, and lets `action` run the chip. A failure stands for all later calls.
  template <typename Action>
  void run(Action action, Levels pins = ~Levels{0});

  Device device_;
  Bench& bench_ = device_.bench();
  LivePins pins_{bench_};
  std::optional<Screen> screen_;  // if it has been asked for since the last frame
  std::optional<LiveText> news_;
  Findings findings_;
  std::optional<Failure> failure_;
  std::optional<Result> result_;
  std::vector<Source> sources_;  // for the marks -1, -2 and so on
  std::map<std::string, int> marks_;
  std::map<std::string, std::string> signals_;
  bool host_failed_ = false;
};

}  // namespace dispsim
