// The side of one chip that the host sees: its bus, registers and display RAM.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <optional>

#include "../common/last_write.h"

namespace dispsim::golden::sed1520 {

inline constexpr std::size_t kColumns = 80;
inline constexpr std::size_t kPages = 4;
inline constexpr std::size_t kLinesPerPage = 8;
inline constexpr std::size_t kLines = kPages * kLinesPerPage;

enum class Variant { izd1520, sbn1661 };

// Pin levels. A part without a CS pin has `cs` low.
struct Inputs {
  bool a0 = false;
  bool e = false;   // RD on the 80 bus
  bool rw = false;  // WR on the 80 bus
  bool cs = false;  // active low
  bool res = true;  // high is the 68 bus, low the 80 bus
  std::uint8_t db = 0xFF;

  bool operator==(const Inputs&) const = default;
};

// A finished access. For a read, `byte` is what the chip was driving as it ended.
struct Transfer {
  bool a0;
  bool read;
  std::uint8_t byte;

  bool operator==(const Transfer&) const = default;
};

// By page, then column. Bit 0 is the page's top line.
using Ram = std::array<std::array<std::uint8_t, kColumns>, kPages>;

struct State {
  Ram ram{};
  std::uint8_t column = 0;
  std::uint8_t page = 0;
  std::uint8_t start_line = 0;
  bool display_on = false;
  bool static_drive = false;
  bool read_modify_write = false;
  bool duty_32 = true;
  bool adc_reverse = false;
  std::uint8_t saved_column = 0;  // where End returns to
  std::uint8_t holding_latch = 0;
  LastWrite last_write = {};  // its address is the page times 128, plus the column

  bool power_save() const { return static_drive && !display_on; }

  bool operator==(const State&) const = default;
};

class Controller {
 public:
  explicit Controller(Variant variant, Inputs at_power_on = {});

  // Returns the access that this change of the pins ended, which has then taken effect.
  std::optional<Transfer> set_inputs(Inputs inputs);

  // Only BUSY and RESET depend on the clock.
  void advance(std::uint64_t ticks) { reset_ticks_ -= ticks < reset_ticks_ ? ticks : reset_ticks_; }

  const State& state() const { return state_; }
  bool resetting() const { return reset_ticks_ != 0; }

  // db() is the register that A0 names. It reaches the pins only while driving().
  bool driving() const;
  std::uint8_t db() const { return pins_.a0 ? state_.holding_latch : status(); }

 private:
  std::optional<Transfer> transfer_ended_by(Inputs next) const;
  std::uint8_t status() const;
  void execute(std::uint8_t byte);
  void write_data(std::uint8_t byte);
  void read_data();
  void step_column();
  void reset_by_command();
  void reset_by_pin();

  Variant variant_;
  Inputs pins_;
  State state_;
  std::uint64_t reset_ticks_ = 0;  // until BUSY and RESET clear
};

}  // namespace dispsim::golden::sed1520
