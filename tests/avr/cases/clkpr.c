// A 16 MHz crystal divided to 2 MHz by CLKPR. Build with F_CPU=2000000.
#include <avr/power.h>
#include "lcd.h"
int main(void) {
  clock_prescale_set(clock_div_8);
  init();
  put(1, 'H');
  put(1, 'i');
  for (;;)
    ;
}
