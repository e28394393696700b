#!/usr/bin/env bash
# Runs every linter. Any warning fails.
set -euo pipefail
# shellcheck source=scripts/common.sh
source "$(dirname "$0")/common.sh"

need_packages clang-format clang-tidy shellcheck
configure
build_target dispsim_rtl calendar_rtl # clang-tidy needs the verilated headers
cd "$root"

echo "shellcheck"
shellcheck scripts/*.sh scripts/*/*.sh tests/*.sh .ci/run

for list in rtl/*/*.f; do
  echo "verilator --lint-only $list"
  verilator --lint-only -Wall --default-language 1364-2005 -F "$list"
  chip=$(basename "$list" .f)
  board=sim/chips/$chip/${chip}_board.v
  [[ ! -f $board ]] || verilator --lint-only -Wall --default-language 1364-2005 -F "$list" "$board"
done

echo "clang-format"
find golden sim tests \( -name '*.cpp' -o -name '*.h' \) -print0 |
  xargs -0 clang-format --dry-run --Werror

echo "clang-tidy"
# Every unit that the build compiles, bar Verilator's; most include a whole folder.
sed -n 's/^ *"file": "\(.*\)",\{0,1\}$/\1/p' "$build/compile_commands.json" |
  grep -v -e _rtl.dir/ -e /verilated |
  xargs -d '\n' -n 1 -P "$(cores)" clang-tidy -p "$build" --config-file=.clang-tidy --quiet --extra-arg=-fno-caret-diagnostics
