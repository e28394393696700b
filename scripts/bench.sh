#!/usr/bin/env bash
# Prints the tables of docs/performance.md. Run it on a machine that is doing nothing else.
# Arguments go to Google Benchmark, as in: scripts/bench.sh --benchmark_filter=bc7278
set -euo pipefail
# shellcheck source=scripts/signoff/part.sh
source "$(dirname "$0")/signoff/part.sh"

need_benchmark_packages >&2
build_variant benchmarks 'dispsim benchmarks' -DDISPSIM_BENCHMARKS=ON
"$build/tests/benchmarks/benchmarks" "$@"
if (($# == 0)); then
  for table in scaling icarus_model whole_design release own_rtl; do echo && "$root/tests/benchmarks/$table.sh" "$build/dispsim"; done
fi
