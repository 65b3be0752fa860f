"""The contamination events that sensors are placed against."""

from __future__ import annotations

import itertools
import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..errors import InputError
from ..messages import tr

_MOST_STEPS = 30_000


@dataclass(frozen=True)
class Threat:
    """A setpoint or mass source at each entry. Every time is a whole number of steps.

    Attributes:
        duration: for which an event is watched after its start (s).
        step: of the simulation (s).
        concentration: at which an entry is held (mg/L).
        threshold: of detection and of harm (mg/L).
        injection: how long the source lasts (s). None is throughout.
        starts: the times into the file's run at which an event may begin (s).
        delay: for which the harm goes on after detection (s).
        mass_rate: what is added at each entry (g/s), in place of holding it at `concentration`.
        decay: the first-order rate at which the contaminant is lost in pipes and tanks (1/s).
    """

    duration: int = 86_400
    step: int = 300
    concentration: float = 50.0
    threshold: float = 0.3
    injection: int | None = None
    starts: tuple[int, ...] = (0,)
    delay: int = 0
    mass_rate: float | None = None
    decay: float = 0.0

    def __post_init__(self) -> None:
        if self.mass_rate is not None and not 0 < self.mass_rate < math.inf:
            raise InputError(tr("The mass rate must be above 0. Leave it empty for a set concentration."))
        if not 0 <= self.decay < math.inf:
            raise InputError(tr("The rate of decay must be 0 or more."))
        if not 0 < self.threshold <= (math.inf if self.mass_rate else self.concentration):
            raise InputError(
                tr(
                    "The threshold must be above 0 and no more than the concentration, or nothing is ever "
                    "detected."
                )
            )
        if not (0 < self.step <= self.duration and self.starts and min(self.delay, *self.starts) >= 0):
            raise InputError(
                tr("The step must be no longer than the duration, and no start or delay can be negative.")
            )
        times = {
            tr("duration"): [self.duration],
            tr("injection"): [self.injection or 0],
            tr("delay"): [self.delay],
            tr("start"): self.starts,
        }
        for name, values in times.items():
            if any(value % self.step for value in values):
                raise InputError(
                    tr(
                        "The {name} is not a whole number of steps of {step:g} min. Change one of them.",
                        name=name,
                        step=self.step / 60,
                    )
                )
        if self.horizon // self.step > _MOST_STEPS:
            raise InputError(
                tr("The run has more than {count:,} steps. Choose a longer step.", count=_MOST_STEPS)
            )

    @property
    def steps(self) -> int:
        return self.duration // self.step

    @property
    def horizon(self) -> int:
        return max(self.starts) + self.duration


def scenarios_of(
    nodes: Sequence[int], entries: int, starts: int, most: int, seed: int
) -> tuple[np.ndarray, int]:
    """Rows of a start's index and `entries` nodes, and how many there are in all.

    Beyond `most`, they are a uniform sample without repeats.
    """
    total = math.comb(len(nodes), entries) * starts
    rng = np.random.default_rng([seed, entries])
    if total <= 4 * most:
        rows = np.array(
            [(start, *each) for start in range(starts) for each in itertools.combinations(nodes, entries)]
        )
        return rows[np.sort(rng.permutation(total)[:most])], total
    drawn: set[tuple[int, ...]] = set()
    while len(drawn) < most:
        drawn.add((int(rng.integers(starts)), *sorted(rng.choice(nodes, entries, replace=False).tolist())))
    return np.array(sorted(drawn)), total
