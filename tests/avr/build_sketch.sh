#!/usr/bin/env bash
# Builds a sketch with Debian's arduino-core-avr, as an .elf and a .hex file.
# Usage: build_sketch.sh SKETCH.ino uno|nano|mega|leonardo OUTPUT.elf [COMPILER_ARGUMENT]...
set -euo pipefail
arduino=${ARDUINO_AVR:-/usr/share/arduino/hardware/arduino/avr}
sketch=$(realpath "$1")
output=$(realpath "$3")

case $2 in
  uno) flags=(-mmcu=atmega328p) variant=standard ;;
  nano) flags=(-mmcu=atmega328p) variant=eightanaloginputs ;;
  mega) flags=(-mmcu=atmega2560) variant=mega ;;
  leonardo) flags=(-mmcu=atmega32u4 -DUSB_VID=0x2341 -DUSB_PID=0x8036) variant=leonardo ;;
esac
folders=("$arduino/cores/arduino" "$arduino"/libraries/{SPI/src,Wire/src,Wire/src/utility})
# Debian's avr-gcc lacks DECIMAL_DIG in C++, and the core's String needs it.
flags+=(-Os -g -flto -w -DF_CPU=16000000L -DARDUINO=10819 -DARDUINO_ARCH_AVR -DDECIMAL_DIG=__DECIMAL_DIG__
  "${folders[@]/#/-I}" -I"$arduino/variants/$variant" "${@:4}")
cxx=(avr-g++ "${flags[@]}" -std=gnu++11 -fpermissive -fno-exceptions -fno-threadsafe-statics)

scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"
find "${folders[@]}" -maxdepth 1 -name '*.c' -exec avr-gcc "${flags[@]}" -std=gnu11 -c {} +
avr-gcc "${flags[@]}" -c "$arduino/cores/arduino/wiring_pulse.S" -o pulse_timing.o
find "${folders[@]}" -maxdepth 1 -name '*.cpp' -exec "${cxx[@]}" -c {} +
avr-gcc-ar rcs core.a ./*.o
"${cxx[@]}" -include Arduino.h -x c++ "$sketch" -x none core.a -Wl,--gc-sections -o "$output"
avr-objcopy -O ihex -R .eeprom "$output" "${output%.elf}.hex"
