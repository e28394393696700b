// RS, E and DB4-7 on bits 0, 1 and 2-5 of one port.
#include <avr/io.h>
#include <util/delay.h>
#ifndef P
#define P PORTB
#define D DDRB
#endif
#ifndef STROBE
#define STROBE (P |= 2, _delay_us(1), P &= ~2)
#endif
static void nib(char rs, char n) {
  P = rs | (n & 15) << 2;
  _delay_us(1);
  STROBE;
  _delay_us(60);
}
static void put(char rs, char b) {
  nib(rs, b >> 4);
  nib(rs, b);
}
static void init(void) {
  D = 0x3F;
  _delay_ms(20);
  nib(0, 3);
  _delay_ms(5);
  nib(0, 3);
  _delay_ms(1);
  nib(0, 3);
  nib(0, 2);
  put(0, 0x28);
  put(0, 0x0C);
}
