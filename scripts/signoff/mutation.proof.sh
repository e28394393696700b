# shellcheck shell=bash
# Proves that a mutant can never differ from its core, with Yosys and ABC. For
# scripts/signoff/mutation.sh; $work is the folder of one core's sample.
# shellcheck disable=SC2154

hold_off=$root/rtl/common/dispsim_hold_off.v

# read_mutant NUMBER: the Yosys commands that make this one mutant, or the core for 0, with the default CLOCK_HZ.
read_mutant() {
  echo "read_rtlil $work/core.il"
  awk "NR == $1" "$work/mutants" | sed -E 's/-ctrl \S+ \S+ \S+ | -src \S+//g'
  echo "read_verilog -overwrite $hold_off; hierarchy -top $core; proc; flatten; hierarchy -top $core"
}

# write_logic NUMBER FILE: the logic alone, with every register and memory as ports.
write_logic() {
  write_aiger "$1" "$2" "expose -evert t:\$*dff* t:\$mem_v2"
}

# write_machine NUMBER FILE: the core from power-on. Its registers start from inputs of their own,
# so both sides of a proof start from the same unknown state. Memories, and registers with an
# asynchronous reset, are still ports.
write_machine() {
  local straps
  straps=$(sed -En 's|.* (\w+), +// straps?:.*|w:\1|p' "$root/rtl/$core/$core.v" | xargs)
  write_aiger "$1" "$2" "expose -evert t:\$adff t:\$mem_v2
    iopadmap -inpad power_on held:pin w:rst; ${straps:+iopadmap -bits -inpad strap held:pin $straps}
    techmap -map $root/tests/mutation/from_power_on.v
    expose -input w:*.at_power_on; expose w:*.clocked_by"
}

write_aiger() {
  yosys -q -p "$(read_mutant "$1")
    rename -enumerate -pattern state_% t:\$*dff* t:\$mem_v2
    $3
    opt -fast -nodffe -nosdff; wreduce; techmap; setundef -zero -init; aigmap; opt_clean
    write_aiger -symbols $2"
}

# is_equivalent NUMBER logic|machine [FRAMES]: the verdict is kept, for it depends on no test. The solver gives up
# after so many frames or conflicts, and never by the clock. Without -q it would look past its last frame.
is_equivalent() {
  local mutant=$work/$1.aig proof=$work/$1.$2${3:-} commands
  if [[ ! -f $proof ]]; then
    "write_$2" "$1" "$mutant" || return
    commands="cec $work/logic.aig $mutant"
    [[ $2 == logic ]] || commands="miter $work/machine.aig $mutant; scleanup; scorr; dc2; scorr -F 4; pdr -q -F $3 -C 10000"
    yosys-abc -c "$commands" >"$proof.new" && mv "$proof.new" "$proof"
    rm "$mutant"
  fi
  grep -Eq 'Networks are equivalent|^Property proved' "$proof"
}
