#!/usr/bin/env bash
# The README's commands. Its first block, which builds and tests, is what ran this test.
# shellcheck source=common.sh
source "$(dirname "$0")/common.sh"

commands=$(awk '/^```/ { blocks += !inside && /sh$/; inside = !inside && /sh$/; next } inside && blocks > 1' "$source_dir/README.md")
holds "$commands" './run agree'
ln -s "$build_dir/bin/tate3" run
ln -s "$source_dir/tests" tests
output=$(bash -eo pipefail -c "$commands")
same "$(grep -Ex '[0-9a-f]{64}' <<<"$output" | uniq -c | awk '{ print $1 }')" 3
