"""The present value of the pumps' energy, from heads and flows.

Water that tanks lose must be pumped back some day, and what they gain need not be pumped again. So the energy
is that of a run which leaves them as they were, and a design gains nothing by choking a pump.
"""

from __future__ import annotations

import numpy as np

from .solver.inner import inner, inner_inlined
from .tables import Pumping, Tables, Work

# The sums over time: seconds; flow × head / efficiency; the flows through pumps, from sources and from
# stores; and the last of these times the store's least lift.
TALLIES = 6
_TIME, _WORK, _PUMPED, _SUPPLIED, _DRAWN, _LIFTED = range(TALLIES)


@inner_inlined
def _efficiency(pumping: Pumping, pump: int, flow: float) -> float:
    flows, values = pumping.flows[pump], pumping.efficiencies[pump]
    if flow <= flows[0]:
        return values[0]
    for at in range(1, len(flows)):
        if flow <= flows[at]:
            share = (flow - flows[at - 1]) / (flows[at] - flows[at - 1])
            return values[at - 1] + share * (values[at] - values[at - 1])
    return values[-1]


@inner
def tally_period(tables: Tables, work: Work, case: int, seconds: float) -> None:
    """Add a period in which the loading's present heads and flows hold."""
    pumping, tally, ends = tables.pumping, work.tally, tables.ends
    if pumping.worth == 0:
        return
    heads, flows = work.heads[case], work.flows[case]
    tally[_TIME] += seconds
    for pump in range(len(pumping.links)):
        link = pumping.links[pump]
        if flows[link] > 0:
            lift = abs(heads[ends[link, 1]] - heads[ends[link, 0]])
            tally[_WORK] += seconds * flows[link] * lift / _efficiency(pumping, pump, flows[link])
            tally[_PUMPED] += seconds * flows[link]
    for link in pumping.outlets:
        for side in range(2):
            node, volume = ends[link, side], seconds * flows[link] * (1 - 2 * side)
            if pumping.is_store[node]:
                tally[_DRAWN] += volume
                tally[_LIFTED] += volume * pumping.lifts[node]
            elif node >= tables.junctions:
                tally[_SUPPLIED] += max(volume, 0.0)
    for node in range(tables.junctions):
        tally[_SUPPLIED] -= seconds * min(work.demands[case, node], 0.0)


@inner
def energy_cost(tables: Tables, work: Work) -> float:
    """Of the periods tallied, or if there are none, of the first loading. It clears the tally."""
    tally = work.tally
    if tables.pumping.worth == 0:
        return 0.0
    if tally[_TIME] == 0:
        tally_period(tables, work, np.int64(0), 1.0)
    done, drawn, pumped, supplied = tally[_WORK], tally[_DRAWN], tally[_PUMPED], tally[_SUPPLIED]
    if drawn > 0:
        # Pumps in series handle the same water twice, and a gravity source's water passes none.
        volume = min(pumped, supplied)
        done += max(drawn * done / volume if volume > 0 else 0.0, tally[_LIFTED])
    elif supplied > 0:
        done *= max(1 + drawn / supplied, 0.0)
    cost = tables.pumping.worth * done / tally[_TIME]
    for index in range(TALLIES):
        tally[index] = 0.0
    return cost
