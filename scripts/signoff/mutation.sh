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
  yosys -q -p "read_verilog $(tr '\n' ' ' <"$chip.f"); prep -flatten -top $chip
    mutate -list $mutants -seed 2026 -ctrl mutant 16 1 -o $work/$chip.mutants
    script $work/$chip.mutants; delete -port $chip/mutant; setattr -set keep 1 w:mutant
    opt_clean -purge; splitnets -driver; opt_clean -purge; write_verilog -noattr $netlist.new"
  sed -i 's/^endmodule/  mutant_select select (mutant);\n&/' "$netlist.new"
  echo "\`include \"$root/tests/mutation/mutant_select.v\"" >>"$netlist.new"
  cmp -s "$netlist.new" "$netlist" || { mv "$netlist.new" "$netlist" && rm -f "$work/$chip.results"; }
}

# Prints the first part of the regression that fails on this mutant, or "survived".
try_mutant() {
  local chip=$1 vectors=$root/tests/vectors/$1 stage command
  export DISPSIM_MUTANT=$2
  for stage in smoke fuzz vectors long; do
    case $stage in
      smoke)
        [[ -f $vectors/smoke.yaml ]] || continue
        command=(run --fail-fast "$vectors/smoke.yaml")
        ;;
      vectors) command=(run --fail-fast "$vectors"/*.yaml) ;;
      fuzz) command=(fuzz --fail-fast --chip "$chip" --seed 1) ;;
      long)
        # The HX8218's would take minutes for each survivor. The W33D0160's calendar is slowest.
        [[ -d $vectors/long && $chip != hx8218 ]] || continue
        mapfile -t command < <(printf '%s\n' run --fail-fast && printf '%s\n' "$vectors"/long/*.yaml | sort -r)
        ;;
    esac
    "$work/dispsim" "${command[@]}" >/dev/null 2>&1 || case $? in
      1) echo "$2 $stage" && return ;;
      *) echo "$2 error" && return ;;
    esac
  done
  echo "$2 survived"
}
export -f try_mutant
export root work

need_packages yosys >&2
mkdir -p "$work/netlists"
for chip in "$@"; do make_netlist "$chip" >&2; done
build_variant mutation dispsim -DDISPSIM_NETLISTS="$work/netlists" -DDISPSIM_TESTS=OFF

for chip in "$@"; do
  # Mutant 0 is the core itself. What an earlier run of this netlist killed stays dead.
  results=$work/$chip.results
  touch "$results"
  sed -i -E '/ (survived|error)$/d' "$results"
  untried=$(seq 0 "$mutants" | grep -vxFf <(cut -d' ' -f1 "$results"))
  xargs -P "$(cores)" -n 1 bash -c 'try_mutant "$@"' - "$chip" <<<"$untried" >>"$results"

  count() { grep -cE "^[1-9][0-9]* ($1)$" "$results" || true; }
  killed=$(count 'smoke|fuzz|vectors|long')
  verdict=pass
  ((100 * killed >= least_percent * mutants)) && grep -qx '0 survived' "$results" || verdict=FAIL
  row mutation "$chip" "$verdict" \
    "$killed of $mutants killed; $(count survived) survived, $(count error) ended in an error"
done
