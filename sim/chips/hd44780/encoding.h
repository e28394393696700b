// Finds UTF-8 and Latin-1 in text for a character ROM that has neither.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "golden/hd44780/rom.h"
#include "sim/model/report.h"

namespace dispsim::hd44780 {

class Encoding {
 public:
  explicit Encoding(golden::hd44780::Rom rom) : rom_(rom) {}

  // A run is the characters that are written with no instruction between them.
  void take(std::uint8_t code, const Spot& spot);
  void end_run() { take(0, {}); }
  void advise(const Report& report) const;

 private:
  struct Foreign {
    std::string bytes;
    char32_t character;
    Spot spot;
  };

  void end_word(std::uint8_t after);

  golden::hd44780::Rom rom_;
  std::string word_;  // bytes from 80H up, in a row
  Spot word_at_;
  std::uint8_t before_ = 0;  // the character before them
  std::optional<Foreign> first_;
  unsigned foreign_ = 0;  // words
  unsigned native_ = 0;
};

}  // namespace dispsim::hd44780
