#!/usr/bin/env bash
# How long --rtl takes from an edit to its verdict, against rebuilding version 0.2.0, and how fast a
# loaded core runs. It needs the git history. Usage: own_rtl.sh DISPSIM
set -euo pipefail
# shellcheck source=tests/benchmarks/turns.sh
source "$(dirname "$0")/turns.sh"
export DISPSIM_CACHE=$scratch/cache
vectors=$here/../vectors

build_release
"$dispsim" export hd44780 -o mine >/dev/null
"$dispsim" run --rtl mine "$vectors/hd44780" >/dev/null

# Each edit is new to every cache. It moves the cursor's line, which fails ten tests.
edits=0
edit() { sed -i -E "s/(tall \? 4'd10 : )[^)]*/\14'd$((++edits)) - 4'd$edits + 4'd6/" "$1/hd44780_glyph.v"; }
loaded() { edit mine && { "$dispsim" run --rtl mine tests/vectors/hd44780 || (($? == 1)); }; }
rebuilt() { edit rtl/hd44780 && build_release && { build/dispsim run tests/vectors/hd44780 || (($? == 1)); }; }
echo "From an edit to the verdict, --rtl takes $(clock=%3R in_turns 5 loaded rebuilt) of the time of rebuilding and running."

printf '\n| Vectors | Speed of the loaded core, against the built-in one |\n| --- | --- |\n'
built_in() { "$dispsim" run --jobs 1 "${files[@]}"; }
own() { "$dispsim" run --jobs 1 --rtl "$chip" "${files[@]}"; }
for chip in hd44780 sed1520 bc7278 w33d0160 hx8218; do
  mapfile -t files < <(find "$vectors/$chip" -name '*.yaml' | grep -v -e hx8218/long/ -e w33d0160/long/[cs])
  "$dispsim" export "$chip" -o "$chip" >/dev/null && own >/dev/null
  echo "| $chip | $(in_turns 3 built_in own) |"
done
