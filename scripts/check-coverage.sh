#!/usr/bin/env bash
# Fails if a core, or rtl/modules, is under one of the floors in scripts/signoff/coverage.sh.
set -euo pipefail
# shellcheck source=scripts/signoff/part.sh
source "$(dirname "$0")/signoff/part.sh"

all_pass coverage "${all_cores[@]}" modules
