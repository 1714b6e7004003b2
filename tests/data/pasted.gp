\\ Values as PARI/GP prints them, each beside its trits, and values that must be refused.
\\ Run in an empty folder:  gp -q -f pasted.gp </dev/null >pasted.txt

setrand(1);
t = ffgen(Mod(1,3) * ('t^97 + 't^16 + 2), 't);
E = ellinit([0,0,0,-1,1], t);
P = ellmul(E, random(E), 7);
fq(a) = concat(apply(d -> Str(d), Vec(a.pol, -97)));
trits(v) = if (type(v) == "t_FFELT", fq(v), v == [0], "O", strjoin(apply(fq, v), ","));
polmod(a) = Mod(a.pol * Mod(1,3), t.mod * Mod(1,3));

show(v) = {
  my(each(f) = if (type(v) == "t_FFELT", f(v), v == [0], v, apply(f, v)));
  foreach([v, each(a -> subst(a.pol, 't, 'w)), each(a -> subst(a.pol, 't, 'y)), each(polmod),
           each(a -> lift(polmod(a))), each(a -> centerlift(lift(polmod(a)))),
           each(a -> Mod(a.pol, t.mod)), each(a -> Mod(a.pol * Mod(1,3), 't^97 + 't^16 - 1))],
    form, print(trits(v), "\t", form));
  if (type(v) == "t_VEC" && #v > 1, print(trits(v), "\t", v~); print(trits(v), "\t", List(v)));
}

print("# trits, or why it is refused; a tab; and what PARI/GP prints");
foreach([0 * t, t^0, -t^0, t, -t^2 + 1, t^95 * (t + 1), ellmul(E, P, 0), [0 * t, -t^0]], v, show(v));
foreach([P, apply(polmod, P)], form, print(trits(P), "\t", form));
show(vector(6, i, t^(19 * i - 19) - 1));
print("other basis\t", Mod(Mod(1,3) * 't^2, 't^97 + 't^12 + 2));
print("a modulus that is not\t", Mod(Mod(1,3) * 't^2, ffinit(3, 5, 't)));
print("a modulus that is not\t", Mod('t^2, 't^97 + 't^16 + 1));
print("not 3\t", Mod(2,5) * 't^2 + Mod(1,5));
print("not 3\t", [Mod(1, 11), Mod(2, 11)]);
print("coefficient\t", -ffgen([7, 97], 't));
print("another field\t", ffgen([3, 582], 'w)^200);
print("polynomial in x\t", Mod('x * polmod(t), 'x^2 + 1));
default(output, 0);
show(t^2 - 1);
