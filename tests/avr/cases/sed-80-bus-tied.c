/* 80 bus, write only: RES is tied to ground and RD to VDD, so neither has a port pin. */
#include <avr/io.h>
static void put(uint8_t a0, uint8_t b) { /* PC0 A0, PC1 WR, PC2 CS1, PC3 CS2 */
  PORTD = b;
  PORTC = 0x0A | a0;
  PORTC &= ~2;
  __builtin_avr_delay_cycles(16);
  PORTC |= 2;
  __builtin_avr_delay_cycles(16);
}
int main(void) {
  PORTC = 0x0E;
  DDRC = 0x0F;
  DDRD = 0xFF;
  __builtin_avr_delay_cycles(80000);
  put(0, 0xAF);
  put(1, 0x7F);
  put(1, 9);
  put(1, 9);
  put(1, 1);
  for (;;) {
  }
}
