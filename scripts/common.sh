# shellcheck shell=bash
# Shared by the other scripts: installing packages, and building.

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
build=$root/build

# Installs those of the named Debian packages that are missing.
need_packages() {
  if ! command -v apt-get >/dev/null || ! command -v dpkg-query >/dev/null; then
    echo "This is not Debian or Ubuntu. Install your system's equivalents of: $*" >&2
    return 0
  fi
  local package missing=() as_root=()
  for package in "$@"; do
    [[ $(dpkg-query -W -f='${db:Status-Status}' "$package" 2>/dev/null) == installed* ]] ||
      missing+=("$package")
  done
  ((${#missing[@]})) || return 0

  echo "Installing missing packages: ${missing[*]}" >&2
  if (($(id -u) != 0)); then
    if ! command -v sudo >/dev/null || ! { sudo -n true 2>/dev/null || { [[ -t 0 ]] && sudo -v; }; }; then
      echo "No rights to install them. As root, run: apt-get install ${missing[*]}" >&2
      return 2
    fi
    as_root=(sudo)
  fi
  "${as_root[@]}" apt-get update -qq
  "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
    apt-get install -y -qq --no-install-recommends "${missing[@]}"
}

need_build_packages() {
  need_packages g++ make cmake verilator libyaml-cpp-dev libfmt-dev libcli11-dev \
    nlohmann-json3-dev libpng-dev libzip-dev pkg-config libgtest-dev libgmock-dev libpugixml-dev \
    libutfcpp-dev libgif-dev zlib1g-dev
}

# For dispsim-avr, and for the tests of it, the package and the HDL models.
need_test_packages() {
  need_packages libsimavr-dev libdw-dev gcc-avr avr-libc arduino-core-avr git dpkg-dev file iverilog \
    ccache ghdl ghdl-mcode ghdl-llvm ghdl-gcc python3-venv python3-dev gcc-riscv64-unknown-elf gtkwave
}

need_benchmark_packages() {
  need_packages libbenchmark-dev yosys yosys-dev iverilog time valgrind gtkwave
}

# configure [CMAKE_ARGUMENT]...
# shellcheck disable=SC2120 # most callers have none
configure() {
  need_build_packages
  cmake -S "$root" -B "$build" --log-level=WARNING "$@"
}

build_target() {
  cmake --build "$build" --parallel "$(cores)" --target "$@"
}

cores() {
  getconf _NPROCESSORS_ONLN
}

# need_venv NAME PIP_ARGUMENT...
# Installs tools from PyPI in build-tools/NAME, and puts them on the PATH.
need_venv() {
  local venv=$root/build-tools/$1
  if [[ ! -f $venv/installed ]]; then
    need_packages python3-venv
    python3 -m venv --clear "$venv"
    "$venv/bin/pip" install --quiet --disable-pip-version-check "${@:2}"
    touch "$venv/installed"
  fi
  PATH=$venv/bin:$PATH
} >&2

# need_python_tool PACKAGE==VERSION
need_python_tool() {
  need_venv "${1/==/-}" "$1"
}

need_python_test_tools() {
  local list=$root/tests/hosts/requirements.txt
  need_venv "tests-$(cksum <"$list" | cut -d ' ' -f 1)" --requirement "$list"
}
