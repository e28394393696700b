#!/usr/bin/env bash
# Proves every assertion in tests/formal, and reaches the cover that goes with each.
set -euo pipefail
# shellcheck source=scripts/signoff/part.sh
source "$(dirname "$0")/part.sh"

need_packages yosys >&2
mkdir -p "$root/build-formal"
cd "$root"
common=tests/formal/common

# prepare CHIP HARNESS
# Joins a harness to its core, in $work.il.
prepare() {
  local extra=''
  [[ ! -f ${2%.sv}.ys ]] || extra="script ${2%.sv}.ys"
  # For speed: memories hold anything, and indexed writes become cases rather than shifters.
  core_files "$1" | xargs -d '\n' sed -e '/^  initial begin$/,/^  end$/d' \
    -e 's/^  reg /  (* nowrshmsk *) reg /' >"$work.v" || return
  yosys -q -p "read_verilog -defer $work.v
    read_verilog -formal -sv -icells $common/helpers.sv $2
    hierarchy -check -top harness; proc -norom
    $extra
    flatten; hierarchy -top harness; memory_collect; techmap -map $common/memory.v; check -assert
    opt_expr -keepdc; opt_clean -purge; setattr -unset src
    write_rtlil $work.il"
} >&2

# solve LABEL STEERED ABC_COMMANDS VERDICT
solve() {
  yosys -q -p "read_rtlil $work.il; delete -port w:steered; connect -nomap -nounset -set steered 1'b$2
    select -assert-min 1 c:$1 c:*.$1; chformal -remove c:* c:$1 %d c:*.$1 %d
    opt_clean; techmap -map $common/cover.v -map +/techmap.v
    setundef -undriven -anyseq; aigmap; opt_clean
    write_aiger -zinit -I -L $work.$1.aig" &&
    yosys-abc -c "read $work.$1.aig; strash; $3" >"$work.$1.log" &&
    grep -q "$4" "$work.$1.log"
} >&2

for chip in "$@"; do
  proved=0 reached=0 failed=()
  for harness in "tests/formal/$chip"*.sv; do
    work=build-formal/$(basename "$harness" .sv)
    if ! prepare "$chip" "$harness"; then
      failed+=("$harness")
      continue
    fi
    # A label names a property whether it is on the assertion or the cover, so both must exist.
    mapfile -t names < <(sed -En 's/.*\b(\w+): (assert|cover)\b.*/\1/p' "$harness" |
      sed 's/_seen$//' | sort -u)
    for name in "${names[@]}"; do
      echo "$harness: $name" >&2
      # The second induction looks back further than any pipeline, and leaves little for pdr. That gives up
      # after so many frames or conflicts, and never by the clock.
      if solve "$name" 0 'orpos; scleanup; scorr -F 2; scorr -F 16; pdr -F 200 -C 100000' '^Property proved'; then
        ((++proved))
      else
        failed+=("$name")
      fi
      if solve "${name}_seen" 1 'scleanup; &get; &sim -m -W 4 -F 100000' 'was asserted in frame'; then
        ((++reached))
      else
        failed+=("${name}_seen")
      fi
    done
  done
  result="$proved properties proved, $reached covers reached"
  if ((proved > 0 && ${#failed[@]} == 0)); then
    row formal "$chip" pass "$result"
  else
    row formal "$chip" FAIL "$result; failed: ${failed[*]}"
  fi
done
