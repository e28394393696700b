#!/usr/bin/env bash
# Fails if the regression misses an RTL line that tests/coverage_waivers.txt does not excuse.
set -euo pipefail
# shellcheck source=scripts/signoff/part.sh
source "$(dirname "$0")/signoff/part.sh"

rm -f "$root"/build-coverage/*.missed
"$root/scripts/signoff/coverage.sh" "${all_cores[@]}"

missed=$(cd "$root/build-coverage" && sed -n 's|^line .*/rtl/\(.*:[0-9]*\):.*|\1|p' "${all_cores[@]/%/.missed}")
if [[ -n $missed ]] && grep -vxFf "$root/tests/coverage_waivers.txt" <<<"$missed"; then
  echo "error: no test reaches the RTL lines above" >&2
  exit 1
fi
echo "Every RTL line is covered or has a waiver."
