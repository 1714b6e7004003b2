#!/usr/bin/env bash
# keygen, identity, agree, inspect and demo.
# shellcheck source=common.sh
source "$(dirname "$0")/common.sh"

# Three processes in three folders, with the files in any order.
for name in alice bob carol; do
  mkdir $name
  holds "$(cd $name && tate3 keygen -o $name 2>&1)" 'broken as cryptography'
  same "$(stat -c %a $name/$name.key)" 600
done
cp alice/alice.pub bob && cp alice/alice.pub carol
cp bob/bob.pub alice && cp bob/bob.pub carol
cp carol/carol.pub alice && cp carol/carol.pub bob
key=$(cd alice && tate3 agree --key alice.key bob.pub carol.pub)
[[ $key =~ ^[0-9a-f]{64}$ ]] || fail "not a key: $key"
same "$(cd bob && tate3 agree carol.pub alice.pub --key bob.key)" "$key"
same "$(cd carol && tate3 agree --key - ./*.pub <carol.key)" "$key"

# The worked vector, as text and as a file.
cp "$data"/keys/v1/* .
read -r _ key fingerprint _ < <(row agreement.txt 2)
agree=(tate3 agree --key alice.key bob.pub carol.pub --session 'Monday call')
same "$("${agree[@]}" 2>notes)" "$key"
holds "$(tr -d ' ' <notes)" "$fingerprint"
holds "$(<notes)" 'broken as cryptography'
install -m 644 /dev/null shared
refused 'shared: the file exists already; --force' "${agree[@]}" -o shared
same "$("${agree[@]}" -o shared --force)" ''
same "$(od -An -v -tx1 shared | tr -d ' \n')" "$key"
same "$(stat -c %a shared)" 600

sed '2s/^..../AAAA/' bob.pub >damaged.pub
refused 'damaged.pub: the key is damaged' tate3 agree --key alice.key damaged.pub carol.pub -o out
refused 'alice.pub: this is a public key' tate3 agree --key alice.pub bob.pub carol.pub -o out
refused 'bob.key: this is a secret key' tate3 agree --key alice.key bob.key carol.pub -o out
refused 'dave.pub: cannot open it' tate3 agree --key alice.key bob.pub dave.pub -o out
refused 'bob.pub: the same peer' tate3 agree --key alice.key bob.pub bob.pub -o out
refused 'exactly two public keys' tate3 agree --key alice.key alice.pub bob.pub -o out
misused 'is the text of a key' tate3 agree --key "$(<alice.key)" bob.pub carol.pub
rm bob.key
refused 'bob.pub: the file exists already' tate3 keygen -o bob

# Signed keys, with identities from tate3 and from openssl.
mkdir signed && cd signed
tate3 identity -o alice && tate3 identity -o bob && tate3 identity -o mallory
same "$(stat -c %a alice.pem)" 600
same "$(openssl pkey -in alice.pem -pubout)" "$(<alice.pub.pem)"
openssl genpkey -algorithm ed25519 -out carol.pem
openssl pkey -in carol.pem -pubout -text -out carol.pub.pem
for name in alice bob carol mallory; do tate3 keygen -o $name --sign $name.pem --session Monday; done
trust=(--trust alice.pub.pem --trust bob.pub.pem --trust carol.pub.pem)
agree=(tate3 agree --session Monday --key alice.key bob.pub)
same "$("${agree[@]}" carol.pub "${trust[@]}")" \
  "$(tate3 agree --session Monday --key carol.key alice.pub bob.pub "${trust[@]}")"
refused 'mallory.pub: the key'"'"'s signer is not trusted' "${agree[@]}" mallory.pub "${trust[@]}"
refused 'with --trust' "${agree[@]}" carol.pub
refused '../carol.pub: the key is not signed' "${agree[@]}" ../carol.pub "${trust[@]}"
tate3 keygen -o late --sign carol.pem --session $'Fri\nday'
refused "another session: 'Fri\\x0aday', not 'Monday'" "${agree[@]}" late.pub "${trust[@]}"
refused 'alice.pub.pem: this is a public identity' tate3 keygen -o new --sign alice.pub.pem
misused 'needs --sign' tate3 keygen -o new --session Monday

# A secret file shows just what its public file does.
same "$(tate3 inspect alice.key | tail -n +2)" "$(tate3 inspect alice.pub | tail -n +2)"
same "$(tate3 inspect alice.pem | tail -n +2)" "$(tate3 inspect alice.pub.pem | tail -n +2)"
holds "$(tate3 inspect alice.pub)" "$(tate3 inspect alice.pem | grep signer)"
holds "$(tate3 inspect late.key --json)" '"session": "Fri\nday"'

demo=$(tate3 demo --seed 7)
holds "$demo" 'broken as cryptography'
same "$(grep -Eo '[0-9a-f]{64}' <<<"$demo" | uniq -c | awk '{ print $1 }')" 3
same "$(tate3 demo --seed 7)" "$demo"
[[ $(tate3 demo --seed 8 | tail -n +2) != "$(tail -n +2 <<<"$demo")" ]] || fail 'the seed is ignored'
