#!/usr/bin/env bash
# Fails unless every formal property is proved, and every cover is reached.
set -euo pipefail
# shellcheck source=scripts/signoff/part.sh
source "$(dirname "$0")/signoff/part.sh"

all_pass formal "${all_cores[@]}" modules
