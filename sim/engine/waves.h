// Writes a run as one VCD or FST: the host's pins, both models' outputs, the golden model's
// registers, the RTL's inner signals, a mismatch flag, and as text the bus operation, the last
// violation and the screen.
#pragma once

#include <algorithm>
#include <array>
#include <filesystem>
#include <optional>
#include <string>
#include <vector>

#include "sim/base/converter.h"
#include "sim/base/output_file.h"
#include "sim/engine/running_board.h"
#include "sim/engine/wave_notes.h"

namespace dispsim {

// A part of the run, in the times of the file.
struct WaveWindow {
  Time from{};
  Time to = kLongestTime;
};

// Other times are since power-on.
struct WaveOptions {
  std::filesystem::path file;  // it is FST if its name ends so
  std::string chip = {};       // its name, by which a viewer finds its layout
  Time from{};                 // nothing earlier is written
  Time to = kLongestTime;
  bool of_capture = false;  // nor is anything before start_capture_at()
  WaveWindow window = {};
  bool host_runs_on =
      false;      // for a little while after a mismatch, so the run's findings mean nothing
  Time origin{};  // time 0 of the file, unless that is a capture's
};

class Waves {
 public:
  // `stage` may be null. Its pins are shown, and not its inner signals.
  Waves(const WaveOptions& options, const RunningBoard& display, const RunningBoard* stage);

  Time from() const { return std::max(options_.from, origin_ + options_.window.from); }
  Time to() const { return std::min(options_.to, origin_ + options_.window.to); }
  bool is_empty() const { return !stamped_; }

  // Makes `origin` time 0 of the file, if that is to show a capture.
  void start_capture_at(Time origin) {
    if (options_.of_capture) origin_ = origin;
  }

  void set_operation(const std::string& text);
  void set_screen(const Screen& screen);
  void set_mismatch(const Mismatch& mismatch);
  // The finding's time counts from `origin`.
  void set_violation(std::uint64_t number, const Finding& violation, Time origin);
  // A viewer opens at the mismatch, or else at the violation of this time, or else at the first.
  void prefer_violation(Time time);

  // Writes whatever has changed.
  void sample(Time time);
  void finish(Time time);

 private:
  struct Variable {
    std::string code;
    int width = 1;
    const Pin* pin = nullptr;
    std::optional<std::uint64_t> written = {};
  };

  struct Text {
    std::string code;
    std::string text = "-";
    bool written = false;

    void set(std::string next) {
      if (next != text) written = false;
      text = std::move(next);
    }
  };

  // When the last few changes of some pins were.
  class Recent {
   public:
    void add(Time time) {
      if (time != times_[newest_]) times_[newest_ = (newest_ + 1) % times_.size()] = time;
    }
    Time oldest() const { return times_[(newest_ + 1) % times_.size()]; }

   private:
    std::array<Time, 5> times_{};
    std::size_t newest_ = 0;
  };

  struct Group {
    const RunningBoard* unit;
    std::string prefix;
    std::vector<Variable> inputs, golden, rtl;
  };

  Variable declare(const std::string& type, int width, const std::string& name);
  Group declare_unit(const RunningBoard& unit, const std::string& inputs,
                     const std::string& prefix);
  std::vector<Variable> declare_pins(const Pinout& pinout, const std::string& scope, bool outputs);
  void declare_state();
  void sample_state();
  void write_text(Text& text);
  void write(std::string_view text);
  void sample_unit(Group& group, Time time);
  std::optional<WaveFault> fault_at(Time time, const Recent& changes, Time longest_lead) const;
  void change(Variable& variable, std::uint64_t word);
  void stamp(Time time);

  WaveOptions options_;
  Model* core_;
  const Model* golden_;
  OutputFile file_;
  std::optional<Converter> to_fst_;
  Time origin_;
  std::string text_;
  int variables_ = 0;
  std::vector<Group> groups_;
  Variable mismatch_;
  Text operation_, violation_, screen_;
  std::string notes_code_;
  ChipState state_;
  std::vector<Variable> registers_;
  std::vector<std::pair<Text, unsigned>> writes_;  // with the number of the latest
  std::optional<Mismatch> mismatched_;
  std::uint64_t fields_ = 0;

  WaveNotes notes_;
  Recent host_changes_, all_changes_;
  std::vector<WaveFault> violations_;
  std::optional<Time> stamped_;
};

}  // namespace dispsim
