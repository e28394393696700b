// The usual soft reset: start the watchdog and spin. Writes H before the reset, and i after it.
#ifndef SPIN
#define SPIN
#endif
#include <avr/wdt.h>
#include "lcd.h"
int main(void) {
  const char by_watchdog = MCUSR & 1 << WDRF;
  MCUSR = 0;
  wdt_disable();
  init();
  put(1, by_watchdog ? 'i' : 'H');
  if (!by_watchdog) wdt_enable(WDTO_15MS);
  for (;;) SPIN;
}
