// Settles, before a replay starts, which board the capture is for and how it is wired.
#pragma once

#include <filesystem>
#include <memory>
#include <optional>

#include "sim/bench/chip_type.h"
#include "sim/captures/capture.h"
#include "sim/wiring/mapping.h"

namespace dispsim {

struct CaptureFile {
  std::filesystem::path path;
  std::optional<std::uint64_t> sample_rate = {};  // if the file does not say, or is wrong

  std::unique_ptr<Capture> open() const { return open_capture(path, sample_rate); }
};

// An error that further options would most likely mend.
class MendableError : public InputError {
 public:
  MendableError(const Place& place, const std::string& why, Strings mending_options)
      : InputError(place, why), cause(why), options(std::move(mending_options)) {}

  std::string cause;
  Strings options;
};

struct ReplayPlan {
  Config config;  // with what the capture implies
  std::shared_ptr<const Board> board;
  Wiring wiring;  // to that board
  Strings warnings;
  Strings notes;  // what was taken from the traffic
};

// Throws InputError, or a MendableError.
ReplayPlan plan_replay(const CaptureFile& file, Config config, const WiringChoices& choices);

}  // namespace dispsim
