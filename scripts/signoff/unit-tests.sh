#!/usr/bin/env bash
# The C++ unit tests under AddressSanitizer and UndefinedBehaviorSanitizer. They give one row.
set -euo pipefail
# shellcheck source=scripts/signoff/part.sh
source "$(dirname "$0")/part.sh"

build_sanitized 'unit_tests rtl_tests'

# Four years of the calendar would take too long.
check unit-tests all run_ctest --label-regex unit --exclude-regex '^W33d0160Calendar\.'
