// Writes a replay as a vector file, as it goes.
#pragma once

#include <filesystem>
#include <optional>

#include "sim/base/output_file.h"
#include "sim/bench/job.h"
#include "sim/vectors/vector.h"

namespace dispsim {

class Recorder {
 public:
  // `after` is the vector that runs first, whose steps are copied in.
  Recorder(const std::filesystem::path& path, const std::filesystem::path& capture,
           const Config& config, const std::optional<Test>& after);

  void set(const PinSetting& setting);
  void wait(Time duration);
  void begin_capture(const PinSetting& opening, Time sample_period, Time start);

  // Expects what the replay showed, unless that stopped early.
  void finish(const Result& result);

 private:
  std::string levels_of(const PinSetting& setting) const;
  void expect(const Result& result);
  void expect_rows(std::string_view key, const Strings& rows);

  std::filesystem::path path_;
  Board board_;
  OutputFile file_;
};

}  // namespace dispsim
