// Sleeps with interrupts off until the watchdog resets it.
#include <avr/sleep.h>
#include <avr/wdt.h>
#include "lcd.h"
int main(void) {
  const char by_watchdog = MCUSR & 1 << WDRF;
  MCUSR = 0;
  wdt_disable();
  init();
  put(1, by_watchdog ? 'i' : 'H');
  if (!by_watchdog) {
    wdt_enable(WDTO_15MS);
    sleep_mode();
  }
  for (;;) asm("nop");
}
