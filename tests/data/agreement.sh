#!/usr/bin/env bash
# docs/agreement.md, carried out by PARI/GP and the openssl program. Run in an empty folder, it writes
# agreement.txt and the files of keys/v1.
set -euo pipefail
here=$(dirname "$(realpath "$0")")
session='Monday call'

hex() { od -An -v -tx1 | tr -d ' \n'; }
text() { printf %s "$1" | hex; }
raw() { basenc --base16 -d <<<"${1^^}"; }
sha256() { raw "$1" | openssl dgst -sha256 -binary | hex; }
hkdf() { # salt, secret, info, length
  openssl kdf -keylen "$4" -binary -kdfopt digest:SHA256 -kdfopt "hexsalt:$1" -kdfopt "hexkey:$2" \
    -kdfopt "info:$3" HKDF | hex
}
key_file() { # label, body without its checksum
  echo "-----BEGIN TATE3 $1 KEY-----"
  raw "$2$(sha256 "$2" | cut -c1-16)" | base64 -w 64
  echo "-----END TATE3 $1 KEY-----"
}

# Carol's scalar is the least that makes the shared value start with two zero bytes.
mkdir work
read -r -d '' shared a A b B c C < <(cd work && SEED=1 gp -q -s 1G "$here/generate.gp" "$here/derive.gp" <<'GP'
word(trits) = strprintf("%050x", fromdigits(eval(Vec(trits)), 4));
bytes(g) = concat(apply(word, strsplit(fq6(g), ",")));
a = 2^150 + 1; b = 10^45 + 7; g = tate(ellmul(E, G, a), ellmul(E, G, b));
c = 1; while (Vec(bytes(g^c))[1..4] != Vec("0000"), c++);
print(bytes(g^c));
foreach([a, b, c], k, P = ellmul(E, G, k); printf("%038x 0%d%s\n", k, pollead(P[2].pol), word(fq(P[1]))));
GP
) || true
rm -r work

declare -A scalar=([alice]=$a [bob]=$b [carol]=$c) point=([alice]=$A [bob]=$B [carol]=$C)
plain=() signed=()
for name in alice bob carol; do
  key_file SECRET "010102${scalar[$name]}" >$name.key
  key_file PUBLIC "010101${point[$name]}" >$name.pub

  raw "302e020100300506032b657004220420$(sha256 "$(text $name)")" | openssl pkey -inform DER -out $name.pem
  openssl pkey -in $name.pem -pubout -out $name.pub.pem
  signer=$(openssl pkey -in $name.pem -pubout -outform DER | tail -c 32 | hex)
  raw "$(text 'tate3 signed key')0101$signer${point[$name]}$(text "$session")" >message
  endorsement=$signer$(openssl pkeyutl -sign -rawin -inkey $name.pem -in message | hex)$(text "$session")
  rm message
  key_file SECRET "010104${scalar[$name]}$endorsement" >$name-signed.key
  key_file PUBLIC "010103${point[$name]}$endorsement" >$name-signed.pub

  plain+=("${point[$name]}") signed+=("${point[$name]}$signer")
done

row() { # name, mode byte, session, parties
  local salt
  salt=$(sha256 "$(text 'tate3 agreement')0101$2$(printf '%s\n' "${@:4}" | LC_ALL=C sort | tr -d '\n')$(text "$3")")
  echo "$1 $(hkdf "$salt" "$shared" 'tate3 key' 32) $(hkdf "$salt" "$shared" 'tate3 fingerprint' 16) $salt $shared"
}
{
  echo '# case key fingerprint salt e(G,G)^abc'
  row plain 00 '' "${plain[@]}"
  row session 00 "$session" "${plain[@]}"
  row signed 01 "$session" "${signed[@]}"
} >agreement.txt
