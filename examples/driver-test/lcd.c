#include "lcd.h"

#include "hal.h"

static void write_nibble(int nibble) {
  for (int bit = 0; bit < 4; ++bit) gpio_write(PIN_D4 + bit, nibble >> bit & 1);
  gpio_write(PIN_E, 1);
  delay_us(1);
  gpio_write(PIN_E, 0);
}

static int read_d7(void) {
  gpio_write(PIN_E, 1);
  delay_us(1);
  const int level = gpio_read(PIN_D7);
  gpio_write(PIN_E, 0);
  delay_us(1);
  return level;
}

static void wait_until_ready(void) {
  for (int bit = 0; bit < 4; ++bit) gpio_input(PIN_D4 + bit);
  gpio_write(PIN_RS, 0);
  gpio_write(PIN_RW, 1);
  for (int busy = 1; busy; read_d7()) busy = read_d7();
  gpio_write(PIN_RW, 0);
}

static void write_byte(int is_data, int byte) {
  wait_until_ready();
  gpio_write(PIN_RS, is_data);
  write_nibble(byte >> 4);
  write_nibble(byte);
}

void lcd_init(void) {
  delay_us(15000);
  write_nibble(3);
  delay_us(4100);
  write_nibble(3);
  delay_us(100);
  write_nibble(3);
  delay_us(100);
  write_nibble(2);
  write_byte(0, 0x28); /* two lines */
  write_byte(0, 0x0C); /* display on */
  lcd_clear();
}

void lcd_clear(void) { write_byte(0, 0x01); }

void lcd_print(int row, const char* text) {
  write_byte(0, 0x80 | row << 6);
  while (*text) write_byte(1, *text++);
}
