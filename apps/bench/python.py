"""The cost of pairings and multiples from Python, beside C++'s in one run.

    PYTHONPATH=build/python python3 apps/bench/python.py build/bin/tate3
"""

import json
import statistics
import subprocess
import sys
import timeit

import tate3


def main(program: str) -> None:
    g = tate3.Point.generator()
    many = [g] * 4096
    ks = [tate3.order // 3] * len(many)
    work = {
        "pairing, eta-t": (lambda: tate3.pairing(g, g), 1000, 1),
        "pairing in a batch of 4096":
            (lambda: tate3.pairings(many, many), 1, len(many)),
        "secret scalar times a point": (lambda: ks[0] * g, 1000, 1),
        "multiple in a batch of 4096":
            (lambda: tate3.multiples(ks, many), 1, len(many)),
        "multiple of G in a batch of 4096":
            (lambda: tate3.generator_multiples(ks), 1, len(many)),
    }
    ratios: dict[str, list[float]] = {name: [] for name in work}
    for _ in range(5):
        report = json.loads(
            subprocess.check_output([program, "speed", "--json"]))
        rates = {row["name"]: row["per_second"]
                 for row in report["operations"]}
        for name, (call, calls, each) in work.items():
            best = min(timeit.repeat(call, number=calls, repeat=5))
            ratios[name].append(best / calls / each * rates[name])
    for name, values in ratios.items():
        print(f"{name}: {statistics.median(values):.2f} times C++'s")


if __name__ == "__main__":
    main(sys.argv[1])
