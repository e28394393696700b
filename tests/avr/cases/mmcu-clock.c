// The file states its clock in simavr's own way.
#include "avr_mcu_section.h"
AVR_MCU(F_CPU, "atmega328p");
#include "lcd.h"
int main(void) {
  init();
  put(1, 'H');
  put(1, 'i');
  for (;;)
    ;
}
