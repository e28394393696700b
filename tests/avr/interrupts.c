// When interrupts are taken, and what a write does to their flags.
#include "report.h"

static volatile uint8_t taken;

ISR(TIMER1_OVF_vect) { ++taken; }

static void set_timer_flags(void) {
  taken = 0;
  OCR1A = 0xFFF8;
  OCR1B = 0xFFFA;
  TCNT1 = 0xFFF0;
  TCCR1B = 1 << CS10;
  _delay_us(5);
  TCCR1B = 0;
}

int main(void) {
  set_timer_flags();
  TIFR1 = 1 << OCF1B;
  const uint8_t flags = TIFR1;
  REPORT("cleared", flags >> OCF1B & 1);
  REPORT("kept", (flags >> TOV1 & 1) + (flags >> OCF1A & 1));

  TIMSK1 = 1 << TOIE1;  // after its flag was set
  __asm__ volatile("sei\n cli" ::: "memory");
  REPORT("after_sei_cli", taken);
  __asm__ volatile("sei\n nop\n cli" ::: "memory");
  REPORT("after_sei_nop_cli", taken);

  set_timer_flags();
  TIFR1 = 1 << TOV1;
  __asm__ volatile("sei\n nop\n nop\n cli" ::: "memory");
  REPORT("after_clearing", taken);

#ifdef EIFR
  set_timer_flags();
  __asm__ volatile("sbi %0, %1" ::"I"(_SFR_IO_ADDR(TIFR1)), "I"(OCF1A));
  REPORT("kept_by_sbi", TIFR1 & (1 << OCF1B | 1 << OCF1A | 1 << TOV1));

  // INT0 is on PD0 or on PD2.
  DDRD = 5;
  PORTD = 5;
  PORTD = 0;
  EICRA = 1 << ISC01 | 1 << ISC00;
  REPORT("intf_after_low_level", EIFR & 1);
  PORTD = 5;
  EIFR = 0;
  REPORT("intf_after_edge", EIFR & 1);
  EIFR = 1;
  REPORT("intf_cleared", EIFR & 1);

  DDRB = PCMSK0 = 1 << 4;
  PORTB = 1 << 4;
  REPORT("pcif_after_edge", PCIFR);
  PCIFR = 1;
  REPORT("pcif_cleared", PCIFR);
#endif
  for (;;) continue;
}
