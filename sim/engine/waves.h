// Writes a run as one VCD: the host's pins, both models' outputs, the RTL's inner signals, a
// mismatch flag and the decoded bus operation.
#pragma once

#include <algorithm>
#include <filesystem>
#include <optional>
#include <string>
#include <vector>

#include "sim/base/file.h"
#include "sim/engine/unit.h"

namespace dispsim {

// Times are since power-on.
struct WaveOptions {
  std::filesystem::path file;
  std::string chip = {};  // its name, by which a viewer finds its layout
  Time from{};            // nothing earlier is written
  Time to = kLongestTime;
  bool of_capture = false;  // nor is anything before start_capture_at()
};

class Waves {
 public:
  // `stage` may be null. Its pins are shown, and not its inner signals.
  Waves(const WaveOptions& options, const Unit& display, const Unit* stage);

  Time from() const { return std::max(options_.from, origin_); }

  // Makes `origin` time 0 of the file, if that is to show a capture.
  void start_capture_at(Time origin) {
    if (options_.of_capture) origin_ = origin;
  }

  void set_operation(const std::string& text);
  void set_mismatch();

  // Writes whatever has changed.
  void sample(Time time);
  void finish(Time time);

  // What a file of ours shows.
  struct Subject {
    std::string chip;
    bool has_stage;
  };
  static std::optional<Subject> subject_of(const std::filesystem::path& file);

 private:
  struct Variable {
    std::string code;
    const Pin* pin = nullptr;
    std::optional<std::uint64_t> written = {};
  };

  struct Group {
    const Unit* unit;
    std::vector<Variable> inputs, golden, rtl;
  };

  Variable declare(const std::string& type, int width, const std::string& name);
  Group declare_unit(const Unit& unit, const std::string& inputs, const std::string& prefix);
  std::vector<Variable> declare_pins(const Pinout& pinout, const std::string& scope, bool outputs);
  void sample_unit(Group& group);
  void change(Variable& variable, std::uint64_t word);
  void stamp(Time time);

  WaveOptions options_;
  Model* core_;
  OutputFile file_;
  Time origin_;
  std::string text_;
  int variables_ = 0;
  std::vector<Group> groups_;
  Variable operation_, mismatch_;
  std::optional<std::string> new_operation_ = "-";
  bool mismatched_ = false;
  std::optional<Time> stamped_;
};

}  // namespace dispsim
