"""The one price of a stretch: its pipe, and what the map adds to that."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..routing.charges import Charge
from .basis import DesignBasis
from .prices import CROSSING_FACTOR, GROUND_FACTOR, rates_at


def pipe_costs(lengths: np.ndarray, basis: DesignBasis) -> np.ndarray:
    """A row for each of `lengths` (m), and a column for each pipe of the catalogue."""
    return np.outer(lengths, [pipe.price for pipe in basis.catalogue])


def charge_shares(charges: Sequence[Charge], starts: np.ndarray) -> np.ndarray:
    """The share of each charge (columns) that falls in each part of a leg (rows), which begin at `starts`."""
    first, last = np.array([(each.start, each.end) for each in charges]).reshape(-1, 2).T
    passed = np.clip((starts[1:, None] - first) / np.maximum(last - first, 1e-9), 0, 1)
    return np.diff(passed, axis=0, prepend=0, append=1)


def charge_amounts(charges: Sequence[Charge], diameters: np.ndarray, basis: DesignBasis) -> np.ndarray:
    """What each charge (rows) comes to at each diameter (columns)."""
    kinds = [(each.criterion, CROSSING_FACTOR if each.is_crossing else GROUND_FACTOR) for each in charges]
    factors = {kind: rates_at(basis.prices, kind[0], diameters, kind[1]) for kind in set(kinds)}
    return np.array([each.amount * factors[kind] for each, kind in zip(charges, kinds)]).reshape(
        -1, len(diameters)
    )
