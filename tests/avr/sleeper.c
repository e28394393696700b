// Says on its serial port what wakes it from power-down: W for the watchdog, I for a low level on
// INT0, and T for Timer0, which must not. PC0 makes it use the analog comparator too.
#include <avr/interrupt.h>
#include <avr/io.h>
#include <avr/sleep.h>
#include <util/delay.h>

static volatile char woken_by;

ISR(WDT_vect) { woken_by = 'W'; }
ISR(TIMER0_OVF_vect) { woken_by = 'T'; }
ISR(INT0_vect) { woken_by = 'I'; }

int main(void) {
  if (PINC & 1) ACSR = 1 << ACIE;
  UCSR0B = 1 << TXEN0;
  PORTD = 1 << PD2;
  EIMSK = 1 << INT0;
  WDTCSR = 1 << WDCE | 1 << WDE;
  WDTCSR = 1 << WDIE | 1 << WDP2 | 1 << WDP1;  // 1 s
  TIMSK0 = 1 << TOIE0;
  set_sleep_mode(SLEEP_MODE_PWR_DOWN);
  sleep_cpu();  // this does nothing while SE is 0
  UDR0 = '>';
  sleep_enable();
  for (;;) {
    TCNT0 = 0;
    TCCR0B = 1 << CS01;
    sei();
    sleep_cpu();
    cli();
    TCCR0B = 0;
    UDR0 = woken_by;
    _delay_ms(10);
  }
}
