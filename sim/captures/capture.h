// Recorded bus traffic, read as a stream so that a capture of any length takes the same memory.
#pragma once

#include <cstdint>
#include <filesystem>
#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "sim/base/error.h"
#include "sim/base/quantity.h"
#include "sim/base/text.h"
#include "sim/wiring/signal.h"

namespace dispsim {

class Capture {
 public:
  virtual ~Capture() = default;

  virtual const std::vector<Signal>& signals() const = 0;
  virtual Time sample_period() const = 0;

  // What its format says of the board: one of the chip's settings, and its value.
  virtual std::vector<std::pair<std::string, std::string>> implied_settings() const { return {}; }

  // Changes of the other channels may then be left out, and need not be levels.
  virtual void keep_only(const std::function<bool(std::size_t channel)>& /*wanted*/) {}

  // The next change, in order of time; nothing at the end.
  virtual std::optional<Sample> next() = 0;

  virtual Time time() const = 0;  // of the last time stamp read, whether anything changed or not
  virtual int line() const = 0;
  virtual double fraction_read() const = 0;
  virtual Strings warnings() const = 0;
  // Why what has been read is not a true record, by which a host could be judged.
  const Strings& doubts() const { return doubts_; }

  // Called now and then, even while next() reads far to find a change.
  void on_progress(std::function<void()> progress) { progress_ = std::move(progress); }

 protected:
  // Only the first is kept.
  void doubt(const Place& place, const std::string& cause) {
    if (doubts_.empty()) doubts_.push_back(place.str() + ": " + cause);
  }

  // For each row, word or block read.
  void keep_alive() {
    if (++pieces_read_ % 256 == 0 && progress_) progress_();
  }

 private:
  std::function<void()> progress_;
  std::uint64_t pieces_read_ = 0;
  Strings doubts_;
};

// In any format, which is told by its contents. `hertz` is for a file that gives no sample rate.
std::unique_ptr<Capture> open_capture(const std::filesystem::path& path,
                                      std::optional<std::uint64_t> hertz = {});

// "24 MHz", or a bare number of hertz.
std::uint64_t parse_sample_rate(std::string_view text, const Place& place);

inline constexpr const char* kRounded =
    "; a spreadsheet may have rounded the times, so use the analyser's own file";
inline constexpr const char* kPastLongestTime = "this time is past the limit of 100 years";

// `count` units of `times` / `per` ns each, to the nearest; nothing if that is past kLongestTime.
std::optional<Time> nearest_time(std::uint64_t count, std::uint64_t times, std::uint64_t per);
Time time_of_sample(std::uint64_t number, std::uint64_t hertz, const Place& place);

}  // namespace dispsim
