"""What a pairing costs in hardware."""

import json
from typing import Any

from ._tate3 import estimate_json

__all__ = ["estimate"]


def estimate(
    *,
    digit: int = 14,
    method: str = "",
    units: int = 1,
    algorithm: str = "duursma-lee",
    product: str | int = 15,
    clock_mhz: float | None = None,
    pipeline: int = 0,
    banks: int = 1,
    device: str = "xc2vp",
    bus: str = "none",
) -> dict[str, Any]:
    """A core's cycles, area and clock, as `tate3 hw estimate --json`."""
    report: dict[str, Any] = json.loads(estimate_json(
        digit, method, units, algorithm, str(product), clock_mhz, pipeline,
        banks, device, bus))
    return report
