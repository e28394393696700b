#include "golden/bc7278/keyboard.h"

namespace dispsim::golden::bc7278 {
namespace {

std::uint16_t take_keys(unsigned keys, unsigned from, unsigned into) {
  return static_cast<std::uint16_t>((from & keys) | (into & ~keys));
}

}  // namespace

void Keyboard::read_row(unsigned pass, unsigned row, std::uint16_t closed_switches) {
  const unsigned keys = ((1U << kColumns) - 1) << (row * kColumns);
  passes[pass] = take_keys(keys, ~unsigned{closed_switches}, passes[pass]);
}

// A change can split only one pass. If the first saw any of it, the second saw all of it.
void Keyboard::choose_reading() {
  previous_reading = reading;
  reading = passes[0] == previous_reading ? passes[0] : passes[1];
}

void Keyboard::debounce() {
  const unsigned agreed = ~(unsigned{reading} ^ previous_reading);
  const std::uint16_t next = take_keys(agreed, reading, map);
  if (next != map) key = !key;
  map = next;
}

}  // namespace dispsim::golden::bc7278
