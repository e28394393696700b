// Golden model of the HD44780U and SPLC780D1 character LCD controllers.
//
//            +-----------+
//    RS  --> |           | --> COM1-16   1 is selected
//    RW  --> |           | --> SEG1-40   1 is on
//    E   --> |  HD44780  | --> M         polarity of the LCD drive
//    DB  <-> |           | --> CL1, CL2  latch and shift clocks for extension drivers
//            |           | --> D         their data
//            +-----------+
//
// Time passes in ticks, the periods of the oscillator. docs/reference/hd44780.md says what happens
// on which.
//
// Left out: supply and LCD voltages, setup, hold and access times, oscillator drift, a failed
// power-on reset, and character ROMs other than A00 and A02.
#pragma once

#include <cstdint>

#include "controller.h"
#include "rom.h"
#include "scan.h"

namespace dispsim::golden::hd44780 {

struct Config {
  Variant variant = Variant::splc780d1;
  Rom rom = Rom::a00;
};

struct Outputs {
  std::uint8_t db = 0;  // 0 in undriven bits
  std::uint8_t db_oe = 0;
  std::uint16_t com = 0;  // bit 0 is COM1
  std::uint64_t seg = 0;  // bit 0 is SEG1
  bool cl1 = false;
  bool cl2 = false;
  bool m = false;
  bool d = false;

  bool operator==(const Outputs&) const = default;
};

class Chip {
 public:
  explicit Chip(Config config = {}, Inputs at_power_on = {});

  void set_inputs(Inputs inputs) { controller_.set_inputs(inputs); }

  // Leaves CL2 high, unless `ticks` is 0. Costs a few frames at most, however long the wait.
  void advance(std::uint64_t ticks);

  // The oscillator's falling edge. Only CL2 follows it.
  void half_tick() { cl2_ = false; }

  Outputs outputs() const {
    return {.db = controller_.db(),
            .db_oe = controller_.db_oe(),
            .com = scan_.com(),
            .seg = scan_.seg(),
            .cl1 = scan_.cl1(),
            .cl2 = cl2_,
            .m = scan_.m(),
            .d = scan_.d()};
  }
  const State& state() const { return controller_.state(); }
  bool busy() const { return controller_.busy_ticks() > 0; }

 private:
  Controller controller_;
  Scan scan_;
  bool cl2_ = false;
};

}  // namespace dispsim::golden::hd44780
