// Reports numbers on the first UART, as lines of NAME=NUMBER. It gives the registers of other AVRs
// the ATmega328P's names.
#include <avr/interrupt.h>
#include <avr/io.h>
#include <avr/pgmspace.h>
#include <stdlib.h>
#include <util/delay.h>

#if defined(UDR)
#define UDR0 UDR
#define UCSR0A UCSRA
#define UCSR0B UCSRB
#define TIFR0 TIFR
#define TIFR1 TIFR
#define TIMSK0 TIMSK
#define TIMSK1 TIMSK
#elif !defined(UDR0)
#define UDR0 UDR1
#define UCSR0A UCSR1A
#define UCSR0B UCSR1B
#endif

enum { kTxen = 1 << 3, kUdre = 1 << 5, kTxc = 1 << 6 };

static void send(char byte) {
  UCSR0B |= kTxen;
  while (!(UCSR0A & kUdre)) continue;
  UDR0 = byte;
}

static void report_from_flash(const char* name, long number) {
  char digits[12];
  while (pgm_read_byte(name)) send(pgm_read_byte(name++));
  for (const char* digit = ltoa(number, digits, 10); *digit; ++digit) send(*digit);
  send('\n');
}

#define REPORT(name, number) report_from_flash(PSTR(name "="), number)
