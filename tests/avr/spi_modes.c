// Writes the digits 7 and 1 to a W33D0160 through the SPI peripheral, lowest bit first. PC0 and PC1
// give the mode, and an interrupt sends the second byte.
#include <avr/interrupt.h>
#include <avr/io.h>

ISR(SPI_STC_vect) {
  SPCR &= ~(1 << SPIE);
  SPDR = 0x06;
  SPDR = 0xFF;  // this collides, and is lost
}

int main(void) {
  SPCR = 1 << SPIE | 1 << SPE | 1 << DORD | 1 << MSTR | (PINC & 3) << CPHA | 1 << SPR0;
  DDRB = 1 << PB2 | 1 << PB3 | 1 << PB5;
  sei();
  SPDR = 0x07;
  for (;;) continue;
}
