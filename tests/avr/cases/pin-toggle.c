// E is toggled by SBI on PINB, which on silicon toggles that one bit.
#define STROBE (PINB |= 2, _delay_us(1), PINB |= 2)
#include "lcd.h"
int main(void) {
  init();
  put(1, 'H');
  put(1, 'i');
  for (;;)
    ;
}
