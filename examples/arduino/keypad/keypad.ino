// Shows the number of the key that is pressed on a BC7278, over SPI.
//
//   dispsim-avr keypad.elf --board uno --chip bc7278 --map CLK=13 --map MOSI=11 --map MISO=12 \
//     --map KEY=2 --steps keypad.yaml
#include <SPI.h>
#include <avr/power.h>

const uint8_t KEY = 2;

volatile bool keysChanged = true;

uint16_t exchange(uint16_t command) {
  const uint8_t high = SPI.transfer(command >> 8);
  delayMicroseconds(10);
  const uint8_t low = SPI.transfer(command);
  delayMicroseconds(10);
  return high << 8 | low;
}

void setup() {
  // The chip takes 64 kHz at most, and SPI goes no slower than 1/128 of the processor's clock.
  clock_prescale_set(clock_div_2);
  // The mode comes first, or the clock would fall as its pin becomes an output.
  SPI.setDataMode(SPI_MODE3);
  SPI.setClockDivider(SPI_CLOCK_DIV128);
  SPI.begin();
  attachInterrupt(digitalPinToInterrupt(KEY), [] { keysChanged = true; }, CHANGE);
}

void loop() {
  if (!keysChanged) return;
  keysChanged = false;
  const uint16_t closed = ~exchange(0xFFFF);
  exchange(closed != 0 ? 0x1B00 | __builtin_ctz(closed) : 0x00BF);  // a digit, or a dash
}
