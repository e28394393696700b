#include "sim/avr/arduino.h"

#include <iterator>
#include <sstream>

namespace dispsim::avr {
namespace {

constexpr const char* kUnoPins =
    "PD0 PD1 PD2 PD3 PD4 PD5 PD6 PD7 PB0 PB1 PB2 PB3 PB4 PB5 PC0 PC1 PC2 PC3 "
    "PC4 PC5";
constexpr const char* kMegaPins =
    "PE0 PE1 PE4 PE5 PG5 PE3 PH3 PH4 PH5 PH6 PB4 PB5 PB6 PB7 PJ1 PJ0 PH1 PH0 "
    "PD3 PD2 PD1 PD0 PA0 PA1 PA2 PA3 PA4 PA5 PA6 PA7 PC7 PC6 PC5 PC4 PC3 PC2 "
    "PC1 PC0 PD7 PG2 PG1 PG0 PL7 PL6 PL5 PL4 PL3 PL2 PL1 PL0 PB3 PB2 PB1 PB0 "
    "PF0 PF1 PF2 PF3 PF4 PF5 PF6 PF7 PK0 PK1 PK2 PK3 PK4 PK5 PK6 PK7";
constexpr const char* kLeonardoPins =
    "PD2 PD3 PD1 PD0 PD4 PC6 PD7 PE6 PB4 PB5 PB6 PB7 PD6 PC7 PB3 PB1 PB2 PB0 "
    "PF7 PF6 PF5 PF4 PF1 PF0 PD4 PD7 PB4 PB5 PB6 PD6 PD5";

// A0 has the number `first_analog`, and the rest follow for as long as there are pins.
Arduino make_arduino(const char* name, const char* mcu, const char* pins, std::size_t first_analog,
                     const std::vector<int>& channels) {
  std::istringstream words(pins);
  Arduino board{name, mcu, {std::istream_iterator<std::string>(words), {}}, {}};
  for (const int channel : channels) {
    const std::size_t number = first_analog + board.analog.size();
    board.analog.push_back({number < board.digital.size() ? board.digital[number] : "", channel});
  }
  return board;
}

}  // namespace

const Arduino& find_arduino(const Value& name) {
  static const std::vector<Arduino> boards{
      make_arduino("uno", "atmega328p", kUnoPins, 14, {0, 1, 2, 3, 4, 5}),
      make_arduino("nano", "atmega328p", kUnoPins, 14, {0, 1, 2, 3, 4, 5, 6, 7}),
      make_arduino("mega", "atmega2560", kMegaPins, 54,
                   {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15}),
      make_arduino("leonardo", "atmega32u4", kLeonardoPins, 18,
                   {7, 6, 5, 4, 1, 0, 8, 10, 11, 12, 13, 9})};
  Strings names;
  for (const Arduino& board : boards) names.push_back(board.name);
  return boards[name.index_in("board", names)];
}

}  // namespace dispsim::avr
