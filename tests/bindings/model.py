"""The loops of docs/mathematics.md in plain Python, with mistakes to plant.

An element of Fq is a list of 97 trits, and one of Fq6 a list of six of those.
"""

ZERO = [0] * 97
ONE = [1] + ZERO[1:]


def add(*terms):
    return [sum(column) % 3 for column in zip(*terms)]


def neg(a):
    return [-trit % 3 for trit in a]


class Model:
    def reduce(self, c):
        for i in range(len(c) - 1, 96, -1):
            c[i - 97] += c[i]
            c[i - 81] -= c[i]
        return [trit % 3 for trit in c[:97]]

    def mul(self, a, b):
        def packed(trits):
            wide = bytearray(194)
            wide[::2] = bytes(trits)
            return int.from_bytes(wide, "little")
        raw = (packed(a) * packed(b)).to_bytes(386, "little")
        return self.reduce([x + y for x, y in zip(raw[::2], raw[1::2])])

    def cube(self, a):
        spread = [0] * 289
        spread[::3] = a
        return Model.reduce(self, spread)

    def root(self, a):
        third = [(65, 1), (38, 2), (11, 1)]
        c = ZERO[:]
        for i, trit in enumerate(a):
            for power, sign in ([(0, 1)], third, [(33, 1), (6, 1)])[i % 3]:
                c[i // 3 + power] += sign * trit
        return add(c)

    def mul6(self, a, b):
        c = [ZERO] * 10
        for i, x in enumerate(a):
            for j, y in enumerate(b):
                if any(y):
                    term = self.mul(x, y)
                    k = 2 * (i // 2 + j // 2) + (i + j) % 2
                    c[k] = add(c[k], neg(term) if i & j & 1 else term)
        for k in range(9, 5, -1):
            c[k - 6], c[k - 4] = add(c[k - 6], c[k]), add(c[k - 4], c[k])
        return c[:6]

    def times_line(self, f, mu, w):
        return self.mul6(
            f, [neg(self.mul(mu, mu)), w, neg(mu), ZERO, neg(ONE), ZERO])

    def duursma_lee(self, xp, yp, xq, yq):
        f = [ONE] + [ZERO] * 5
        for _ in range(97):
            xp, yp = self.cube(xp), self.cube(yp)
            f = self.times_line(f, add(xp, xq, ONE), neg(self.mul(yp, yq)))
            xq, yq = self.root(xq), self.root(yq)
            yield xp, yp, xq, yq, f

    def eta_t(self, xp, yp, xq, yq):
        xp, yp = add(xp, ONE), neg(yp)
        f = [neg(self.mul(yp, add(xp, xq))), yq, yp, ZERO, ZERO, ZERO]
        for _ in range(49):
            f = self.times_line(f, add(xp, xq), self.mul(yp, yq))
            xp, yp = self.root(xp), self.root(yp)
            xq, yq = self.cube(xq), self.cube(yq)
            yield xp, yp, xq, yq, f

    def coordinates(self, p):
        return p

    def agrees(self, p, q, e):
        """Whether its pairing is e, which is so if e * f = conj(f)."""
        p, q = self.coordinates(p), self.coordinates(q)
        if p is None or q is None:
            return e == [ONE] + [ZERO] * 5
        *_, (*_, f) = self.duursma_lee(*p, *q)
        conjugate = [neg(c) if k % 2 else c for k, c in enumerate(f)]
        return any(map(any, f)) and Model().mul6(e, f) == conjugate


class MissesTheTopTrit(Model):
    def reduce(self, c):
        return super().reduce(c[:-1])


class SkipsAZeroLine(Model):
    """As a loop may that divides by mu."""

    def times_line(self, f, mu, w):
        return super().times_line(f, mu, w) if any(mu) else f


class TakesOAsAPoint(Model):
    """As (0, 1), from (0 : 1 : 0). That has order 7, so only O, O shows."""

    def coordinates(self, p):
        return p or (ZERO, ONE)


class OverflowsAByte(Model):
    """It sums a product's terms in bytes. On random values they fit."""

    def mul(self, a, b):
        c = [0] * 193
        for i, x in enumerate(a):
            if x:
                c[i:i + 97] = [s + x * y for s, y in zip(c[i:i + 97], b)]
        return self.reduce([s % 256 for s in c])
