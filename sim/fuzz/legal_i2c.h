// A burst of I2C traffic for a legal random host. Each interval lies anywhere from standard mode's
// limit upwards, both pins ring and have spikes, and SDA may change while SCL is still falling.
#pragma once

#include <cstdint>
#include <string>

#include "sim/fuzz/waveform.h"
#include "sim/parts/i2c.h"

namespace dispsim::i2c {

class LegalTraffic {
 public:
  explicit LegalTraffic(Traffic& random) : random_(random), wave_(random) {}

  // `ours` says that the bench's device must acknowledge. Otherwise this plays another device too.
  void start(std::uint8_t address, bool read, bool ours);
  void write(std::uint8_t byte);
  // Expects these bits of the byte.
  void read(std::uint8_t byte, std::uint8_t bits, bool is_last);
  void stop();

  void not_before(Time time) { not_before_ = time; }  // the next rise of SCL
  Time last_rise() const { return rose_; }

  // Adds the steps. They end with the bus free, and not before `end`.
  void play(Time end);

 private:
  void raise_clock(bool sda, const std::string& expected = "");
  void bit(bool sda, const std::string& expected = "");
  void spike(Time edge, const std::string& pin, bool level);
  Time move_sda(Time at, bool level);

  Traffic& random_;
  Waveform wave_;
  bool busy_ = false;
  bool ours_ = false;
  bool sda_ = true;
  bool after_start_ = false;
  Time rose_{};
  Time fell_{};
  Time stopped_{};
  Time not_before_{};
};

}  // namespace dispsim::i2c
