// Reads the ADC in the ways that analogRead() does not.
#include "report.h"

static volatile uint16_t conversions;

ISR(ADC_vect) { ++conversions; }
EMPTY_INTERRUPT(TIMER0_OVF_vect)

static void convert(uint8_t channel) {
  ADMUX = 1 << REFS0 | channel;
  ADCSRA |= 1 << ADSC;
  while (!(ADCSRA & 1 << ADIF)) continue;
  ADCSRA |= 1 << ADIF;
}

int main(void) {
  ADCSRA = 1 << ADEN | 7;
  convert(0);
  REPORT("first", ADC);
  REPORT("flag", ADCSRA >> ADIF & 1);
  convert(1);
  ADMUX = 1 << REFS0;
  REPORT("after_choosing_another", ADC);
  (void)ADCL;
  convert(0);
  REPORT("locked_high_byte", ADCH);

#ifdef ADCSRB
  ADCSRB = 1 << ADTS2;  // Timer0's overflow, every 1.024 ms
  ADCSRA = 1 << ADEN | 1 << ADATE | 1 << ADIE | 7;
  TIMSK0 = 1 << TOIE0;
  TCCR0B = 3;
  sei();
  _delay_ms(10.7);
  REPORT("triggered", conversions);
  TIMSK0 = 0;  // its flag now rises only once
  conversions = 0;
  _delay_ms(5);
  REPORT("triggered_by_one_edge", conversions);
#endif
  for (;;) continue;
}
