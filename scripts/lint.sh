#!/usr/bin/env bash
# Runs every linter. Any warning fails.
set -euo pipefail
# shellcheck source=scripts/common.sh
source "$(dirname "$0")/common.sh"

need_packages clang-format clang-tidy shellcheck
need_python_tool check-jsonschema==0.33.0
need_test_packages
need_benchmark_packages
configure -DDISPSIM_AVR=ON -DDISPSIM_BENCHMARKS=ON
build_target tests_rtl # for the headers of its models
cd "$root"

echo "shellcheck"
shellcheck scripts/*.sh scripts/*/*.sh tests/*.sh tests/*/*.sh .ci/run

echo "verilator --lint-only"
lint_verilog() { verilator --lint-only -Wall --default-language 1364-2005 -y rtl/common "$@"; }
for list in rtl/modules/*.f; do lint_verilog -F "$list"; done
for top in tests/fpga/*_fit.v; do
  chip=$(basename "$top" _fit.v)
  list=rtl/$chip/$chip.f
  [[ -f $list ]] || list=rtl/modules/$chip.f
  lint_verilog -F "$list" "$top"
  board=sim/shim/${chip}_board.v
  [[ ! -f $board ]] || lint_verilog -F "$list" "$board"
done
for part in rtl/common/*.v; do lint_verilog "$part"; done
for design in rtl/boards/icebreaker/*_to_vga.v; do
  lint_verilog -y rtl/boards/icebreaker -y rtl/modules -y rtl/hd44780 -y rtl/pcf8574 -y rtl/sed1520 "$design"
done

for model in hdl/verilog/*.v; do verilator --lint-only -Wall --timing -y hdl/verilog hdl/verilog/dispsim.vlt "$model"; done
verilator --lint-only -Wall examples/hdl/lcd_driver.v

echo "ruff and mypy"
need_python_test_tools
ruff check --no-cache .
ruff format --no-cache --check .
mypy --cache-dir "$build/mypy"

echo "the vectors' schema"
schema=(check-jsonschema --schemafile docs/vector.schema.json)
"${schema[@]}" tests/vectors/*/*.yaml tests/vectors/*/*/*.yaml tests/benchmarks/workloads/*.yaml examples/vectors/*.yaml
"${schema[@]}" --default-filetype yaml - <<<'{chip: hd44780, steps: [port: {PD2: 0}, analog: {A0: 2.5V}]}'
for wrong in 'chip: hd44780, '{'steps: [wiat: 1ms]','steps: [init: {bus: 5}]','config: {rom: A01}, steps: [init]'} \
  'chip: hd44780' 'steps: [init]'; do
  if "${schema[@]}" --default-filetype yaml - <<<"{$wrong}" >/dev/null; then
    echo "error: the schema allows $wrong" >&2
    exit 1
  fi
done

echo "clang-format"
find examples golden include sim tests \( -name '*.cpp' -o -name '*.cxx' -o -name '*.[ch]' \) -print0 |
  xargs -0 clang-format --dry-run --Werror

echo "clang-tidy"
# Every unit that the build compiles, bar Verilator's; most include a whole folder.
sed -n 's/^ *"file": "\(.*\)",\{0,1\}$/\1/p' "$build/compile_commands.json" |
  grep -v -e /generated/ |
  xargs -d '\n' -n 1 -P "$(cores)" clang-tidy -p "$build" --config-file=.clang-tidy --quiet --extra-arg=-fno-caret-diagnostics
