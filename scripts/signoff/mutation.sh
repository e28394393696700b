#!/usr/bin/env bash
# Puts 300 of Yosys's mutants into each core, and counts those that the tests kill, out of those that
# are not proved equivalent. build-mutation/<core>/results.* says what became of each.
set -euo pipefail
# shellcheck source=scripts/signoff/inputs.sh
source "$(dirname "$0")/inputs.sh"
# shellcheck source=scripts/signoff/mutation.proof.sh
source "$(dirname "$0")/mutation.proof.sh"

mutants=300
least_percent=98
survivors=tests/mutation/survivors.txt

# take_sample CORE: writes one netlist with all the mutants, unless it is up to date. Yosys cannot
# mutate a memory, and would lose a register's initial value, so only the logic around those is mutated.
# The hold-off stays a module, so that the netlist follows CLOCK_HZ.
take_sample() {
  local core=$1 work=$root/build-mutation/$1 stamp
  stamp=$work/sample.$(inputs mutation "$1" | grep -E '^scripts/signoff/mutation|^(rtl|tests/mutation)/.*\.[vf]$' | hash_inputs)
  [[ ! -f $stamp ]] || return 0
  rm -rf "$work" && mkdir -p "$work"

  cd "$root/rtl/$1" # for relative names, on which the sample depends
  yosys -q -p "read_verilog $(tr '\n' ' ' <"$1.f"); read_verilog -overwrite -lib $hold_off
    prep -flatten -top $1; write_rtlil $work/core.il
    mutate -list $mutants -seed $seed -ctrl mutant 16 1 -o $work/mutants a:init %ci1:+[Q] t:\$mem_v2 %u %n
    script $work/mutants; delete -port $1/mutant; setattr -set keep 1 w:mutant
    opt_clean -purge; splitnets -driver; opt_clean -purge; write_verilog -noattr $work/mutants.v"
  sed -i -e 's/^endmodule/  parameter CLOCK_HZ = 0;\n  mutant_select select (clk, mutant);\n&/' \
    -e 's/\.CLOCK_HZ(.*)/.CLOCK_HZ(CLOCK_HZ)/' "$work/mutants.v"
  printf '%s\n' mutants.v "$hold_off" "$root/tests/mutation/mutant_select.v" >"$work/$1.f"
  write_logic 0 "$work/logic.aig"
  write_machine 0 "$work/machine.aig"
  touch "$stamp"
}

# run_in_icarus NUMBER: the core's own test bench, with the registers starting at 1 and then at random.
run_in_icarus() {
  local start
  for start in -one '-random '{1..6}; do
    yosys -q -p "$(read_mutant "$1"); setundef $start -init
      write_verilog $work/$1.v" || return 2
    run_own_bench "$core" "$work/$1.vvp" "$work/$1.v" || return
  done
}

# run_stage NUMBER STAGE COMMAND...: the unchanged core, number 0, notes the clocks that it needs. A mutant
# gets twice as many and a million more, and passes a stage that it does not finish in them. It is then
# $restless, and would only begin each later stage, so it meets just those that choose their clock for it.
run_stage() {
  local needed=$work/stage-$2.clocks status=0
  if (($1 == 0)); then
    DISPSIM_MOST_CLOCKS=0 "${@:3}" 2>&1 >/dev/null | sed -n 's/^clocks //p' >"$needed"
  elif [[ -z $restless || $* == *--core-clock* ]]; then
    DISPSIM_MOST_CLOCKS=$((2 * $(<"$needed") + 1000000)) "${@:3}" >/dev/null 2>&1 || status=$?
    ((status == 3)) || return "$status"
    restless=yes
  fi
}

# try_mutant NUMBER: prints the number and what became of it.
try_mutant() {
  local command arguments status stage=0 restless='' options=(--fail-fast --rtl "$work")
  export DISPSIM_MUTANT=$1
  cd "$root/tests/vectors/$(chip_of "$core")"
  while read -r -u 3 _ command arguments; do
    status=0
    ((++stage))
    # shellcheck disable=SC2086 # they are words and patterns
    case $command in
      prove) if (($1 > 0)) && is_equivalent "$1" $arguments; then echo "$1 equivalent $arguments" && return; fi ;;
      random-state) options+=(--random-state "$arguments") ;;
      fuzz) run_stage "$1" "$stage" fuzz_core "$core" "${options[@]}" $arguments || status=$? ;;
      icarus) run_in_icarus "$1" >/dev/null 2>&1 || status=$? ;;
      *) run_stage "$1" "$stage" "$build/dispsim" "$command" --jobs 1 "${options[@]}" $arguments || status=$? ;;
    esac
    ((status != 1)) || { echo "$1 killed by $command $arguments" && return; }
    ((status == 0)) || { echo "$1 error in $command $arguments" && return; }
  done 3< <(grep "^$core " "$root/tests/mutation/stages.txt")
  echo "$1 survived"
}

# choose_core CORE: sets $core, $work and $results.
choose_core() {
  core=$1 work=$root/build-mutation/$1
  results=$work/results.$(inputs mutation "$core" | grep -vxF "$survivors" | hash_inputs)
  touch "$results"
}

# Mutant 0 is the core itself, and must survive.
try_unchanged() {
  choose_core "$1"
  grep -qx '0 survived' "$results" || try_mutant 0 >"$results"
}

count() { grep -cE "^[1-9][0-9]* $1" "$results" || true; }

# Each survivor needs a reason, under a name that changes with the mutant, and no reason may be spare.
check_reasons() {
  local number
  diff --label "$survivors" --label 'the survivors' -U 0 \
    <(sed -En "s/^$core (\S+) .*/\1/p" "$root/$survivors" | sort -n) \
    <(sed -En 's/^([1-9][0-9]*) survived$/\1/p' "$results" | sort -n | while read -r number; do
      echo "$number-$(sed -n "${number}p" "$work/mutants" | sha256sum | cut -c 1-4)"
    done) >&2
}

need_packages yosys iverilog >&2
in_parallel take_sample "$@" >&2
for core in "$@"; do compgen -G "$root/build-mutation/$core/sample.*" >/dev/null; done
{ configure && build_target dispsim; } >&2
in_parallel try_unchanged "$@"

for core in "$@"; do
  choose_core "$core"
  grep -qx '0 survived' "$results" || { row mutation "$core" FAIL "the unchanged core: $(cut -c 3- "$results")" && continue; }
  sed -i '/ error /d' "$results"
  mapfile -t untried < <(seq "$mutants" | grep -vxFf <(cut -d ' ' -f 1 "$results"))
  in_parallel try_mutant "${untried[@]}" >>"$results"

  killed=$(count killed)
  left=$((mutants - $(count equivalent)))
  verdict=pass
  ((100 * killed >= least_percent * left && killed + $(count survived) == left)) || verdict=FAIL
  check_reasons || verdict=FAIL
  row mutation "$core" "$verdict" "$(awk -v killed="$killed" -v left="$left" -v all="$mutants" 'BEGIN {
    printf "%d killed of the %d not proved equivalent, %.1f%%; raw rate %d of %d, %.1f%%",
      killed, left, 100 * killed / left, killed, all, 100 * killed / all }')"
done
