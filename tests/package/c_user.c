/* The C API from C: a write, a read, the findings, and calls that must fail. */
#include <dispsim/dispsim.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define CHECK(condition) check(condition, #condition)

static dispsim_display* lcd;

static void check(int holds, const char* condition) {
  if (holds) return;
  printf("failed: %s\nlast error: %s\n", condition, dispsim_error());
  exit(1);
}

static int says(const char* text, const char* part) { return text && strstr(text, part); }

static void set(const char* pin, uint64_t level, int64_t then_wait) {
  CHECK(dispsim_drive(lcd, pin, level, 0, 0) == 0);
  CHECK(dispsim_advance_to(lcd, dispsim_now(lcd) + then_wait) == 0);
}

static void write_byte(uint64_t rs, uint64_t byte, int64_t pulse) {
  set("RS", rs, 0);
  set("DB", byte, 100);
  set("E", 1, pulse);
  set("E", 0, 60000);
}

int main(void) {
  uint64_t level = 0;
  int64_t violations = 0;
  dispsim_finding_info finding;

  CHECK(!dispsim_open("hd44780", "panel", NULL, NULL) && says(dispsim_error(), "NAME=VALUE"));
  CHECK(!dispsim_open("hd44780", NULL, "gold", NULL) && says(dispsim_error(), "golden"));
  CHECK(dispsim_now(NULL) == -1 && says(dispsim_error(), "NULL"));
  lcd =
      dispsim_open("hd44780", "backpack=pcf8574,backpack_pins=RS,RW,E,BL,DB4,DB5,DB6,DB7", "", "");
  CHECK(lcd && strcmp(dispsim_pins(lcd), "SCL SDA") == 0);
  dispsim_close(lcd);

  lcd = dispsim_open("hd44780", "panel=8x1, rom=A02", "both", NULL);
  CHECK(says(dispsim_news(lcd, NULL), ""));
  CHECK(dispsim_drive(lcd, "COM", 0, 0, 0) == -1);
  CHECK(dispsim_read(lcd, NULL, &level) == -1);
  CHECK(dispsim_advance_to(lcd, DISPSIM_NEVER) == -1 && says(dispsim_error(), "100 years"));

  /* A pulse of no width never reaches the chip. */
  set("E", 0, 15000000);
  write_byte(1, '?', 0);
  write_byte(0, 0x0C, 500);
  write_byte(1, 'C', 100);

  CHECK(dispsim_drive(lcd, "DB", 0, 0, 0xFF) == 0);
  set("RS", 0, 0);
  set("RW", 1, 100);
  set("E", 1, 160);
  CHECK(dispsim_read(lcd, "DB", &level) == 0 && level == 1);
  set("E", 0, 0);
  while (dispsim_next_event(lcd) != DISPSIM_NEVER)
    CHECK(dispsim_advance_to(lcd, dispsim_next_event(lcd)) == 0);

  CHECK(strcmp(dispsim_text(lcd), "C       \n") == 0);
  CHECK(says(dispsim_news(lcd, &violations), "C       ") && violations == 1);
  CHECK(dispsim_finding(lcd, DISPSIM_VIOLATION, 0, &finding) == 1);
  CHECK(strcmp(finding.rule, "e-pulse-width") == 0 && finding.time == 15120900);
  CHECK(dispsim_finding(lcd, DISPSIM_VIOLATION, 1, &finding) == 0);
  CHECK(!dispsim_json(lcd));
  CHECK(says(dispsim_finish(lcd), "RTL and golden model agree; 1 violation"));
  CHECK(says(dispsim_json(lcd), "\"e-pulse-width\": 1"));
  CHECK(dispsim_look(lcd) == -1 && says(dispsim_error(), "finished"));
  dispsim_close(lcd);
  return 0;
}
