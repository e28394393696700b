// Timer0 drives OC0B, which is PD5: in fast PWM if PC0 is high, and otherwise in phase correct PWM.
#include <avr/io.h>

int main(void) {
  DDRD = 1 << PD5;
  OCR0B = 64;
  TCCR0A = 1 << COM0B1 | (PINC & 1) << WGM01 | 1 << WGM00;
  TCCR0B = 3;
  for (;;) continue;
}
