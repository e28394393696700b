// Follows the HX8218 for its coverage plan. What a picture starts with counts once its first rows
// have gone to the panel.
#pragma once

#include "sim/chips/hx8218/follower.h"
#include "sim/fuzz/monitor.h"

namespace dispsim::hx8218 {

class ChipMonitor final : public Monitor {
 public:
  static constexpr int kFirstRows = 4;

  ChipMonitor(const Settings& settings, Levels at_power_on, Coverage& coverage);

  const model::Sync& sync() const { return follower_.chip().sync(); }

 private:
  void take_pins(const SampledPins& seen) override;

  void start_field(const PinChange& change, const model::Events& events);
  void start_picture();
  void take_row();
  std::optional<Coordinate> standard() const;

  Follower follower_;
  Levels levels_;
  // Each of these waits for the next picture.
  std::optional<Coordinate> restart_;
  std::optional<Coordinate> spi_at_start_;

  Observation picture_;  // as it began; empty if there is none. It may run on into the next field.
  bool de_mode_ = false;
  int rows_ = 0;
};

}  // namespace dispsim::hx8218
