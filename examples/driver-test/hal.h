/* What the driver needs from its board. */
#ifndef HAL_H
#define HAL_H

enum gpio_pin { PIN_RS, PIN_RW, PIN_E, PIN_D4, PIN_D5, PIN_D6, PIN_D7 };

void gpio_write(enum gpio_pin pin, int level); /* makes it an output */
void gpio_input(enum gpio_pin pin);
int gpio_read(enum gpio_pin pin);
void delay_us(unsigned us);

#endif
