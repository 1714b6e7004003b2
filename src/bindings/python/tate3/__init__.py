"""The Tate pairing on y^2 = x^3 - x + 1 over F_{3^97}, as a golden model.

The field is broken as cryptography: protect nothing real with it.
"""

from . import hw
from ._tate3 import (
    Error, Fq, Fq6, Gt, Lfsr, Notation, Point, generator_multiples, multiples,
    order, pairing, pairing_any_point, pairings, trace, vectors,
)
from ._tate3 import version as __version__

__all__ = [
    "Error", "Fq", "Fq6", "Gt", "Lfsr", "Notation", "Point", "__version__",
    "generator_multiples", "hw", "multiples", "order", "pairing",
    "pairing_any_point", "pairings", "trace", "vectors",
]
