"""Counts seconds for ever on an I2C display. It is an ordinary script for a Raspberry Pi.

$ pip install RPLCD
$ python -m dispsim --chip hd44780 --set backpack=pcf8574 --for 3s counter.py
"""

import itertools
import time

from RPLCD.i2c import CharLCD

lcd = CharLCD("PCF8574", 0x27, cols=16, rows=2)
try:
    lcd.write_string("Seconds:")
    for count in itertools.count():
        lcd.cursor_pos = (1, 0)
        lcd.write_string(str(count))
        time.sleep(1)
finally:
    lcd.close(clear=True)
