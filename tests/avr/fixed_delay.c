// Waits 1.6 ms after Clear Display. That takes 1.52 ms at 270 kHz, but 2.16 ms at 190 kHz.
#include "lcd_bus.h"

static void send(uint8_t rs, uint8_t byte) {
  write_byte(rs, byte);
  _delay_us(200);
}

int main(void) {
  start_four_bit_bus();
  send(0, 0x28);
  send(0, 0x0C);
  send(0, 0x01);
  _delay_us(1400);
  for (const char* text = "Fixed delay"; *text; ++text) send(RS, *text);
}
