#!/usr/bin/env bash
# Puts 300 of Yosys's mutants into each core, and counts those that the regression catches.
# build-mutation/<chip>.results says what happened to each; delete it to start that chip afresh.
set -euo pipefail
# shellcheck source=scripts/signoff/part.sh
source "$(dirname "$0")/part.sh"

mutants=300
least_percent=95
work=$root/build-mutation

make_netlist() {
  local chip=$1 netlist=$work/netlists/$1.v
  # Relative names, because the sample depends on them.
  cd "$root/rtl/$chip"
  yosys -q -p "read_verilog $(tr '\n' ' ' <"$chip.f"); prep -flatten -top $chip; write_rtlil $work/$chip.il
    mutate -list $mutants -seed 2026 -ctrl mutant 16 1 -o $work/$chip.mutants
    script $work/$chip.mutants; delete -port $chip/mutant; setattr -set keep 1 w:mutant
    opt_clean -purge; splitnets -driver; opt_clean -purge; write_verilog -noattr $netlist.new"
  sed -i 's/^endmodule/  mutant_select select (mutant);\n&/' "$netlist.new"
  echo "\`include \"$root/tests/mutation/mutant_select.v\"" >>"$netlist.new"
  cmp -s "$netlist.new" "$netlist" || { mv "$netlist.new" "$netlist" && rm -f "$work/$chip.results"; }
  write_logic "$chip" '' "$work/$chip.aig"
}

# write_logic CHIP MUTATION FILE: the core's logic, with its registers and memories as ports.
write_logic() {
  yosys -q -p "read_rtlil $work/$1.il; $2
    rename -enumerate -pattern state_% t:\$*dff* t:\$mem_v2
    expose -evert t:\$*dff* t:\$mem_v2; opt -fast -nodffe -nosdff; wreduce; techmap; setundef -zero; aigmap; opt_clean; write_aiger -symbols $3"
}

# is_equivalent CHIP NUMBER: in every state and for every input, the mutant does what the core does.
is_equivalent() {
  local logic=$work/$1.$2.aig verdict
  write_logic "$1" "$(sed -En "$2s/-ctrl \S+ \S+ \S+ | -src \S+//gp" "$work/$1.mutants")" "$logic"
  verdict=$(yosys-abc -c "cec $work/$1.aig $logic")
  rm "$logic"
  [[ $verdict == *'Networks are equivalent'* ]]
}

# try_mutant CHIP NUMBER: prints the number and what became of it.
try_mutant() {
  local chip=$1 stage
  cd "$root/tests/vectors/$chip" || return
  while read -r -u 3 _ stage; do
    if [[ $stage == equivalence ]]; then
      if (($2 > 0)) && is_equivalent "$@"; then echo "$2 equivalent" && return; fi
      continue
    fi
    if [[ $stage == random-state ]]; then
      export DISPSIM_RANDOM_STATE=1
      continue
    fi
    # shellcheck disable=SC2086 # it holds words and patterns
    DISPSIM_MUTANT=$2 "$work/dispsim" ${stage/#run/run --jobs 1} --fail-fast >/dev/null 2>&1 || case $? in
      1) echo "$2 killed by $stage" && return ;;
      *) echo "$2 error in $stage" && return ;;
    esac
  done 3< <(grep "^$chip " "$root/tests/mutation/stages.txt")
  echo "$2 survived"
}

unexplained() {
  sed -En 's/^([1-9][0-9]*) survived$/\1/p' "$work/$1.results" |
    grep -vxFf <(sed -En "s/^$1 ([0-9]+) .*/\1/p" "$root/tests/mutation/survivors.txt") || true
}

export -f write_logic is_equivalent try_mutant
export root work

need_packages yosys >&2
mkdir -p "$work/netlists"
for chip in "$@"; do make_netlist "$chip" >&2; done
build_variant mutation dispsim -DDISPSIM_NETLISTS="$work/netlists" -DDISPSIM_TESTS=OFF -DDISPSIM_RANDOM_STATE=ON

for chip in "$@"; do
  # Mutant 0 is the core itself. Of an earlier run, only errors and unexplained survivors run again.
  results=$work/$chip.results
  touch "$results"
  for number in $(unexplained "$chip"); do sed -i "/^$number /d" "$results"; done
  sed -i '/ error /d' "$results"
  untried=$(seq 0 "$mutants" | grep -vxFf <(cut -d' ' -f1 "$results") || true)
  xargs -r -P "$(cores)" -n 1 bash -c 'try_mutant "$@"' - "$chip" <<<"$untried" >>"$results"

  count() { grep -cE "^[1-9][0-9]* $1" "$results" || true; }
  killed=$(count killed)
  verdict=pass
  ((100 * killed >= least_percent * mutants)) && grep -qx '0 survived' "$results" || verdict=FAIL
  for number in $(unexplained "$chip"); do
    echo "$chip $number needs a vector or a reason: $(sed -n "${number}p" "$work/$chip.mutants")" >&2
    verdict=FAIL
  done
  row mutation "$chip" "$verdict" "$killed of $mutants killed; $(count equivalent) proved equivalent, \
$(count survived) other survivors, $(count error) ended in an error"
done
