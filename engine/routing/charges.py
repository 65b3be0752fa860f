"""Money that the map adds to a line."""

from __future__ import annotations

from dataclasses import dataclass


@dataclass(frozen=True)
class Charge:
    """What a class of a criterion adds between two chainages (m).

    `quantity` is metres in plan, or for a crossing 1, and a half for each bank of an area.
    """

    criterion: str
    label: str
    start: float
    end: float
    quantity: float
    amount: float
    is_crossing: bool = False
