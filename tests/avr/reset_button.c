// Shows MCUSR as a digit each time that it starts, and never clears the display.
#include "cases/lcd.h"

int main(void) {
  init();
  put(1, '0' + MCUSR);
  PORTB |= 1;
  for (;;) continue;
}
