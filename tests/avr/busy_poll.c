// Polls the busy flag before each byte, and shows the address counter that it reads with it.
#include "lcd_bus.h"

static uint8_t read_nibble(void) {
  PORTB |= E;
  _delay_us(0.5);
  const uint8_t high_half = PIND & DB;
  PORTB &= ~E;
  _delay_us(0.5);
  return high_half;
}

static uint8_t address_once_ready(void) {
  DDRD = 0;
  PORTB = RW;
  for (;;) {
    const uint8_t high = read_nibble();
    const uint8_t status = high | read_nibble() >> 4;
    if (status < 0x80) return status;
  }
}

static void send(uint8_t rs, uint8_t byte) {
  address_once_ready();
  write_byte(rs, byte);
}

int main(void) {
  start_four_bit_bus();
  send(0, 0x28);
  send(0, 0x0C);
  send(0, 0x01);
  for (const char* text = "Polled"; *text; ++text) send(RS, *text);
  const uint8_t address = address_once_ready();
  send(0, 0xC0);
  send(RS, '0' + address);
}
