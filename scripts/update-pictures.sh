#!/usr/bin/env bash
# Remakes the pictures in docs/images: the diagrams from their sources in docs/diagrams, and the
# displays as the program draws them.
set -euo pipefail
# shellcheck source=scripts/common.sh
source "$(dirname "$0")/common.sh"

need_packages graphviz imagemagick
need_python_tool wavedrom==2.0.3.post3
configure
build_target dispsim
cd "$root/docs/images"

for source in ../diagrams/*.dot; do
  dot -Tsvg "$source" -o "$(basename "$source" .dot).svg"
done
for source in ../diagrams/*.json; do
  wavedrompy --input "$source" | sed -f ../diagrams/timing.sed >"$(basename "$source" .json).svg"
done

for capture in hd44780-16x2-4bit sed1520-122x32 bc7278-number; do
  chip=${capture%%-*}
  "$build/dispsim" replay --chip "$chip" "$root/examples/captures/$capture.vcd" --png "$chip.png"
done
"$build/dispsim" replay --chip hd44780 "$root/examples/captures/hd44780-backpack.csv" --png pcf8574.png
"$build/dispsim" run "$root"/examples/vectors/{clock,bars}.yaml --png .
mv w33d0160-clock.png w33d0160.png
mv hx8218-bars.png hx8218.png

convert -background none -bordercolor none -gravity center \
  \( hd44780.png sed1520.png hx8218.png -border 10 +append \) \
  \( bc7278.png w33d0160.png -border 10 +append \) -append -strip displays.png
