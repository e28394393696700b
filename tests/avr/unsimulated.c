// Uses each thing that is not simulated, as far as this AVR has it.
#include <avr/io.h>

static void reset_prescaler(void) {
#ifdef SFIOR
  SFIOR = 1;
#else
  GTCCR = 1;
#endif
}

static void convert(uint8_t input) {
#ifdef ADMUX
  ADMUX = input;
  ADCSRA = 1 << ADEN | 1 << ADSC | 7;
  while (ADCSRA & 1 << ADSC) continue;
#else
  (void)input;
#endif
}

int main(void) {
  reset_prescaler();
  convert(8);  // the temperature sensor of an ATmega328P, and a pair of inputs of an ATmega32
#ifdef __AVR_ATmega328P__
  UCSR0C = 1 << UMSEL00;
  TWAR = 0x40;
  SPCR = 1 << SPE | 1 << SPIE;
  ADCSRB = 1 << ADTS0;
  ADCSRA = 1 << ADATE;
#endif
#ifdef __AVR_ATtiny85__
  USICR = 1 << USIWM0;
  PLLCSR = 1 << PLLE | 1 << PCKE;
#endif
#ifdef __AVR_ATmega32U4__
  TIMSK4 = 1 << TOIE4;
#endif
#ifdef __AVR_ATmega2560__
  PCICR = 1 << PCIE2;
#endif
  for (;;) continue;
}
