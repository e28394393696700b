// How many microseconds the UART and the EEPROM take.
#include <avr/eeprom.h>

#include "report.h"

static void start(void) {
  _delay_ms(4);  // for the UART to fall idle
  TCCR1B = 1 << CS11;
  TCNT1 = 0;
}

static uint16_t microseconds(void) { return TCNT1 / 2; }

static uint16_t time_to_send(uint8_t count) {
  start();
  while (count-- > 0) send('\n');
  return microseconds();
}

int main(void) {
  start();
  for (uint8_t i = 0; i < 5; ++i) eeprom_write_byte((uint8_t*)0 + i, i);
  eeprom_busy_wait();
  REPORT("eeprom", microseconds());
  REPORT("eeprom_byte", eeprom_read_byte((uint8_t*)3));

  UBRR0 = 16;
  UCSR0A = 1 << U2X0;
  REPORT("doubled", time_to_send(12));
  REPORT("two_bytes", time_to_send(2));
  UCSR0C |= 1 << UPM01 | 1 << USBS0;
  REPORT("with_parity", time_to_send(12));
  start();
  UCSR0B = 0;
  UCSR0B = kTxen;
  REPORT("empty_after_off_and_on", (UCSR0A & kUdre) != 0);
  for (;;) continue;
}
