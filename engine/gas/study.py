"""Designing a gas network, with a bound on how much cheaper any could be, and the published analyses."""

from __future__ import annotations

import itertools
import math
import threading
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING

import numpy as np

from ..deferred import csgraph, sparse
from ..errors import InputError
from ..messages import listed, tr
from ..progress import Progress
from ..requirements import require_compiler
from .bound import lower_bounds
from .case import Case
from .cautions import warn_of_fuel
from .check import largest_misfit
from .design import Design, design_of
from .tables import GAS, LINES, MOST_STATIONS, PINNED, SINCE, SIZE, tables_of

if TYPE_CHECKING:
    from .search import Layout

_STALL, _VARIANT_ROUNDS, _CHANGE = 24, 4, 0.2
_MOST_MISFIT = 0.01  # bar
_MOST_ALONE = 12  # sizes that are each tried alone


@dataclass(frozen=True, eq=False)
class Variant:
    """The design when the price `what` is `factor` times as much, or with only the size `what`.

    None if there is none.
    """

    what: str
    factor: float | None
    design: Design | None


@dataclass(frozen=True, eq=False)
class GasStudy:
    """No network on these corridors has a build cost under `bound`, unless its gas costs more.

    `gap` is the fraction of the `design`'s that lies above it. `misfit` (bar) is the separate solution's.
    `variants` are the analyses.
    """

    design: Design
    bound: float
    misfit: float
    variants: list[Variant]

    @property
    def gap(self) -> float:
        return max(1 - self.bound / self.design.build_cost, 0.0) if self.design.build_cost else 0.0


def design_gas(
    case: Case,
    *,
    seconds: float = 60,
    analyses: bool = False,
    seed: int = 0,
    progress: Progress | None = None,
) -> GasStudy:
    """The cheapest network found, with a lower bound on the build cost of any.

    The search and the bound run side by side. The search ends early once it has stopped gaining.

    Args:
        case: the nodes, corridors, pipes and limits, in km, mm, bar and million standard m³ a day.
        seconds: the time limit (s).
        analyses: whether to design again with each price 20% lower and higher, and with each size alone
            (12 of them at most).
        seed: of the random numbers.
        progress: gets progress and warnings, and may cancel.
    """
    progress = progress or Progress()
    require_compiler()
    from .search import improved, spanning_layout

    case = replace(case, sizes=tuple(sorted(case.sizes, key=lambda size: (size.diameter, -size.price))))
    _check(case)
    _check_limits(case, progress)
    tables, failed = tables_of(case), threading.Event()
    start, _ = improved(tables, spanning_layout(tables), 0, 1, 0, [seed], progress.quiet())
    with ThreadPoolExecutor(1) as helper:
        bound = helper.submit(
            lower_bounds,
            tables,
            seconds,
            Progress(is_cancelled=lambda: failed.is_set() or progress.is_cancelled()),
        )
        try:
            share = 0.7 if analyses else 1
            best, is_cut_short = improved(
                tables, start, 10**9, _STALL, share * seconds, [seed], progress.part(0, 0.95 * share)
            )
            if not best.is_feasible:
                raise InputError(
                    tr(
                        "No network was found that keeps the limits with up to {lines} new lines and "
                        "{stations} stations between two nodes. Add wider pipes, raise MAX_VELOCITY, or "
                        "widen the range of pressure.",
                        lines=LINES,
                        stations=MOST_STATIONS,
                    )
                    + _about_descent(case)
                )
            design = design_of(case, best.rows, best.shares)
            variants = (
                list(_variants(case, best, (1 - share) * seconds, seed, progress.part(0.95 * share, 0.95)))
                if analyses
                else []
            )
        except BaseException:
            failed.set()
            raise
    if is_cut_short:
        progress.info(
            tr(
                "The search was still going at the time limit, so a longer one may gain, and another run may "
                "differ."
            )
        )
    if not (misfit := largest_misfit(design)) <= _MOST_MISFIT:
        raise InputError(
            tr(
                "The exact equations do not confirm the design that was found, so it is withheld. Try "
                "another SEED."
            )
        )
    warn_of_fuel(design, progress)
    least = bound.result().at(float(design.costs[GAS]))
    is_met = math.isclose(least, design.build_cost, rel_tol=1e-7)
    return GasStudy(design, design.build_cost if is_met else least, misfit, variants)


def _check(case: Case) -> None:
    if not 0 < case.min_pressure < case.max_pressure - 0.05 or case.max_ratio < 1.01:
        raise InputError(
            tr(
                "The least pressure must be above 0 and below the greatest, and the ratio of a station at "
                "least 1.01."
            )
        )
    if not (case.capacities > 0).any() or not case.demands.any() or not case.corridors:
        raise InputError(tr("The network needs a node with the role 'supply', and another with a demand."))
    size = len(case.names)
    ends = tuple(np.transpose([(each.start, each.end) for each in case.corridors]))
    _, parts = csgraph.connected_components(
        sparse.coo_matrix((np.ones(len(case.corridors)), ends), (size, size)), directed=False
    )
    for part in np.unique(parts):
        needs, capacity = case.demands[:, parts == part].sum(axis=1), case.capacities[parts == part].sum()
        if needs.any() and not capacity:
            raise InputError(
                tr(
                    "No route joins {names} to a source. Open a gap in the cost raster, or move them.",
                    names=listed(np.array(case.names)[parts == part]),
                )
            )
        if needs.max() > capacity * (1 + 1e-9):
            raise InputError(
                tr(
                    "In period {period} the demand is {demand:.6g} million m³ a day, and the sources give "
                    "{capacity:.6g}. Add capacity.",
                    period=needs.argmax() + 1,
                    demand=needs.max(),
                    capacity=capacity,
                )
            )


def _check_limits(case: Case, progress: Progress) -> None:
    names, (least, most) = np.array(case.names), case.limits
    if (is_empty := (least > np.minimum(most, case.max_pressure - 0.05)) | (most < case.min_pressure)).any():
        raise InputError(
            tr(
                "No pressure suits {names}. A node's 'min_bar' must be below MAX_PRESSURE, and its 'max_bar' "
                "no less than its 'min_bar' and MIN_PRESSURE.",
                names=listed(names[is_empty]),
            )
        )
    if case.node_limits is not None:
        is_wider = (case.node_limits[:, 0] < least) | (case.node_limits[:, 1] > most)
        if is_wider.any():
            progress.warn(
                tr(
                    "The limits of {names} are wider than MIN_PRESSURE and MAX_PRESSURE, which still hold.",
                    names=listed(names[is_wider]),
                )
            )


def _about_descent(case: Case) -> str:
    most = 2 * math.log(case.max_pressure / case.min_pressure) / case.gas.thinning
    if np.ptp(case.heights) < most:
        return ""
    return " " + tr("A descent of more than {height:.0f} m may need a transit node on the way.", height=most)


def _variants(case: Case, best: Layout, seconds: float, seed: int, progress: Progress) -> Iterator[Variant]:
    """Each is searched again from the design, more briefly."""
    from .search import improved

    cases: list[tuple[str, float | None, Case]] = []
    for what, factor in itertools.product(
        ("pipe", "unit", "unit_running", "km_running", "transport", "power", "gas"),
        (1 - _CHANGE, 1 + _CHANGE),
    ):
        if what == "pipe":
            cases.append(
                (
                    what,
                    factor,
                    replace(
                        case, sizes=tuple(replace(size, price=factor * size.price) for size in case.sizes)
                    ),
                )
            )
        elif what == "gas":
            cases.append((what, factor, replace(case, costs=factor * case.costs)))
        elif price := getattr(case.prices, what):
            cases.append((what, factor, replace(case, prices=replace(case.prices, **{what: factor * price}))))
    if len(case.sizes) > 1:
        spread = np.unique(np.linspace(0, len(case.sizes) - 1, _MOST_ALONE).round().astype(int))
        cases += [(case.sizes[at].name, None, replace(case, sizes=(case.sizes[at],))) for at in spread]
    weights = [1 if factor else 4 for _, factor, _ in cases]
    for ((what, change, other), step), weight in zip(progress.each(cases), weights):
        rows = best.rows.copy()
        if change is None:
            rows[:, SIZE:SINCE], rows[:, PINNED] = np.minimum(rows[:, SIZE:SINCE], 0), 0
        start = replace(best, rows=rows, cost=math.inf)
        found, _ = improved(
            tables_of(other),
            start,
            2 if change else 2 + _VARIANT_ROUNDS,
            _STALL,
            seconds * weight / sum(weights),
            [seed, 1],
            step,
        )
        design = design_of(other, found.rows, found.shares) if found.is_feasible else None
        yield Variant(what, change, design if design and largest_misfit(design) <= _MOST_MISFIT else None)
