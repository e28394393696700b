/* Shows 7 on digit 0 through the SPI peripheral: mode 3, 8 MHz / 128 = 62.5 kHz. */
#include <avr/io.h>
static void put(uint8_t b) {
  SPDR = b;
  while (!(SPSR & 1 << SPIF)) {
  }
  __builtin_avr_delay_cycles(160);
}
int main(void) {
  PORTB = 1 << PB5;
  DDRB = 1 << PB2 | 1 << PB3 | 1 << PB5;
  SPCR = 1 << SPE | 1 << MSTR | 1 << CPOL | 1 << CPHA | 3;
  put(0x1B);
  put(0x07);
  for (;;) {
  }
}
