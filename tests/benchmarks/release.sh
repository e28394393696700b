#!/usr/bin/env bash
# The instructions that each workload takes in version 0.2.0 and in this build. Times would not do, because
# two builds of one commit can differ by a third. It needs the git history. Usage: release.sh DISPSIM
set -euo pipefail
# shellcheck source=tests/benchmarks/turns.sh
source "$(dirname "$0")/turns.sh"

build_release

printf '| Workload | Million instructions in 0.2.0 | Now | Speed against 0.2.0 |\n| --- | --- | --- | --- |\n'
for file in "$here"/workloads/*.yaml; do
  for load in busy idle; do
    before=$(instructions build/dispsim run --jobs 1 --filter "$load" "$file")
    now=$(instructions "$dispsim" run --jobs 1 --filter "$load" "$file")
    awk -v name="$(basename "$file" .yaml)/$load" -v before="$before" -v now="$now" \
      'BEGIN { printf "| %s | %.0f | %.0f | %.2f |\n", name, before / 1e6, now / 1e6, before / now }'
  done
done
