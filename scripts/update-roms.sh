#!/usr/bin/env bash
# Rewrites the HD44780's Verilog character ROMs from their drawings in golden/hd44780.
set -euo pipefail
# shellcheck source=scripts/common.sh
source "$(dirname "$0")/common.sh"

configure
build_target hd44780_rom_to_verilog
for rom in a00 a02 splc; do
  verilog=$("$build/hd44780_rom_to_verilog" "$rom")
  printf '%s\n' "$verilog" >"$root/rtl/hd44780/hd44780_rom_$rom.v"
done
