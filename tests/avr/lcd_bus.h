// An HD44780 on a 4-bit bus: RS, RW and E on PB0-2, and DB7-4 on PD7-4.
#pragma once

#include <avr/io.h>
#include <util/delay.h>

enum { RS = 1 << PB0, RW = 1 << PB1, E = 1 << PB2, DB = 0xF0 };

static inline void write_nibble(uint8_t high_half) {
  DDRD = DB;
  PORTD = high_half & DB;
  PORTB |= E;
  _delay_us(0.5);
  PORTB &= ~E;
  _delay_us(0.5);
}

static inline void write_byte(uint8_t rs, uint8_t byte) {
  PORTB = rs;
  write_nibble(byte);
  write_nibble(byte << 4);
}

static inline void start_four_bit_bus(void) {
  DDRB = RS | RW | E;
  _delay_ms(16);
  for (uint8_t i = 0; i < 3; ++i) {
    write_nibble(0x30);
    _delay_ms(5);
  }
  write_nibble(0x20);
  _delay_us(100);
}
