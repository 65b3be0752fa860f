"""The trench or tunnel that a pipe needs, and its price."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ..basis import DesignBasis
from ..catalogue import PipeType
from ..prices import rates_at

BEDDING, WORKING_ROOM = 0.1, 0.5  # m
UPRIGHT, BATTER = 1.5, 0.75  # Below this depth (m), each side leans back by this much for each metre.


class Earthworks(NamedTuple):
    """For each step between samples: its length of `tunnel` (m), and for each pipe its `trench` (m³)."""

    trench: np.ndarray
    tunnel: np.ndarray


def is_tunnelled(sunk: np.ndarray, basis: DesignBasis) -> np.ndarray:
    """`sunk` is how much deeper (m) the pipe lies than at its least cover."""
    return sunk > deepest_sinking(basis) + 1e-6


def deepest_sinking(basis: DesignBasis) -> float:
    return max(basis.rate("deepest trench") - basis.rate("cover"), 0.0)


def earthworks(
    chainage: np.ndarray, sunk: np.ndarray, pipes: Sequence[PipeType], basis: DesignBasis
) -> Earthworks:
    """Each sample stands for half of the step on either side of it."""
    outside, is_tunnel = np.array([pipe.outside for pipe in pipes]), is_tunnelled(sunk, basis)
    depth = sunk[:, None] + (basis.rate("cover") + outside + BEDDING)
    area = depth * (outside + WORKING_ROOM) + BATTER * np.maximum(depth - UPRIGHT, 0) ** 2
    area[is_tunnel] = 0
    halves = np.diff(chainage) / 2
    return Earthworks(
        (area[1:] + area[:-1]) * halves[:, None], (1.0 * is_tunnel[1:] + is_tunnel[:-1]) * halves
    )


def earthworks_cost(dug: Earthworks, pipes: Sequence[PipeType], basis: DesignBasis) -> np.ndarray:
    diameters = [pipe.diameter for pipe in pipes]
    trench, tunnel = (rates_at(basis.prices, item, diameters) for item in ("trench", "tunnel"))
    return dug.trench * trench + dug.tunnel[:, None] * tunnel


def trench_price(pipe: PipeType, basis: DesignBasis) -> float:
    """Of a metre at the least cover; 0 in the simple model."""
    dug = earthworks(np.array([0.0, 1.0]), np.zeros(2), [pipe], basis)
    return float(earthworks_cost(dug, [pipe], basis)[0, 0]) * basis.is_full
