#!/usr/bin/env bash
# A core or module, copied to an empty folder by its file list, passes three tools without a word from
# any. Its FuseSoC file names the same files. A core's example in docs/cores.md connects every port and is the
# one in examples/cores, and its constraints name that example's ports.
set -euo pipefail
# shellcheck source=scripts/signoff/part.sh
source "$(dirname "$0")/../../scripts/signoff/part.sh"

chip=$1
library=cores
[[ $chip != *_* ]] || library=modules
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"

silent() {
  local output
  if ! output=$("$@" 2>&1) || [[ -n $output ]]; then
    printf '%s\nerror: %s has something to say about %s\n' "$output" "$1" "$chip" >&2
    exit 1
  fi
}

core_files "$chip" | xargs -d '\n' cp -t .
if grep -n lint_off ./*.v; then exit 1; fi
silent verilator --lint-only -Wall ./*.v
silent iverilog -g2005 -Wall -o compiled ./*.v
silent yosys -q -p "hierarchy -check -top $chip; proc; check -assert
  select -assert-none t:\$*latch* t:\$sr" ./*.v

mkdir fusesoc
(cd fusesoc && fusesoc --cores-root "$root/rtl" run --target lint "dispsim:$library:$chip" >log 2>&1) ||
  { cat fusesoc/log >&2 && exit 1; }
if grep -i warning fusesoc/log; then exit 1; fi
diff <(printf '%s\n' *.v | sort) <(find fusesoc -name '*.v' -printf '%f\n' | sort)
if [[ $library == modules ]]; then echo "$chip stands alone" && exit; fi

documented_example "$chip" "$root/docs/cores.md" >"my_$chip.v"
diff "my_$chip.v" "$root/examples/cores"
parts=(-y "$root/rtl/common")
silent verilator --lint-only -Wall --top-module "my_$chip" "${parts[@]}" ./*.v
silent iverilog -g2005 -Wall -s "my_$chip" -o compiled "${parts[@]}" ./*.v

# OpenSTA reads the constraints against the example's ports, and only rst may be left without any.
yosys -q -w tri-state -p "hierarchy -top my_$chip -libdir $root/rtl/common; blackbox my_$chip
  select =my_$chip; write_verilog -noattr -blackboxes -selected ports.vg" ./*.v
printf '%s\n' 'library (no_cells) {' {input,output,slew_lower,slew_upper}_threshold_pct_{rise,fall}' : 50;' '}' >none.lib
printf '%s\n' 'read_liberty none.lib' 'read_verilog ports.vg' "link_design my_$chip" \
  "read_sdc $root/rtl/$chip/$chip.sdc" 'check_setup -verbose -no_input_delay' >check.tcl
sta -no_splash -exit check.tcl 2>&1 |
  diff - <(printf '%s\n' 'Warning: There is 1 input port missing set_input_delay.' '  rst')
echo "$chip stands alone"
