# shellcheck shell=bash
# Proves that a mutant can never differ from its core, with Yosys and ABC. For
# scripts/signoff/mutation.sh; $work is the folder of one core's sample.
# shellcheck disable=SC2154

# write_logic MUTATION FILE: the logic alone, with every register and memory as ports.
write_logic() {
  write_aiger "$1" "$2" "expose -evert t:\$*dff* t:\$mem_v2"
}

# write_machine MUTATION FILE: the core from power-on. Its registers start from inputs of their own,
# so both sides of a proof start from the same unknown state. Memories, and registers with an
# asynchronous reset, are still ports.
write_machine() {
  write_aiger "$1" "$2" "expose -evert t:\$adff t:\$mem_v2
    iopadmap -inpad power_on held:pin w:rst
    techmap -map $root/tests/mutation/from_power_on.v
    expose -input w:*.at_power_on; expose w:*.clocked_by"
}

write_aiger() {
  yosys -q -p "read_rtlil $work/core.il; $1
    rename -enumerate -pattern state_% t:\$*dff* t:\$mem_v2
    $3
    opt -fast -nodffe -nosdff; wreduce; techmap; setundef -zero; aigmap; opt_clean
    write_aiger -symbols $2"
}

# is_equivalent NUMBER: the verdict is kept, for it depends on no test.
is_equivalent() {
  local mutation mutant=$work/$1.aig
  if [[ ! -f $work/$1.proof ]]; then
    mutation=$(sed -En "$1s/-ctrl \S+ \S+ \S+ | -src \S+//gp" "$work/mutants")
    write_logic "$mutation" "$mutant" || return
    yosys-abc -c "cec $work/logic.aig $mutant" >"$work/$1.log"
    if ! grep -q 'Networks are equivalent' "$work/$1.log"; then
      write_machine "$mutation" "$mutant" || return
      yosys-abc -c "miter $work/machine.aig $mutant; scleanup; scorr; dc2; scorr -F 4; pdr -T 30" >"$work/$1.log"
    fi
    mv "$work/$1.log" "$work/$1.proof"
    rm "$mutant"
  fi
  grep -Eq 'Networks are equivalent|^Property proved' "$work/$1.proof"
}
