#!/usr/bin/env bash
# Uses dispsim from a folder outside the checkout, as another project would.
# Usage: check.sh BUILD deb|fetch|fetch-golden
set -euo pipefail
root=$(cd "$(dirname "$0")/../.." && pwd)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"

# build_and_test PROJECT [CMAKE_ARGUMENT]...
build_and_test() {
  rm -rf project && cp -r "$1" project
  cmake -S project -B project/build --log-level=WARNING "${@:2}"
  cmake --build project/build
  ctest --test-dir project/build --output-on-failure --no-tests=error
}

# use_program PROGRAM VECTORS EXAMPLES
use_program() {
  "$1" run "$2/bc7278/keys.yaml" "$2/sed1520/panels.yaml" | tail -n 1
  "$1" replay --chip hd44780 "$3/captures/hd44780-16x2-4bit.vcd" --waves . | grep 'hello, world!'
  # In GTKWave's place, something that prints the layout that it is given.
  mkdir viewer && printf '%s\n' '#!/bin/sh' "cat \"\$3\"" >viewer/gtkwave && chmod +x viewer/gtkwave
  PATH=$scratch/viewer:$PATH "$1" view hd44780-16x2-4bit-replay.vcd >layout
  grep -F 'dispsim.inside.hd44780.busy' layout
  "$1" export bc7278 -o mine
  sed -i 's/key ^ (agreed != held_map)/key/' mine/bc7278_keys.v
  { DISPSIM_CACHE=$scratch/cache "$1" run --rtl mine "$2/bc7278/keys.yaml" || true; } | grep -c 'mismatch on KEY'
}

# use_models PROGRAM EXAMPLES
# shellcheck disable=SC2046 # the flags are several words
use_models() {
  iverilog -o tb $("$1" flags icarus) "$2/lcd_tb.v" "$2/lcd_driver.v"
  vvp tb | grep 'no rule broken'
  verilator --binary --top-module video_tb $("$1" flags verilator) "$2/video_tb.v" >/dev/null
  obj_dir/Vvideo_tb | grep 'no rule broken'
  ghdl -a $("$1" flags ghdl) "$2/lcd_tb.vhd"
  ghdl -r lcd_tb | grep 'no rule broken'
}

if [[ $2 == deb ]]; then
  cpack --config "$1/CPackConfig.cmake" -B . -D CPACK_DEBIAN_COMPRESSION_TYPE=gzip
  dpkg-deb --field dispsim_*.deb Depends | grep libyaml-cpp | grep -v simavr
  dpkg-deb --extract dispsim_*.deb files
  prefix=$scratch/files/usr
  data=$prefix/share/dispsim
  if grep -rlIF "$root" files; then echo "error: the files above name the checkout" && exit 1; fi

  use_program "$prefix/bin/dispsim" "$data/vectors" "$data/examples"
  use_models "$prefix/bin/dispsim" "$data/examples/hdl"
  for list in "$data"/rtl/*/*.f; do verilator --lint-only -Wno-fatal -F "$list"; done
  build_and_test "$data/examples/driver-test" -DCMAKE_PREFIX_PATH="$prefix"
  build_and_test "$root/tests/package" -DCMAKE_PREFIX_PATH="$prefix"
  exit
fi

# A checkout need not be a repository, so one is made from its files.
mkdir source
cp -r "$root"/{CMakeLists.txt,cmake,golden,hdl,include,rtl,sim,tests,examples,waves} source
git -C source init --quiet --initial-branch main
git -C source add --all
git -C source -c user.name=test -c user.email=test@localhost commit --quiet --message dispsim
fetch=(-DDISPSIM_GIT_URL="file://$scratch/source" -DDISPSIM_GIT_TAG=main)

if [[ $2 == fetch-golden ]]; then
  build_and_test "$root/tests/package" "${fetch[@]}"
else
  build_and_test "$root/examples/driver-test" "${fetch[@]}"
  fetched=project/build/_deps/dispsim
  use_program "$fetched-build/dispsim" "$fetched-src/tests/vectors" "$fetched-src/examples"
fi
