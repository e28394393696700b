// After 10 ms, writes far outside RAM.
#include <avr/io.h>
#include <util/delay.h>

int main(void) {
  _delay_ms(10);
  *(volatile uint8_t*)0xF000 = 1;
  for (;;) PORTC ^= 1;
}
