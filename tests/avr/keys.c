// Sleeps until a BC7278's KEY pin flips, then reads its key map and shows that in hexadecimal.
// CLK, MOSI, MISO and KEY are on PB0-3.
#include <avr/interrupt.h>
#include <avr/io.h>
#include <avr/sleep.h>
#include <util/delay.h>

enum { CLK = 1 << PB0, MOSI = 1 << PB1, MISO = 1 << PB2, KEY = 1 << PB3 };

static uint16_t exchange(uint16_t word) {
  for (uint8_t bit = 0; bit < 16; ++bit) {
    PORTB = word & 0x8000 ? MOSI : 0;
    _delay_us(10);
    word = word << 1 | ((PINB & MISO) != 0);
    PORTB |= CLK;
    _delay_us(10);
  }
  return word;
}

EMPTY_INTERRUPT(PCINT0_vect)

int main(void) {
  PORTB = CLK;
  DDRB = CLK | MOSI;
  PCMSK0 = KEY;
  PCICR = 1 << PCIE0;
  sei();
  for (;;) {
    const uint16_t map = exchange(0xFFFF);
    for (uint8_t digit = 0; digit < 4; ++digit)
      exchange(0x1B00 | digit << 4 | (map >> (12 - 4 * digit) & 0xF));
    sleep_mode();
  }
}
