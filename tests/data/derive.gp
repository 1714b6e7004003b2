\\ The generator and hashed points, from their stated rules and PARI/GP's own curve code.
\\ Run in an empty folder, with sha512sum on the PATH:  gp -q derive.gp </dev/null

q = 3^97;
t = ffgen(Mod(1,3) * ('t^97 + 't^16 + 2), 't);
E = ellinit([0,0,0,-1,1], t);

element(n) = subst(Pol(digits(n, 3)), 'x, t) + 0*t;
fq(a) = concat(apply(d -> Str(d), Vec(a.pol, -97)));
point(P) = Str(fq(P[1]), ",", fq(P[2]));
above(x, trit) = select(P -> pollead(P[2].pol) == trit, [[x, y] | y <- ellordinate(E, x)]);

n = 3; while (#above(element(n), 1) == 0, n++);
G = ellmul(E, above(element(n), 1)[1], 7);
write("generator.txt", "# G");
write("generator.txt", point(G));

hash(message) = {
  for (counter = 0, oo,
    my(sum = externstr(Str("printf %s 'tate3 hash to curve ", counter, ":", message, "' | sha512sum"))[1]);
    my(n = eval(Str("0x", strsplit(sum, " ")[1])), found = above(element(n % q), 1 + n \ q % 2));
    if (#found, my(P = found[1]); return(ellsub(E, [P[1]^3, P[2]^3], P))))
};
write("hash.txt", "# message point");
foreach(["a", "abc", "tate3", "Duursma–Lee", "0", "1"], m, write("hash.txt", m, " ", point(hash(m))));
