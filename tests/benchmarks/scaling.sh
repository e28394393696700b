#!/usr/bin/env bash
# How the program's time and memory grow with its input, and shrink with a second core.
# Usage: scaling.sh PROGRAM
set -euo pipefail
# shellcheck source=tests/benchmarks/turns.sh
source "$(dirname "$0")/turns.sh"
vectors=$here/../vectors

# Both write this many bytes to an HD44780.
make_vector() {
  printf 'chip: hd44780\nsteps:\n- init\n'
  awk -v n="$1" 'BEGIN { for (i = 0; i < n; ++i) print "- data: " 32 + i % 90 }'
}
make_capture() {
  awk -v n="$1" 'BEGIN {
    print "$timescale 1us $end $var wire 1 e E $end $var wire 1 r RS $end $var wire 8 d DB $end"
    print "$enddefinitions $end #0 0e 1r b0 d"
    for (i = 1; i <= n; ++i) printf "#%d0 b10000%d1 d\n#%d1 1e\n#%d2 0e\n", 5 * i, i % 2, 5 * i, 5 * i
  }'
}

# compare LABEL ROUNDS 'ARGUMENTS' 'ARGUMENTS': runs each in turn, and sums their times.
compare() {
  local round arguments
  for ((round = 0; round < $2; ++round)); do
    for arguments in "$3" "$4"; do
      # shellcheck disable=SC2086 # it holds several words
      /usr/bin/time --format '%e %M' --append --output times "$dispsim" $arguments >output 2>&1 ||
        { cat output >&2 && return 1; }
    done
  done
  awk -v label="$1" '{ s[NR % 2] += $1; kb[NR % 2] = $2 } END {
    printf "| %s | %.2f s, %d MB | %.2f s, %d MB | %.2f |\n", label,
      2 * s[1] / NR, kb[1] / 1024, 2 * s[0] / NR, kb[0] / 1024, s[0] / s[1] }' times
  rm times
}

make_vector 30000 >small.yaml
make_vector 300000 >large.yaml
make_capture 100000 >small.vcd
make_capture 1000000 >large.vcd
for pause in 1s 1d; do
  mkdir "$pause"
  for chip in hd44780 sed1520 bc7278 w33d0160; do
    echo "{chip: $chip, steps: [repeat: {times: 20000, steps: [wait: $pause]}]}" >"$pause/$chip.yaml"
  done
done
ln -s "$vectors" vectors

printf '| Run | First | Second | Ratio of times |\n| --- | --- | --- | --- |\n'
compare '30,000 steps, then 300,000' 5 'run small.yaml' 'run large.yaml'
compare 'A capture of 100,000 writes, then 1 million' 5 \
  'replay --chip hd44780 small.vcd' 'replay --chip hd44780 large.vcd'
compare 'Golden models: 20,000 waits of 1 s each, then of 1 day' 5 \
  'run --jobs 1 --model golden 1s' 'run --jobs 1 --model golden 1d'
compare 'All vectors on 2 cores, then on 1' 2 'run --jobs 2 vectors/' 'run --jobs 1 vectors/'
