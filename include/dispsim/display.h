// A simulated display for a driver's unit tests. Link to dispsim::sim; see docs/library.md.
#pragma once

#include <chrono>
#include <cstdint>
#include <map>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

namespace dispsim {

struct DisplayOptions {
  // What each set(), release() and get() takes: two cycles of a 16 MHz processor.
  std::chrono::nanoseconds pin_time{125};
  // Whether the Verilog runs in lockstep. Without it, a wait of any length takes no real time.
  bool rtl = true;
  // A VCD file to write, which is whole once the display is destroyed.
  std::string waves = {};
};

// A chip with its panel and rule checker, from power-on. `dispsim describe CHIP` lists the names of
// its pins, settings and rules. A bad name or value throws std::runtime_error, as does a
// difference between the Verilog and the golden model. Among the settings, {"allow", "RULE,RULE"}
// leaves those rules out of violations().
class __attribute__((visibility("default"))) Display {
 public:
  explicit Display(std::string_view chip, const std::map<std::string, std::string>& config = {},
                   const DisplayOptions& options = {});
  Display(Display&& other) noexcept;
  Display& operator=(Display&& other) noexcept;
  ~Display();

  // A pin is a whole bus (DB), one bit (DB7) or some bits (DB[7:4]).
  void set(std::string_view pin, std::uint64_t level);
  void release(std::string_view pin);
  std::uint64_t get(std::string_view pin);

  void wait(std::chrono::nanoseconds time);
  std::chrono::nanoseconds now() const;

  // Each of these first lets one frame pass, and throws if the chip has no such screen.
  std::vector<std::string> text();       // UTF-8, a string a row
  std::vector<std::string> dots();       // a string a row, # lit and . dark
  std::vector<std::uint8_t> segments();  // a byte a digit; bit 0 is A, and 1 is lit
  void save_png(const std::string& file);

  // The rules broken so far, as "RULE at TIME: what happened", and at most 100 of each.
  std::vector<std::string> violations() const;

 private:
  struct Parts;
  std::unique_ptr<Parts> parts_;
};

}  // namespace dispsim
