#!/usr/bin/env bash
# Has the program draw the displays in docs/images, and sets them side by side for the README.
set -euo pipefail
# shellcheck source=scripts/common.sh
source "$(dirname "$0")/common.sh"

need_packages imagemagick
configure
build_target dispsim
cd "$root/docs/images"

for capture in hd44780-16x2-4bit sed1520-122x32 bc7278-number; do
  chip=${capture%%-*}
  "$build/dispsim" replay --chip "$chip" "$root/examples/captures/$capture.vcd" --png "$chip.png"
done
"$build/dispsim" run "$root/examples/vectors" --png .
mv w33d0160-clock.png w33d0160.png
mv hx8218-bars.png hx8218.png

convert -background none -bordercolor none -gravity center \
  \( hd44780.png sed1520.png hx8218.png -border 10 +append \) \
  \( bc7278.png w33d0160.png -border 10 +append \) -append -strip displays.png
