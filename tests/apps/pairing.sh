#!/usr/bin/env bash
# pair, check, point, field, convert and speed, against the known answers.
# shellcheck source=common.sh
source "$(dirname "$0")/common.sh"

read -r p q e < <(row pairing.txt 9)
for options in '' '--algorithm duursma-lee' '--algorithm eta-t --multiplier lfsr:14:KKC4' --any-point; do
  read -ra options <<<"$options"
  same "$(tate3 pair "$p" "$q" "${options[@]}")" "$e"
  same "$(tate3 pair --input - "${options[@]}" <"$data/pairing.txt")" "$(row pairing.txt '1,$' | cut -d ' ' -f 3)"
done
same "$(printf '%s\n' "$p" "$q" | tate3 pair - -)" "$e"
refused 'more lines than values' tate3 convert - <<<$'x^5 + x\n+ 1'
for format in hex poly; do
  printed=$(tate3 pair "$(tate3 convert "$p" --format $format)" "$q" --format $format)
  same "$(tate3 convert "$printed")" "$e"
done
refused 'Q: expected a point (X,Y or O), but got an element of Fq6' tate3 pair "$p" "$e"
refused 'from 1 to 97' tate3 pair "$p" "$q" --multiplier lfsr:98
misused 'needs duursma-lee' tate3 pair "$p" "$q" --any-point --algorithm eta-t

# A row is answered while its writer still waits.
coproc tate3 pair --input -
echo "$p $q" >&"${COPROC[1]}"
read -r -t 60 answer <&"${COPROC[0]}"
same "$answer" "$e"
kill "$COPROC_PID"

while read -r reason bad; do
  if [[ $reason == curve ]]; then cause='not on the curve'; else cause='not in the subgroup'; fi
  refused "P: the point is $cause" tate3 pair "$bad" "$q"
  refused "Q: the point is $cause" tate3 point add "$p" "$bad"
  refused "$cause" tate3 point mul 7 "$bad"
  refused "$cause" tate3 convert "$bad"
  refused "standard input:1: Q: the point is $cause" tate3 pair --input - <<<"$p $bad"
done < <(row invalid_points.txt '1,$')

same "$(tate3 check --input "$data/pairing.txt" --threads 2)" 'All 24 rows are right.'
printf '%s\n' "$p $q $e" "$q $q $e" >wrong.txt
tate3 check --input wrong.txt >report && fail 'a wrong row passed'
same "$(<report)" 'wrong.txt:2: e is wrong in coordinates c0, c1, c2, c3, c4, c5'
tate3 check --input wrong.txt --json >report && fail 'a wrong row passed'
holds "$(<report)" '"line": 2'
echo oops >>wrong.txt
tate3 check --input wrong.txt --json >report && fail 'an unreadable row passed'
holds "$(<report)" '"line": 2'
holds "$(<report)" '"error": "wrong.txt:3: '
report=$(tate3 check --trials 2 --seed 5)
holds "$report" 'seed 5'
same "$(grep -c '^ok ' <<<"$report")" 7

same "$(tate3 check --input "$data/pbc.txt" --compat pbc)" 'All 8 rows are right.'
same "$(tate3 check --input "$data/opencores_any_point.txt" --compat opencores --any-point)" 'All 2 rows are right.'
for name in pbc opencores; do
  read -r their_p their_q their_e < <(row $name.txt 1)
  same "$(tate3 pair "$their_p" "$their_q" --compat $name)" "$their_e"
  ours=$(tate3 pair "$(tate3 convert "$their_p" --from $name)" "$(tate3 convert "$their_q" --from $name)")
  same "$(tate3 convert "$ours" --compat $name)" "$their_e"
done
same "$(tate3 pair "$their_p" "$their_q" --basis x12 --format hex)" "$their_e"
refused 'valid in the other basis, x12' tate3 pair "$their_p" "$their_q"

for n in 7 12; do
  read -r p q k sum multiple < <(row curve.txt $n)
  same "$(tate3 point add "$p" "$q")" "$sum"
  same "$(tate3 point mul "$k" "$p")" "$multiple"
done
same "$(tate3 point generator)" "$(row generator.txt 1)"
same "abc $(tate3 point hash abc)" "$(row hash.txt 2)"
same "abc $(printf abc | tate3 point hash -)" "$(row hash.txt 2)"
same "$(tate3 point random --count 3 | sort -u | wc -l)" 3
same "$(tate3 point random --seed 1)" "$(tate3 point random --seed 1)"

while read -r p2 q2 e2 a b product; do
  same "$(tate3 pair "$p2" "$q2" --tower r-1) $(tate3 field mul "$a" "$b" --tower r-1)" "$e2 $product"
  same "$(tate3 convert "$e2" --from-tower r-1)" "$(tate3 pair "$p2" "$q2")"
  same "$(tate3 check --input - --tower r-1 <<<"$p2 $q2 $e2")" 'The 1 row is right.'
  holds "$(tate3 check --input - <<<"$p2 $q2 $e2" || true)" 'right in the other tower, r-1'
done < <(row tower.txt '1,$')

for notation in '' '--format poly --basis x12' '--compat pbc' '--compat opencores' '--format hex --tower r-1'; do
  read -ra notation <<<"$notation"
  same "$(tate3 vectors --count 30 "${notation[@]}" | tate3 check --input - "${notation[@]}")" 'All 30 rows are right.'
done
same "$(tate3 vectors --count 30 --memh --compat pbc | tate3 check --input - --compat pbc)" 'All 30 rows are right.'
tate3 vectors --count 30 --memh --seed 1 -o bench.hex
for edit in '' 's/\b0+(\w)/\1/g' 's/\w{49}/0000000\U&/g' '1i // a comment'; do
  same "$(sed -E "$edit" bench.hex | tate3 check --input -)" 'All 30 rows are right.'
done
refused 'standard input:1: "xxxx" has "x", which is no hex digit' tate3 check --input - < <(sed -E '1s/ \w+/ xxxx/' bench.hex)
refused 'one word, but a row is one line' tate3 check --input - < <(tr ' ' '\n' <bench.hex)

printf 'case;P;Q;e\n1;O;O;1,0,0,0,0,0\n#2;O;O;2,0,0,0,0,0\n' >named.csv
holds "$(tate3 check --input named.csv 2>&1)" $'The 1 row is right.\ntate3: warning: named.csv: 1 whole row was skipped'
holds "$(tate3 check --input named.csv --json)" '"skipped": 1,'
holds "$(tate3 pair --input named.csv 2>&1)" 'in line 3; to have such a row read, remove its #'
refused 'no rows of values; 1 whole row was skipped' tate3 check --input - < <(sed 2d named.csv)
refused 'this is gzip, not text; unpack it' tate3 check --input - < <(gzip <named.csv)
refused '(.xlsx, .ods)' tate3 check --input - < <(printf 'PK\3\4\24\0')
for json in '[{"p": "O", "q": "O"}]' $'[\n  ["O", "O"]\n]' $'{"rows": [\n["O", "O"]\n]}' "[\"$(printf '%070000d' 0)\"]"; do
  refused 'JSON is not read' tate3 check --input - <<<"$json"
done

tate3 vectors --count 600 --seed 1 --format integer -o integers
same "$(tate3 check --input integers --from integer)" 'All 600 rows are right.'
same "$(tate3 vectors --count 600 --seed 1 | cksum)" "$(<"$data/vectors.cksum")"
same "$(timeout -s INT 1 tate3 vectors --count 99999999 --seed 1 -o endless; find . -name endless -o -name '.tate3*')" ''

read -r q_pi q_e s < <(row record_2012.txt 1)
same "$(tate3 point mul "$s" "$q_e" --from integer --format integer)" "$q_pi"
same "$(tate3 convert "$(tate3 convert "$q_pi" --from integer)" --format integer)" "$q_pi"
same "$(tate3 pair --input - --format integer <<<"O $p")" 1,0,0,0,0,0
refused 'needs --from integer' tate3 point mul "$s" "$q_e" --format integer
refused '2 trits, not 97' tate3 field cube 10 --format integer
same "$(tate3 field cube -z97^2 --format poly)" '2*x^6'

read -r a b sum product cube root inverse < <(row fq.txt 20)
same "$(tate3 field add "$a" "$b") $(tate3 field mul "$a" "$b")" "$sum $product"
same "$(tate3 field cube "$a") $(tate3 field cbrt "$a")" "$cube $root"
same "$(tate3 field inv "$a") $(tate3 field pow "$a" -1)" "$inverse $inverse"
read -r a b product cube inverse < <(row fq6.txt 1)
same "$(tate3 field mul "$a" "$b") $(tate3 field cbrt "$cube") $(tate3 field inv "$a")" "$product $a $inverse"
same "$(tate3 field mul -x 0,1,0,0,0,2 --format poly)" '0,2*x,0,0,0,x'
same "$(tate3 field pow x 97 --basis x12 --format poly)" '2*x^12 + 1'
refused '0 has no inverse' tate3 field inv 0
refused 'but got a point' tate3 field cube "$p"

holds "$(TATE3_KERNEL=portable tate3 speed --json)" '"kernel": "portable"'
TATE3_KERNEL=sse refused 'portable, avx2 or avx512' tate3 point generator
