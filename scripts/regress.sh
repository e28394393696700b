#!/usr/bin/env bash
# Installs what is missing, builds build/dispsim and runs every vector.
# Arguments go to `dispsim run`, as in: scripts/regress.sh --model golden
set -euo pipefail
# shellcheck source=scripts/common.sh
source "$(dirname "$0")/common.sh"

configure
build_target dispsim
cd "$root"
build/dispsim run tests/vectors "$@"
