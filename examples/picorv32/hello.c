// Writes two lines to the LCD, and polls its busy flag before each byte.
#include <stdint.h>

// Each register is a word, of which the LCD has the lowest byte.
struct lcd {
  volatile uint32_t instruction;  // it reads as the status
  volatile uint32_t data;
};

enum { kBusyFlag = 0x80, kTwoLines = 0x38, kDisplayOn = 0x0C, kClear = 0x01, kSecondLine = 0xC0 };

static struct lcd* const lcd = (struct lcd*)0x10000000;

static void put(volatile uint32_t* target, uint8_t byte) {
  while (lcd->instruction & kBusyFlag) {
  }
  *target = byte;
}

static void print(const char* text) {
  while (*text) put(&lcd->data, (uint8_t)*text++);
}

// The CPU starts at address 0, with its stack pointer already set.
__attribute__((section(".text.startup"))) void start(void) {
  put(&lcd->instruction, kTwoLines);
  put(&lcd->instruction, kDisplayOn);
  put(&lcd->instruction, kClear);
  print("Hello from");
  put(&lcd->instruction, kSecondLine);
  print("PicoRV32!");
  for (;;) {
  }
}
