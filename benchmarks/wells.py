"""Well fields of growing size: the time, the spread over several starts, and the gap."""

from __future__ import annotations

import sys
import time

import numpy as np
from measuring import Scorecard

from qanat.engine.hydraulics.catalogue import PipeType
from qanat.engine.progress import Progress
from qanat.engine.wells.check import checked_collector
from qanat.engine.wells.field import Collector, Terms, Well
from qanat.engine.wells.model import Field
from qanat.engine.wells.polishing import is_feasible
from qanat.engine.wells.study import field_of, plan_wells

CATALOGUE = tuple(PipeType(str(size), size / 1000, 60 * size**1.2, 130) for size in (150, 250, 400, 600, 900))


def field(count: int, interference: bool) -> Field:
    """Wells about 350 m apart, a fifth of them candidates, each joined to the nearest that is closer in."""
    random = np.random.default_rng(count)
    places = random.uniform(-175, 175, (count, 2)) * np.sqrt(count)
    places = np.vstack([[0, 0], places[np.argsort(np.hypot(*places.T))]])
    wells, pipes = [], []
    for index in range(1, count + 1):
        level, is_new = random.uniform(180, 235), index % 5 == 0
        depth, bedrock = 0 if is_new else level + random.uniform(15, 60), level + random.uniform(70, 140)
        x, y = places[index]
        wells.append(
            Well(
                str(index),
                random.uniform(1410, 1440),
                depth,
                bedrock,
                level,
                random.uniform(1.5e-5, 5e-5),
                0.3,
                x=x,
                y=y,
            )
        )
        gaps = np.hypot(*(places[:index] - places[index]).T)
        pipes.append(Collector(f"P{index}", str(index), str(gaps.argmin()), gaps.min(), 0.25))
    return field_of(
        wells, pipes, Terms(0.018 * count, 1440, catalogue=CATALOGUE, interference=interference), "0"
    )


if __name__ == "__main__":
    card = Scorecard("Deepening wells")
    plan_wells(field(2, False), starts=1, progress=Progress())
    for interference in (False, True):
        for count in map(int, sys.argv[1:] or (3, 10, 30, 100)):
            start, starts = time.process_time(), 3 if count == 3 else 5
            plan = plan_wells(field(count, interference), starts=starts, progress=Progress())
            seconds = time.process_time() - start
            name, spread = (
                f"{count} wells{', interfering' * interference}",
                max(plan.totals) / min(plan.totals) - 1,
            )
            card.note(
                f"{name}: {plan.cost:,.0f} in {seconds:.1f} CPU s for {len(plan.totals)} starts, "
                f"which span {spread:.3%}; "
                f"{plan.state.is_on.sum()} run"
            )
            card.require(f"{name}: the bound lies under the cost, by {plan.gap:.2%}", plan.bound <= plan.cost)
            if count == 3:
                card.at_most(f"{name}: CPU seconds", seconds, 1.2)
            holds = (
                is_feasible(plan.field, plan.state, 0.018 * count * 1.2)
                and checked_collector(plan.field, plan.state)[1] < 0.01
            )
            card.require(f"{name}: the demand and limits are met, and EPANET confirms the heads", holds)
    card.finish()
