// Shows 1 when KEY wakes it. The watchdog would also wake it, after 8 s.
#include "led.h"
EMPTY_INTERRUPT(PCINT0_vect)
EMPTY_INTERRUPT(WDT_vect)
int main(void) {
  PORTB = 1;
  DDRB = 3;
  send(0x1B00);
  MCUSR = 0;
  WDTCSR = 1 << WDCE | 1 << WDE;
  WDTCSR = 1 << WDIE | 1 << WDP3 | 1 << WDP0;
  PCMSK0 = 8;
  PCICR = 1;
  sei();
  sleep_mode();
  send(0x1B01);
  for (;;)
    ;
}
