"""A network's links, loops and devices, laid out once for the kernels."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Sequence

import numpy as np

from ...epanet.model import LAWS, Model
from ...hydraulics.headloss import EPANET_GRAVITY, FOOT
from ...messages import tr
from .. import tables as column
from ..loops import Loops, State
from . import records as r
from .entry_kernel import link_entries
from .reading import MINOR_FACTOR, BeyondError, Row, Setup
from .topology import Topology, find_loops, spanning_tree

_USUAL_VELOCITY, _USUAL_FRICTION = 0.3, 0.02
_MOST_REMEMBERED = 1_000_000  # numbers


def lay_out(model: Model, setups: Sequence[Setup], options: np.ndarray, optional: np.ndarray) -> Loops:
    """`setups` are by loading, and the run is the last, if there is one."""
    last, nodes, links = setups[-1], len(model.elevations), len(model.ends)
    switched = _switched(setups)
    tank_ends = [int(tank["node"]) for tank in last.tanks if last.times["duration"] or _is_at_limit(tank)]
    is_device = (model.link_kinds != r.PIPE) | np.isin(model.ends, tank_ends).any(axis=1)
    is_device[sorted(switched)] = True
    is_shut = model.is_pipe & ~is_device & ~options[..., column.DIAMETER].any(axis=1)
    twins = _twins(model.ends, optional & ~is_device, ~(optional | is_device | is_shut))
    # An emitter is a link to one more source.
    emitting = np.array([[each["start"], nodes] for each in last.emitters], int).reshape(-1, 2)
    ends, is_source = np.concatenate([model.ends, emitting]), np.append(~model.is_junction, True)
    usable, avoided = ~is_shut, optional | ~model.is_open | (model.link_kinds == r.CHECK_VALVE)
    usable[list(twins)], avoided[sorted(switched)] = False, True
    # EPANET finds the heads behind closed links by their slight leak, so a shut pipe may count.
    depths = spanning_tree(model.ends, is_source, usable & ~avoided, avoided)[1]
    usable |= is_shut & np.isinf(depths)[model.ends].any(axis=1)
    found = find_loops(ends, is_source, usable, avoided)
    if len(found.tree) < model.is_junction.sum():
        raise BeyondError(tr("nodes that no pipe joins to a source"))
    holds = np.isin(model.link_kinds, (r.PRV, r.PSV))
    devices = [*np.flatnonzero(holds), *np.flatnonzero(is_device & ~holds), *range(links, len(ends))]
    moving = sorted({*found.members, *twins, *twins.values(), *map(int, devices)})
    order = [*moving, *sorted({link for _, _, link, _ in found.tree} - set(moving))]
    slot_of, device_of = ({int(link): at for at, link in enumerate(each)} for each in (order, devices))
    slots = _slots(order, found, twins, model.ends)
    paths, roots = _paths(model, np.flatnonzero(holds), found, slot_of)
    demands, sources, speeds = _moments(setups, device_of)
    starts = [_devices(model, each, device_of, slot_of, roots, switched) for each in setups]
    facts = {
        **last.times,
        "moving": len(moving),
        "holders": holds.sum(),
        "junctions": model.is_junction.sum(),
        "loadings": len(setups),
        "cycle": len(last.demands),
        "law": LAWS.index(model.law),
        "has_switches": any(switched.values()),
    }
    return Loops(
        slots=slots,
        twins=r.columns(
            r.TWIN, "slot main", ((slot_of[twin], slot_of[main]) for twin, main in twins.items())
        ),
        laws=_laws(model, options, is_device & ~optional)[slots["link"]] * (slots["way"] != 0)[:, None, None],
        circuits=_terms(found.circuits),
        circuit_bounds=np.searchsorted([row[0] for row in found.circuits], range(slots["group"].max() + 2)),
        entries=_terms(found.entries),
        drives=_terms(
            [
                (loop, node, sign * side)
                for loop, path in enumerate(found.paths)
                for link, sign in path
                for node, side in zip(ends[link].tolist(), (1, -1))
                if is_source[node] and node < nodes
            ]
        ),
        paths=_terms(paths),
        tree=r.columns(
            r.BRANCH, "node parent slot sign", ((a, b, slot_of[c], d) for a, b, c, d in found.tree)
        ),
        below=r.columns(r.PLACE, "row column", found.below),
        updates=r.columns(r.UPDATE, "target first second", found.updates),
        update_bounds=np.array(found.update_bounds, np.uint32),
        supplies=_supplies(found, demands, slot_of),
        demands=demands,
        sources=sources,
        speeds=speeds,
        devices=np.stack(starts),
        tanks=r.table(r.TANK, last.tanks),
        points=np.array(last.points, float).reshape(-1, 2),
        controls=r.table(
            r.CONTROL,
            ({**row, "device": device_of[int(row["device"])]} for each in setups for row in each.controls),
        ),
        control_bounds=np.cumsum([0, *(len(each.controls) for each in setups)]),
        clauses=r.table(
            r.CLAUSE,
            (
                {**row, "subject": device_of[int(row["subject"])]} if _names_device(row) else row
                for row in last.clauses
            ),
        ),
        facts=r.table(r.FACTS, [facts]),
    )


def no_layout() -> Loops:
    """For a network that only EPANET solves."""
    rows = {"slots": r.SLOT, "twins": r.TWIN, "tree": r.BRANCH, "below": r.PLACE, "updates": r.UPDATE}
    rows.update(tanks=r.TANK, controls=r.CONTROL, clauses=r.CLAUSE)
    rows.update(dict.fromkeys(("circuits", "entries", "drives", "paths"), r.TERM))
    return Loops(
        **{name: np.zeros(0, kind) for name, kind in rows.items()},
        **dict.fromkeys(("supplies", "demands", "sources", "speeds", "points"), np.zeros((0, 0))),
        laws=np.zeros((0, 0, 0)),
        update_bounds=np.zeros(1, np.uint32),
        devices=np.zeros((0, 0), r.DEVICE),
        control_bounds=np.cumsum([0]),
        circuit_bounds=np.zeros(1, np.intp),
        facts=np.zeros(1, r.FACTS),
    )


def new_state(loops: Loops) -> tuple[State, np.ndarray]:
    """And the empty memory of earlier solutions that `run_kernel` describes."""
    facts, size = loops.facts[0], len(loops.update_bounds) - 1
    holders, devices = int(facts["holders"]), loops.devices.shape[1]
    unknowns, groups = size + holders, int(loops.slots["group"].max(initial=0)) + 1
    periods = 2 * int(facts["duration"] // facts["step"]) + 2 if facts["duration"] else 0
    width = unknowns + devices + 1
    state = State(
        unknowns=np.zeros(unknowns),
        drift=np.zeros(unknowns),
        links=np.zeros((r.GRADIENT + 1, len(loops.slots))),
        groups=np.zeros((r.STEEPNESS + 1, groups)),
        sized=np.full(len(loops.slots), -1, np.int16),
        shares=np.zeros(len(loops.twins)),
        matrix=np.zeros(size + len(loops.below)),
        residuals=np.zeros(unknowns),
        border=np.zeros((holders + 1, unknowns)),
        corner=np.zeros((holders, holders + 1)),
        devices=np.zeros(devices, r.DEVICE),
        tanks=loops.tanks.copy(),
        clock=np.zeros(1, r.CLOCK),
        entries=np.zeros(2, np.intp),
    )
    if len(loops.slots):
        link_entries(loops, state)
    return state, np.zeros((int(facts["loadings"]) + min(periods, 1 + _MOST_REMEMBERED // width), width))


def _terms(rows: Sequence[tuple[int, int, int]]) -> np.ndarray:
    return r.columns(r.TERM, "row column weight", rows)


def _is_at_limit(tank: Row) -> bool:
    return min(tank["head"] - tank["lowest"], tank["highest"] - tank["head"]) < 0.01


def _names_device(clause: Row) -> bool:
    return clause["role"] >= r.THEN or clause["quantity"] in (r.OF_STATUS, r.OF_SETTING)


def _switched(setups: Sequence[Setup]) -> dict[int, bool]:
    """The links that controls or rules name, and whether a junction's pressure switches them."""
    links = {int(row["subject"]): False for row in setups[-1].clauses if _names_device(row)}
    for row in (row for each in setups for row in each.controls):
        link = int(row["device"])
        links[link] = links.get(link, False) or (row["kind"] < r.TIMER and row["tank"] < 0)
    return links


def _twins(ends: np.ndarray, optional: np.ndarray, is_plain: np.ndarray) -> dict[int, int]:
    """Optional pipes, each with the pipe beside it."""
    between = defaultdict(list)
    for link in np.flatnonzero(is_plain).tolist():
        between[frozenset(ends[link].tolist())].append(link)
    return {
        link: beside.pop()
        for link in np.flatnonzero(optional).tolist()
        if (beside := between[frozenset(ends[link].tolist())])
    }


def _slots(order: Sequence[int], found: Topology, twins: dict[int, int], ends: np.ndarray) -> np.ndarray:
    """Links in no loop have a group of their own, without circuits. A twin points the way of its pipe."""
    rows, idle = [], (1 + max((group for group, _ in found.members.values()), default=-1), 1)
    for link in order:
        way = 0 if link >= len(ends) else 1 if ends[link, 0] == ends[twins.get(link, link), 0] else -1
        rows.append((link * abs(way), *found.members.get(link, idle), way))
    return r.columns(r.SLOT, "link group sign way", rows)


def _laws(model: Model, options: np.ndarray, may_open: np.ndarray) -> np.ndarray:
    """By link and option. A closed pipe that `may_open` has the law of an open one."""
    width = options[..., column.FILE_DIAMETER] * model.units.diameter
    is_open = (options[..., column.DIAMETER] > 0) | (may_open[:, None] & (width > 0))
    width = np.where(is_open, width, 1.0)
    area, resistance = math.pi / 4 * width**2, options[..., column.RESISTANCE]
    if model.law == "C-M":
        manning = options[..., column.FILE_ROUGHNESS] / 1.49 / area
        resistance = manning**2 * (width / FOOT / 4) ** -1.333 * FOOT**-2 * model.lengths[:, None]
    laws, is_darcy = np.zeros((*width.shape, r.USUAL + 1)), model.law == "D-W"
    laws[..., r.RESISTANCE] = resistance
    laws[..., r.MINOR] = options[..., column.MINOR] * MINOR_FACTOR * EPANET_GRAVITY * math.pi**2 / 8
    laws[..., r.ROUGHNESS], laws[..., r.REYNOLDS] = (
        options[..., column.ROUGHNESS],
        options[..., column.REYNOLDS],
    )
    if is_darcy:
        laws[..., r.LINEAR] = 64 * resistance / np.where(is_open, options[..., column.REYNOLDS], 1)
    laws[..., r.USUAL] = 2 * resistance * area * _USUAL_VELOCITY * (_USUAL_FRICTION if is_darcy else 1)
    laws[~is_open] = 0
    laws[~is_open, r.LINEAR] = r.SHUT
    return laws


def _paths(
    model: Model, holders: np.ndarray, found: Topology, slot_of: dict[int, int]
) -> tuple[list[tuple[int, int, int]], dict[int, int]]:
    """Up the tree from the node whose head each valve holds, and by valve the source where that ends."""
    above = {node: rest for node, *rest in found.tree}
    terms, roots = [], {}
    for at, link in enumerate(holders.tolist()):
        node = int(model.ends[link, int(model.link_kinds[link] == r.PRV)])
        while node in above:
            node, passed, sign = above[node]
            terms.append((at, slot_of[passed], sign))
        roots[link] = node
    return terms, roots


def _devices(
    model: Model,
    setup: Setup,
    device_of: dict[int, int],
    slot_of: dict[int, int],
    roots: dict[int, int],
    switched: dict[int, bool],
) -> np.ndarray:
    tank_of, rows = {int(tank["node"]): at for at, tank in enumerate(setup.tanks)}, []
    for link in device_of:
        row: Row = {"slot": slot_of[link], "order": -1, "start_tank": -1, "end_tank": -1, "guard": -1}
        if link >= len(model.ends):
            rows.append({**row, **setup.emitters[link - len(model.ends)]})
            continue
        start, end = model.ends[link].tolist()
        row.update(link=link, start=start, end=end, kind=model.link_kinds[link], root=roots.get(link, 0))
        row.update(start_tank=tank_of.get(start, -1), end_tank=tank_of.get(end, -1), setting=r.NO_SETTING)
        # Of a link between two sources, EPANET heeds only the first.
        row.update(guard=tank_of.get(end if model.is_junction[start] else start, -1))
        row.update(is_switched=switched.get(link, False), shape=r.POWER_LAW)
        rows.append(
            {**row, **setup.devices.get(link, {"status": r.OPEN if setup.is_open[link] else r.CLOSED})}
        )
    return r.table(r.DEVICE, rows)


def _moments(setups: Sequence[Setup], device_of: dict[int, int]) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """The demands, the sources' heads and the pumps' speeds. A speed that no pattern sets is NaN."""
    last = setups[-1]
    moments = [(each, 0) for each in setups]
    moments += [(last, period) for period in range(len(last.demands) if last.times["duration"] else 0)]
    demands = np.array([each.demands[period] for each, period in moments])
    sources = np.array([each.sources[period] for each, period in moments])
    speeds = np.full((len(moments), 1 + max((device_of[link] for link in last.speeds), default=-1)), np.nan)
    for link in last.speeds:
        speeds[:, device_of[link]] = [
            each.speeds[link][period] if link in each.speeds else np.nan for each, period in moments
        ]
    return demands, sources, speeds


def _supplies(found: Topology, demands: np.ndarray, slot_of: dict[int, int]) -> np.ndarray:
    carried, flows = demands.T.copy(), np.zeros((len(slot_of), len(demands)))
    for node, parent, link, sign in reversed(found.tree):
        flows[slot_of[link]] = sign * carried[node]
        carried[parent] += carried[node]
    return np.ascontiguousarray(flows.T)
