# shellcheck shell=bash
# Proves that a mutant can never differ from its core, with Yosys and ABC. For
# scripts/signoff/mutation.sh; $work is the folder of one core's sample.
# shellcheck disable=SC2154

hold_off=$root/rtl/common/dispsim_hold_off.v

# read_mutant NUMBER [MARKING]: the Yosys commands that make this one mutant, or the core for 0, with the default
# CLOCK_HZ. The marking is a command that sees the core's cells before they are mutated.
read_mutant() {
  echo "read_rtlil $work/core.il; ${2:-}"
  awk "NR == $1" "$work/mutants" | sed -E 's/-ctrl \S+ \S+ \S+ | -src \S+//g'
  echo "read_verilog -overwrite $hold_off; hierarchy -top $core; proc; flatten; hierarchy -top $core"
}

# write_logic NUMBER FILE: the logic alone, with every register and memory as ports.
write_logic() {
  write_aiger "$1" "$2" "expose -evert t:\$*dff* t:\$mem_v2"
}

# write_machine NUMBER FILE [SELECTION MARKING]: the core from power-on. Its registers start from inputs of their own,
# so both sides of a proof start from the same unknown state. Memories, and registers with an
# asynchronous reset, are still ports, and so is the selection.
write_machine() {
  local straps
  straps=$(sed -En 's|.* (\w+), +// straps?:.*|w:\1|p' "$root/rtl/$core/$core.v" | xargs)
  write_aiger "$1" "$2" "expose -evert t:\$adff t:\$mem_v2 ${3:-}
    iopadmap -inpad power_on held:pin w:rst; ${straps:+iopadmap -bits -inpad strap held:pin $straps}
    techmap -map $root/tests/mutation/from_power_on.v
    expose -input w:*.at_power_on; expose w:*.clocked_by" "${4:-}"
}

# write_aiger NUMBER FILE COMMANDS [MARKING]
write_aiger() {
  yosys -q -p "$(read_mutant "$1" "${4:-}")
    rename -enumerate -pattern state_% t:\$*dff* t:\$mem_v2
    $3
    opt -fast -nodffe -nosdff; wreduce; techmap; setundef -zero -init; aigmap; opt_clean
    write_aiger -symbols $2"
}

# Each prove_* takes a mutant's number, and prints what ABC finds. The solvers give up after so many frames,
# conflicts or nodes, and never by the clock.
prove_logic() {
  write_logic "$1" "$work/$1.aig" && yosys-abc -c "cec $work/logic.aig $work/$1.aig"
}

# Only the registers that the mutant feeds keep their state. They have few enough states to visit all, which
# settles a counter that runs in another order.
prove_registers() {
  local cell marking others="t:\$dff a:fed %d"
  cell=c:$(sed -En "$1s/.* -cell (\S+).*/\1/p" "$work/mutants")
  marking="setattr -set fed 1 $cell %co1 %coe* %co1 $cell %u"
  write_machine 0 "$work/$1.core.aig" "$others" "$marking" &&
    write_machine "$1" "$work/$1.aig" "$others" "$marking" &&
    yosys-abc -c "miter $work/$1.core.aig $work/$1.aig; scleanup; scorr; dc2; reach -B 1000000 -F 140000"
}

# prove_machine NUMBER FRAMES. Without -q, pdr would look past its last frame.
prove_machine() {
  write_machine "$1" "$work/$1.aig" &&
    yosys-abc -c "miter $work/machine.aig $work/$1.aig; scleanup; scorr; dc2; scorr -F 4; pdr -q -F $2 -C 10000"
}

# is_equivalent NUMBER logic|registers|machine [FRAMES]: the verdict is kept, for it depends on no test.
is_equivalent() {
  local proof=$work/$1.$2${3:-}
  if [[ ! -f $proof ]]; then
    "prove_$2" "$1" "${@:3}" >"$proof.new" && mv "$proof.new" "$proof"
    rm -f "$work/$1".{,core.}aig
  fi
  grep -Eqs 'Networks are equivalent|^Property proved|is proved unreachable' "$proof"
}
