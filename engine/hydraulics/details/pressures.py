"""The pressures in a stretch of a design, at its invert."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..design import Design, Stretch, grade_line
from ..trench.fitting_places import TEST_MARGIN


class Pressures(NamedTuple):
    """In metres: the `least` when water flows, the `most` at shut-off, and the `test` at the lowest point."""

    least: float
    most: float
    test: float


def inverts_of(design: Design, stretch: Stretch) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """The stretch's samples, with its own head and invert at each."""
    leg, lay = design.alignment.legs[stretch.leg], design.lays[stretch.leg]
    samples, heads = grade_line(stretch, leg)
    grade = leg.ground[samples] - lay.sunk[samples]
    return samples, heads, grade - (grade[0] - lay.invert[samples[0]])


def pressures_of(design: Design, stretch: Stretch) -> Pressures:
    """The test pressure is the greatest that the design expects, surge included, and a bar."""
    samples, heads, inverts = inverts_of(design, stretch)
    most = float((np.maximum(heads, stretch.shutoff_head) - inverts).max())
    # The last sample may be the first of other works.
    peaks = heads[:-1] if design.surge is None else design.surge.peaks[stretch.leg][samples[:-1]]
    test = max(most, float((np.append(peaks, peaks[-1]) - inverts).max())) + TEST_MARGIN
    return Pressures(float((heads - inverts).min()), most, test)
