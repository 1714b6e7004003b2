\\ Known answers in the tower with r^3 = r - 1, from PARI/GP's own polynomial arithmetic.
\\ Run in an empty folder:  gp -q -f tower.gp </dev/null >tower.txt

setrand(1);
q = 3^97;
r = varhigher("r"); s = varlower("s", r);
t = ffgen(Mod(1,3) * ('t^97 + 't^16 + 2), varlower("t"));
E = ellinit([0,0,0,-1,1], t);
S = Mod(s * t^0, s^2 + 1); R = Mod(r * S^0, r^3 - r + 1);

fq(a) = concat(apply(d -> Str(d), Vec((a + 0*t).pol, -97)));
fq6(a) = strjoin(vector(6, k, fq(polcoef(polcoef(liftpol(a), (k-1)\2, r), (k-1)%2, s))), ",");
point(P) = Str(fq(P[1]), ",", fq(P[2]));
element() = sum(k = 0, 5, random(t) * R^(k\2) * S^(k%2));

\\ Miller's algorithm, at the image of Q under (x, y) -> (-r - x, s y).
tate(P, Q) = {
  my(ell = (q + 1 + 3^49) / 7, X = -R - Q[1], Y = S * Q[2], f = R^0, T = P, bits = binary(ell));
  my(line(A, B) = if (A[1] == B[1] && A[2] != B[2], 1,
    Y - A[2] - if (A == B, 1 / A[2], (B[2] - A[2]) / (B[1] - A[1])) * (X - A[1])));
  for (i = 2, #bits,
    f = f^2 * line(T, T); T = elladd(E, T, T);
    if (bits[i], f *= line(T, P); T = elladd(E, T, P)));
  f^((q^6 - 1) / ell)
};

print("# P Q e(P,Q) a b a*b");
{for (i = 1, 3,
  my(P = ellmul(E, random(E), 7), Q = ellmul(E, random(E), 7), a = element(), b = element());
  print(point(P), " ", point(Q), " ", fq6(tate(P, Q)), " ", fq6(a), " ", fq6(b), " ", fq6(a * b)))}
