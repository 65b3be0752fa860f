"""What a known case gives."""

from __future__ import annotations

from typing import NamedTuple


class Answer(NamedTuple):
    """`expected` owes nothing to the code under test. `tolerance` is a fraction of it."""

    found: float
    expected: float
    tolerance: float = 1e-3

    @property
    def is_right(self) -> bool:
        return bool(abs(self.found - self.expected) <= self.tolerance * abs(self.expected))


def friction(length: float, flow: float, bore: float, roughness: float) -> float:
    """Hazen and Williams, in SI units. Written out again, since the engine's own is under test."""
    return float(10.667 * length * (flow / roughness) ** 1.852 / bore**4.871)
