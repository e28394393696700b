// Sends a byte through the SPI peripheral, and after 10 ms writes far outside RAM.
#include <avr/io.h>
#include <util/delay.h>

int main(void) {
  SPCR = 1 << SPE | 1 << MSTR;
  SPDR = 0x55;
  _delay_ms(10);
  *(volatile uint8_t*)0xF000 = 1;
  for (;;) PORTC ^= 1;
}
