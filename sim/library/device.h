// A board at work, for callers that give the names of the chip, its settings and its pins as text.
#pragma once

#include <map>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "sim/bench/chip_type.h"

namespace dispsim {

class Device {
 public:
  using Settings = std::vector<std::pair<std::string, std::string>>;

  // Errors are put down to `caller`. An empty `waves` writes none.
  Device(Place caller, std::string_view chip, const Settings& settings, Models models,
         const std::string& waves);
  Device(const Device&) = delete;
  Device& operator=(const Device&) = delete;
  ~Device();

  const ChipType& chip() const { return config_.chip(); }
  const Config& config() const { return config_; }
  Models models() const { return models_; }
  Bench& bench() { return bench_; }

  // These throw InputError.
  const PinBits& pin(std::string_view name);
  Field input(std::string_view name);
  void need_to_fit(std::uint64_t level, std::string_view name);
  void need_screen_entry(std::string_view entry) const;
  [[noreturn]] void refuse(const std::string& cause) const;

  // Closes the waves. The destructor does so if nothing else has.
  void finish(bool failed);

 private:
  Place caller_;
  Config config_;
  Models models_;
  Board board_;
  Bench bench_;
  std::map<std::string, PinBits, std::less<>> pins_;
  bool finished_ = false;
};

// "RULE at TIME: what happened".
std::string one_line(const Finding& finding);

}  // namespace dispsim
