/* A driver for a two-line HD44780 module on a 4-bit bus. */
#ifndef LCD_H
#define LCD_H

void lcd_init(void);
void lcd_clear(void);
void lcd_print(int row, const char* text);

#endif
