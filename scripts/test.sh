#!/usr/bin/env bash
# Installs what is missing, builds everything and runs all tests.
# Arguments go to ctest, as in: scripts/test.sh -R Replay
set -euo pipefail
# shellcheck source=scripts/common.sh
source "$(dirname "$0")/common.sh"

need_test_packages
configure -DDISPSIM_AVR=ON
build_target all
ctest --test-dir "$build" --parallel "$(cores)" --output-on-failure --no-tests=error "$@"
