// Times each PWM mode of Timer1 against Timer0, which ticks once in 64 cycles.
#include "report.h"

static void await_overflow(void) {
  TIFR1 = 1 << TOV1;
  while (!(TIFR1 & 1 << TOV1)) continue;
}

static void start(uint8_t mode) {
  TCCR1A = TCCR1B = 0;
  TCNT1 = 0;
  OCR1A = mode < 8 ? 100 : 319;
  TCCR1A = mode & 3;
  TCCR1B = (mode & 12) << 1;
  ICR1 = 639;
  TCCR1B |= 1 << CS10;
}

int main(void) {
#ifdef TCCR0B
  TCCR0B = 3;
#else
  TCCR0 = 3;
#endif
  for (uint8_t mode = 1; mode < 16; ++mode) {
    if (mode == 4 || mode == 12 || mode == 13) continue;
    start(mode);
    await_overflow();
    const uint8_t began = TCNT0;
    for (uint8_t i = 0; i < 4; ++i) await_overflow();
    const uint8_t ticks = TCNT0 - began;
    send('a' + mode);
    REPORT("", ticks);
  }

  start(4);  // CTC never reaches MAX
  TIFR1 = 1 << TOV1;
  _delay_us(100);
  REPORT("overflows_in_ctc", TIFR1 >> TOV1 & 1);

  TCCR1B = 0;
  TCNT1 = 1234;
  REPORT("stopped", TCNT1);
  TCCR1A = 1 << WGM10;
  TCNT1 = 0;
  for (uint8_t i = 0; i < 2; ++i) {
    TCCR1B = 3;
    _delay_us(800);  // 200 ticks
    TCCR1B = 0;
    const uint16_t count = TCNT1;
    if (i == 0) REPORT("going_up", count);
    if (i == 1) REPORT("going_down", count);
  }
  for (;;) continue;
}
