#!/usr/bin/env bash
# Nothing is lost, and nothing is dropped in silence.
# shellcheck source=common.sh
source "$(dirname "$0")/common.sh"

install -m 600 "$data"/keys/v1/* .
agree=(tate3 agree --key alice.key bob.pub carol.pub)
key=$(row agreement.txt 1 | cut -d ' ' -f 2)
hex() { od -An -v -tx1 | tr -d ' \n'; }

# No output is an input, under any name.
ln alice.key hard && ln -s alice.key soft && cp alice.pem new.key
from_key() { "$@" <alice.key; }
onto_key() { "$@" >>alice.key; }
for output in alice.key ./bob.pub "$PWD/hard" soft; do refused 'also an input' "${agree[@]}" -o "$output" --force; done
refused 'also an input' "${agree[@]}" -o alice.key
refused 'also an input' tate3 agree --key soft bob.pub carol.pub -o alice.key --force
refused 'also an input (standard input)' from_key tate3 agree --key - bob.pub carol.pub -o alice.key --force
refused 'standard output: it is also an input' onto_key "${agree[@]}" -o /dev/stdout
refused 'standard output: it is also an input' onto_key tate3 pair --input alice.key
refused 'also an input' tate3 keygen -o new --sign new.key --force
refused 'also an input' tate3 pubkey alice.key -o alice.key --force

# Streams are written through.
same "$("${agree[@]}" -o /dev/stdout | hex)" "$key"
"${agree[@]}" -o /dev/stdout >shared
same "$(hex <shared)" "$key"
same "$("${agree[@]}" -o >(hex))" "$key"
refused 'No space left' "${agree[@]}" -o /dev/full

# An option is never another's value.
for next in --trust=bob.pub.pem --trust --trsut=bob.pub.pem -oout -o -h --help --; do
  misused "--session needs a value before $next" "${agree[@]}" --session "$next" bob.pub.pem
done
misused '--output needs a value' tate3 keygen -o --session=x
same "$("${agree[@]}" --session=)" "$key"
same "$("${agree[@]}" --session -1)" "$("${agree[@]}" --session=-1)"
same "$("${agree[@]}" --session '--a call--')" "$("${agree[@]}" '--session=--a call--')"
[[ $("${agree[@]}" --session=--trust) != "$key" ]] || fail 'the session is dropped'
misused '--sign is needed' tate3 keygen -o new --sign=
refused 'cannot open it' "${agree[@]}" --trust=

# What cannot be seen in a session is shown.
composed=$'caf\xc3\xa9' apart=$'cafe\xcc\x81'
warnings() { "$@" 2>&1 >/dev/null | { grep warning || true; }; }
same "$(warnings "${agree[@]}" --session "$composed")" ''
holds "$(warnings "${agree[@]}" --session "$apart")" "'cafe\u0301'"
holds "$(warnings "${agree[@]}" --session $'a\xc2\xa0b')" "'a\u00a0b'"
holds "$(warnings "${agree[@]}" --session $'caf\xe9')" "'caf\xe9'"
holds "$(warnings "${agree[@]}" --session 'call ')" "'call '"
holds "$(warnings tate3 keygen -o mac --sign alice.pem --session "$apart")" "'cafe\u0301'"
refused "'cafe\u0301', not 'caf\u00e9'" \
  tate3 agree --key mac.key bob.pub carol.pub --trust bob.pub.pem --session "$composed"

# A lost public file comes back.
for name in alice.key:alice.pub bob-signed.key:bob-signed.pub carol.pem:carol.pub.pem; do
  tate3 pubkey "${name%:*}" | cmp - "${name#*:}"
done
refused 'alice.pub: this file is public already' tate3 pubkey alice.pub

# A secret that others can read gets one warning, and a refusal stays one line.
chmod 644 alice.key alice.pem bob.pub
same "$(warnings "${agree[@]}")" \
  'tate3: warning: alice.key holds a secret, and others can read it (mode 0644); chmod 600 stops that'
holds "$(warnings tate3 inspect alice.pem)" 'alice.pem holds a secret'
same "$(warnings tate3 inspect bob.pub)" ''
refused 'exactly two' tate3 agree --key alice.key bob.pub

# A design replaces another whole, also one of the first release, which listed no files.
listing() { (cd "$1" && find . -type f | sort); }
tate3 hw multiplier -o alone >/dev/null
tate3 hw verilog -o design
echo mine | tee {alone,design}/{notes.txt,rtl/tate3_mine.v} >/dev/null
tate3 hw multiplier -o design --force >/dev/null
same "$(listing design)" "$(listing alone)"
rm design/.tate3-files && echo mine >design/Makefile
tate3 hw verilog -o design --force
[[ ! -e design/rtl/tate3_multiplier.v && -e design/rtl/tate3_mine.v ]] || fail 'the wrong files are left'
same "$(<design/Makefile)" mine
test -s design/Makefile.tate3

# The stack is small.
tate3 point random --count 1200 --seed 1 | paste - - >rows
same "$(ulimit -s 1024 && tate3 pair --input rows | cksum)" "$(tate3 pair --input rows --threads 1 | cksum)"
