// Writes a run as one VCD: the host's pins, both models' outputs, the RTL's inner signals, a
// mismatch flag and the decoded bus operation.
#pragma once

#include <algorithm>
#include <filesystem>
#include <optional>
#include <string>
#include <vector>

#include "sim/bench/chip.h"
#include "sim/formats/file.h"

namespace dispsim {

// Times are since power-on.
struct WaveOptions {
  std::filesystem::path file;
  Time from{};  // nothing earlier is written
  Time to = kLongestTime;
  bool of_capture = false;  // nor is anything before start_at()
};

class Waves {
 public:
  // `core` and `golden` are null for a model that is not running.
  Waves(const WaveOptions& options, const std::string& chip, const Pinout& pinout, Core* core,
        bool golden);

  Time from() const { return std::max(options_.from, origin_); }

  // Makes `origin` time 0 of the file.
  void start_at(Time origin) { origin_ = origin; }

  void set_host(Levels levels, Levels driven);
  void set_operation(const std::string& text);
  void set_mismatch();

  // Writes whatever has changed. Either of the outputs is null for a model that is not running.
  void sample(Time time, const Outputs* rtl, const Outputs* golden);
  void finish(Time time);

  // The chip that a file of ours shows.
  static std::optional<std::string> chip_of(const std::filesystem::path& file);

 private:
  struct Variable {
    std::string code;
    const Pin* pin = nullptr;
    std::optional<std::uint64_t> written = {};
  };

  Variable declare(const std::string& type, int width, const std::string& name);
  std::vector<Variable> declare_pins(const std::string& scope, bool outputs);
  void change(Variable& variable, std::uint64_t word);
  void stamp(Time time);

  WaveOptions options_;
  const Pinout& pinout_;
  Core* core_;
  OutputFile file_;
  Time origin_;
  std::string text_;
  int variables_ = 0;
  std::vector<Variable> host_, rtl_, golden_;
  Variable operation_, mismatch_;
  Levels levels_ = 0;
  Levels driven_ = 0;
  std::optional<std::string> new_operation_ = "-";
  bool mismatched_ = false;
  std::optional<Time> stamped_;
};

}  // namespace dispsim
