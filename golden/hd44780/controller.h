// The host's side of the HD44780: the bus, the registers, both RAMs and the busy flag.
// It has no scan, so any stretch of time costs the same.
#pragma once

#include <array>
#include <cstdint>
#include <optional>

#include "../common/last_write.h"

namespace dispsim::golden::hd44780 {

// A tick is one period of the oscillator.
inline constexpr unsigned kExecutionTicks = 10;  // 37 us at 270 kHz
inline constexpr unsigned kClearTicks = 410;     // 1.52 ms; Return Home too
inline constexpr unsigned kPowerOnTicks = 2700;  // 10 ms
inline constexpr unsigned kSlotTicks = 5;        // the scan reads one character in this time

inline constexpr unsigned kDdramCells = 80;
inline constexpr unsigned kLineCells = 40;       // with two lines
inline constexpr unsigned kLine2Address = 0x40;  // with two lines
inline constexpr unsigned kCgramBytes = 64;

enum class Variant { splc780d1, hd44780u };

struct Inputs {
  bool rs = false;
  bool rw = false;
  bool e = false;
  std::uint8_t db = 0xFF;  // pulled up
};

// A completed byte, or a write strobe that was ignored because BF was set.
struct Transfer {
  bool rs = false;
  bool read = false;
  std::uint8_t byte = 0;  // for a read, the register's value; for an ignored write, the DB pins
  bool dropped = false;   // BF was set; a status read is never dropped

  bool operator==(const Transfer&) const = default;
};

struct State {
  std::array<std::uint8_t, kDdramCells> ddram{};  // by cell: line 2 starts at 40
  std::array<std::uint8_t, kCgramBytes> cgram{};
  std::uint8_t ac = 0;
  std::uint8_t ac_read_back = 0;  // the copy of AC that a status read returns
  std::uint8_t data_register = 0;
  bool cgram_selected = false;
  int shift = 0;  // cells that the display has moved left, 0..79

  bool eight_bit = true;     // DL
  bool two_lines = false;    // N
  bool tall_font = false;    // F as written; N overrides it
  bool increment = true;     // I/D
  bool entry_shift = false;  // S
  bool display_on = false;   // D
  bool cursor_on = false;    // C
  bool blink_on = false;     // B

  bool second_nibble = false;    // the next strobe completes a byte
  std::uint8_t held_nibble = 0;  // the last first nibble written

  LastWrite last_write = {};  // bit 7 of its address is 1 for CGRAM

  bool operator==(const State&) const = default;
};

// The cell that a DDRAM address names. An address that the line mode lacks runs on into the next
// line.
constexpr unsigned cell_at(unsigned address, bool two_lines) {
  const bool in_line_2 = two_lines && address >= kLine2Address;
  return (in_line_2 ? address - kLine2Address + kLineCells : address) % kDdramCells;
}

constexpr std::uint8_t address_of(unsigned cell, bool two_lines) {
  const bool in_line_2 = two_lines && cell >= kLineCells;
  return static_cast<std::uint8_t>(in_line_2 ? cell - kLineCells + kLine2Address : cell);
}

class Controller {
 public:
  explicit Controller(Variant variant, Inputs at_power_on = {});

  // Any number of pins may change at once: a fall of E takes the others as they were before.
  // Returns the byte that this completes or the write strobe that is ignored, if any. The latter
  // may be a first nibble.
  std::optional<Transfer> set_inputs(Inputs inputs);

  void advance(std::uint64_t ticks) {
    ticks_ += ticks;
    if (busy_ticks_ > 0 || read_back_ticks_ > 0) run_countdowns(ticks);
  }

  const State& state() const { return state_; }

  // Ticks until BF falls; 0 when ready.
  unsigned busy_ticks() const { return busy_ticks_; }

  // Undriven bits are 0.
  std::uint8_t db() const { return db_oe() == 0 ? 0 : driven_db(); }
  std::uint8_t db_oe() const {
    if (!inputs_.e || !inputs_.rw) return 0;
    return state_.eight_bit ? kEightBitPins : kFourBitPins;
  }

 private:
  static constexpr std::uint8_t kEightBitPins = 0xFF;
  static constexpr std::uint8_t kFourBitPins = 0xF0;

  void run_countdowns(std::uint64_t ticks);
  std::uint8_t driven_db() const;
  std::uint8_t register_value(bool rs) const;
  std::optional<Transfer> strobe(Inputs pins);
  void accept(Transfer transfer);
  void finish();

  Variant variant_;
  Inputs inputs_;
  bool e_high_from_power_on_;
  State state_;
  Transfer accepted_;
  bool load_when_ready_ = false;
  std::uint64_t ticks_ = 0;  // since power-on

  // Each counts down to an event, and is 0 when none is due.
  unsigned busy_ticks_ = kPowerOnTicks;
  unsigned effect_ticks_ = 0;
  unsigned read_back_ticks_ = 0;
};

}  // namespace dispsim::golden::hd44780
