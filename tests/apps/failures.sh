#!/usr/bin/env bash
# Endless input, full disks and closed pipes.
# shellcheck source=common.sh
source "$(dirname "$0")/common.sh"

endless() { yes "$1" 2>/dev/null | "${@:2}" && return 0 || return "${PIPESTATUS[1]}"; }
endless_line() { tr '\0' 1 </dev/zero 2>/dev/null | "$@" && return 0 || return "${PIPESTATUS[1]}"; }
refused 'larger than the limit' endless '' tate3 inspect -
refused 'larger than the limit' endless AAAA tate3 agree --key - a.pub b.pub
refused 'lines of titles' endless y tate3 check --input -
refused 'no value to read' endless '' tate3 convert -
refused 'line is longer than the limit' endless_line tate3 pair --input -
refused 'line is longer than the limit' endless_line tate3 field inv -
refused 'text is longer than the limit' endless y tate3 point hash -
refused 'exponent above the limit' tate3 field cube x^99999999999
refused 'limit of 10000 digits' tate3 point mul "$(printf '%020000d' 1)" O

cp "$data"/keys/v1/{alice.key,bob.pub,carol.pub} .
to_full_disk() { "$@" >/dev/full; }
refused 'No space left' to_full_disk tate3 agree --key alice.key bob.pub carol.pub
refused 'No space left' to_full_disk tate3 pair --input "$data/pairing.txt"
refused 'No space left' to_full_disk tate3 --help

to_closed_pipe() { "$@" | true; }
refused 'Broken pipe' to_closed_pipe tate3 point random --count 1000000000

# A limit on file size stands in for a disk that fills. The error goes by a pipe, which has none.
with_no_room() { (ulimit -f 0 && exec "$@") 2>&1 | cat >&2; }
refused 'new.key: cannot write it' with_no_room tate3 keygen -o new
refused 'alice.key: cannot write it' with_no_room tate3 keygen -o alice --force
refused 'out: cannot write it' with_no_room tate3 agree --key alice.key bob.pub carol.pub -o out
tate3 keygen -o new

mkdir alice.pub
refused 'alice.pub: it exists and is not a regular file' tate3 keygen -o alice --force
refused 'cannot create it' tate3 identity -o nowhere/alice
