// Goes wrong in the way that PC2 to PC0 choose, or else shows "Ok".
#include <avr/interrupt.h>
#include <stdlib.h>

#include "cases/lcd.h"

int main(void) {
  const uint8_t choice = PINC & 7;
  if (choice == 1) abort();
  if (choice == 2) ((void (*)(void))0x2000)();
  if (choice == 3) {
    TIMSK0 = TCCR0B = 1;  // with no handler
    sei();
  }
  if (choice == 4) UCSR0B = 1 << TXEN0 | 1 << UCSZ02, UDR0 = 0;
  init();
  if (choice == 0) (void)*(volatile uint8_t*)(RAMEND + 1);
  put(1, 'O');
  put(1, 'k');
  for (;;) continue;
}
