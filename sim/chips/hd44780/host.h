// The host steps: a small driver for the chip, which works the pins with legal timing.
#pragma once

#include <cstdint>
#include <optional>
#include <string>

#include "sim/chips/hd44780/backpack/host.h"
#include "sim/chips/hd44780/board.h"

namespace dispsim::hd44780 {

class Host final : public HostSteps {
 public:
  Host(const Settings& settings, const Pin& db);

  Action compile(const std::string& step, const Value& argument) override;

 private:
  enum class Pace { delay, poll, none };

  Action compile_init(const Value& argument);
  Action compile_status(const Value& argument);
  Action compile_host(const Value& argument);
  Action compile_select(const Value& argument);
  Action compile_backlight(const Value& argument);
  std::optional<bool> parse_four_bit(const Fields& fields) const;

  void initialise(Bench& bench, bool four_bit, std::uint8_t function_set);
  void command(Bench& bench, std::uint8_t byte);
  void wait_ready(Bench& bench, Time limit);
  void pause(Bench& bench, unsigned ticks);
  Time execution_time(unsigned ticks) const;

  // Only one chip may be read at a time.
  void for_each_selected(const std::function<void()>& read_one);
  unsigned all_chips() const { return settings_.geometry.two_chips() ? 0b11 : 0b01; }

  void write(Bench& bench, bool rs, std::uint8_t byte);
  std::uint8_t read(Bench& bench, bool rs);
  std::uint8_t strobe(Bench& bench, bool rs, std::optional<PinSetting> data);

  Settings settings_;
  const Pin& db_;
  std::optional<backpack::Host> backpack_;
  unsigned selected_ = 1;  // a bit for each chip
  bool four_bit_ = false;
  Pace pace_ = Pace::delay;
  bool minimum_timing_ = false;
};

}  // namespace dispsim::hd44780
