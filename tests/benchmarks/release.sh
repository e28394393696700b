#!/usr/bin/env bash
# How much faster this build runs the last release's vectors than that release does. It needs the
# git history. Usage: release.sh DISPSIM
set -euo pipefail
# shellcheck source=tests/benchmarks/turns.sh
source "$(dirname "$0")/turns.sh"

release=b145223
git -C "$here/../.." archive "$release" | tar -x
{ cmake -S . -B build -DDISPSIM_TESTS=OFF && cmake --build build --parallel "$(nproc)" --target dispsim; } >/dev/null

released() { build/dispsim run tests/vectors; }
present() { "$dispsim" run tests/vectors || (($? == 1)); } # some results have been corrected

ratio=$(in_turns 7 released present)
echo "The vectors of $release run $ratio times as fast as they do in that release."
