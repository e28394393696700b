// A BC7278: CLK, MOSI, MISO and KEY on PB0-3.
#include <avr/interrupt.h>
#include <avr/io.h>
#include <avr/sleep.h>
#include <avr/wdt.h>
#include <util/delay.h>
static void send(unsigned w) {
  for (char i = 0; i < 16; ++i, w <<= 1) {
    PORTB = w & 0x8000 ? 2 : 0;
    _delay_us(10);
    PORTB |= 1;
    _delay_us(10);
  }
}
