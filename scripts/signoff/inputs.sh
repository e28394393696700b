# shellcheck shell=bash
# What each result of the sign-off depends on.

# shellcheck source=scripts/signoff/part.sh
source "$(dirname "${BASH_SOURCE[0]}")/part.sh"

# inputs PART CORE: prints the files, one a line, from the project's root.
inputs() {
  local paths=(scripts/common.sh scripts/signoff/{part,inputs}.sh scripts/signoff/"$1".* rtl)
  [[ $1 == formal ]] || paths+=(CMakeLists.txt cmake golden sim tests/vectors)
  case $1 in
    coverage | legal) paths+=(tests/fpga/least_clocks.txt tests/constant_bits.txt) ;;
    conformance) paths+=(tests/own_rtl tests/conftest.py tests/hosts/{check.sh,requirements.txt}) ;;
    formal | icarus) paths+=("tests/$1") ;;
    mutation) paths+=(tests/mutation tests/icarus) ;;
    netlist) paths+=(tests/fpga/netlist_sample.txt) ;;
    unit-tests) paths+=(README.md docs examples hdl include tests waves) ;;
  esac

  [[ $2 != modules ]] || paths+=(tests/modules)

  # The page of results is no input. Nor, for one core, are the other chips or the other front ends.
  local chip left_out='^docs/verification\.md$|/__pycache__/'
  if [[ $2 != all && $2 != modules ]]; then
    left_out+='|^sim/(avr|hdl|library)/|^rtl/boards/'
    for chip in "${all_cores[@]}"; do
      [[ $(chip_of "$chip") == "$(chip_of "$2")" ]] || left_out+="|/${chip}[/._]"
    done
  fi
  (cd "$root" && find "${paths[@]}" -type f) | grep -Ev "$left_out" | LC_ALL=C sort
}

# Prints a hash of the files that standard input names, and of the tools' versions.
hash_inputs() {
  { tool_versions && cd "$root" && xargs -d '\n' sha256sum; } | sha256sum | cut -c 1-10
}

tool_versions() {
  local tool
  for tool in "${CXX:-c++} --version" 'verilator --version' 'yosys -V' 'iverilog -V' 'gcovr --version'; do
    { $tool 2>/dev/null || true; } | sed -n 1p
  done
}
