#include "golden/w33d0160/port.h"

#include <algorithm>

#include <utility>

namespace dispsim::golden::w33d0160 {

bool Port::ms_changed(bool active) {
  if (active) {
    write_address = 0;
  } else {
    read_address = 0;
  }
  return active;
}

bool Port::wclk_fell() {
  if (reading) write_address = 0;
  return std::exchange(reading, false);
}

unsigned Port::wclk_rose(bool wdata, Overrun overrun) {
  const unsigned address = write_address;
  last_write.note(std::min(address, kMemoryBits - 1), wdata ? 1 : 0);
  if (write_address == kMemoryBits) {
    memory >>= 1;
    memory[kMemoryBits - 1] = wdata;
    return address;
  }
  memory[write_address++] = wdata;
  if (overrun == Overrun::wrap) write_address %= kMemoryBits;
  return address;
}

unsigned Port::rclk_fell(const Calendar& calendar, bool h12) {
  if (!reading) read_address = 0;
  reading = true;
  // Latched, so that a carry cannot tear the read-out.
  if (read_address == 0) latched_time = calendar.read_out(h12);
  rdata = ((latched_time >> read_address) & 1) != 0;
  return std::exchange(read_address, (read_address + 1) % kReadBits);
}

}  // namespace dispsim::golden::w33d0160
