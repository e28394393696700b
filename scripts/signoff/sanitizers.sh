#!/usr/bin/env bash
# The C++ tests and a chip's vectors under AddressSanitizer and UndefinedBehaviorSanitizer.
set -euo pipefail
# shellcheck source=scripts/signoff/part.sh
source "$(dirname "$0")/part.sh"

build_variant sanitizers all -DCMAKE_BUILD_TYPE=None \
  -DCMAKE_CXX_FLAGS="-O1 -fsanitize=address,undefined -fno-sanitize-recover=all -D_GLIBCXX_ASSERTIONS"
cd "$root"

# check LABEL COMMAND...
check() {
  local output verdict=pass
  output=$("${@:2}" 2>&1) || { verdict=FAIL && printf '%s\n' "$output" >&2; }
  row sanitizers "$1" "$verdict" "$(grep -E ' passed, ' <<<"$output" || true)"
}

check "unit tests" ctest --test-dir "$build" --parallel "$(cores)" --output-on-failure \
  --exclude-regex '^(Vectors|Fuzz|Package|W33d0160Calendar)\.'
for chip in "$@"; do check "$chip" "$build/dispsim" run "tests/vectors/$chip"/*.yaml; done
