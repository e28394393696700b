#include <dispsim/display.h>
#include <gmock/gmock.h>

#include <optional>

// The driver's board, as a simulated display.
static std::optional<dispsim::Display> display;
static const char* const kPins[] = {"RS", "RW", "E", "DB4", "DB5", "DB6", "DB7"};

extern "C" {
#include "hal.h"
#include "lcd.h"
void gpio_write(gpio_pin pin, int level) { display->set(kPins[pin], level != 0); }
void gpio_input(gpio_pin pin) { display->release(kPins[pin]); }
int gpio_read(gpio_pin pin) { return display->get(kPins[pin]) != 0; }
void delay_us(unsigned us) { display->wait(std::chrono::microseconds{us}); }
}

using testing::ElementsAre;
using testing::IsEmpty;

TEST(Lcd, PrintsTwoRows) {
  display = dispsim::Display("hd44780");
  lcd_init();
  lcd_print(0, "Hello,");
  lcd_print(1, "world");
  EXPECT_THAT(display->text(), ElementsAre("Hello,          ", "world           "));
  EXPECT_THAT(display->violations(), IsEmpty());
}

TEST(Lcd, WaitsForClearOnTheSlowestPart) {
  display = dispsim::Display("hd44780", {{"fosc", "190kHz"}});
  lcd_init();
  lcd_print(1, "old");
  lcd_clear();
  lcd_print(0, "new");
  EXPECT_THAT(display->text(), ElementsAre("new             ", "                "));
  EXPECT_THAT(display->violations(), IsEmpty());
}
