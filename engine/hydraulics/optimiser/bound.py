"""A proven lower bound on the life-cycle cost of a route, by an optimistic dynamic programme.

A table holds, for a cell of head and a band of shut-off head at one place, a cost that nothing downstream can
undercut with a shut-off head in that band and a head no higher than that cell. By induction from the ends:

- Along a segment, each pipe is offered with its loss, need and cost rounded down and its rating rounded up.
  Where a hill may be cut, it is offered for each bracket of depth. The hill is crossed once for each group of
  brackets, and within a group each segment takes the bracket that suits it.
- At a site, every lift, tower and valve setting is offered, each at the least price of its cell.
- At a junction the branches' tables are added, since they share both heads.

So each real plan is matched by one here that costs no more. Changes of pipe are free, and runs may be short.
Tables leave out only heads that no pipe is rated for, no works can reach, or no plan under `upper` can pay
for. The search's own limits (TOP, FREE and CEILING) are not used.
"""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ...progress import Progress
from ..basis import DesignBasis
from ..profile import Alignment
from . import labels_kernel as column
from .bound_cuts import Brackets, brackets_of
from .bound_kernel import BLOCKS_A_BAND, COST, MOST, SHIFT, Site, Table, add_branch, build, lay, open_cost
from .plan_kernel import SLACK
from .segments import Segments, cut

_CELLS, _MOST_COLUMNS = 200_000, 20_000  # of a mean table
_BANDS, _UNRATED_BAND, _MOST_BANDS = 40, 8.0, 1000  # of a mean table; m; across the widest
_CROSSINGS = 500  # over the number of segments: how often each hill is crossed
_SLACK, _FAR = 2 * SLACK, 2.0**50


class _Reach(NamedTuple):
    """By segment, before and after its site: the `lowest` and `highest` head, and the highest `shutoff`
    head.
    """

    lowest: np.ndarray
    highest: np.ndarray
    shutoff: np.ndarray


class _Grid(NamedTuple):
    """Cells are a `step` (m) high, and costs are counted in a `unit`. The rest is as in `Table`."""

    step: float
    unit: float
    last: int
    height: int

    def cells(self, heads: np.ndarray) -> np.ndarray:
        return np.ceil(np.clip(heads / self.step, -_FAR, _FAR)).astype(np.int64)

    def table(self, reach: _Reach, index: int) -> Table:
        low, high, shutoff = self.cells(np.array([each[index] for each in reach])).tolist()
        first, top = (min(cell // self.height, self.last) for cell in (low, max(shutoff, low)))
        costs = np.empty((top - first + 1, max(high - low, 0) + 1), np.int32)
        return Table(costs, low, first, self.last, self.height)


def lower_bound(alignment: Alignment, basis: DesignBasis, upper: float, progress: Progress) -> float:
    """No design on these sites, with any cuts in these hills, has a lower life-cycle cost.

    Args:
        alignment: a route with its ground.
        basis: the catalogue, limits and prices.
        upper: the life-cycle cost of some design. The bound is never above it.
        progress: gets progress, and may cancel.
    """
    segments = cut(alignment, basis)
    fixed = sum(each.cost for each in segments.storages) * (1 + segments.upkeep.works)
    fixed += basis.land_price * alignment.land_cost if alignment.land_cost > 0 else 0.0
    brackets, hills = brackets_of(segments, progress)
    laid = sum(each.costs[:, fits].min(initial=np.inf) for each, fits in zip(brackets, segments.pipes.fits))
    if fixed + laid >= upper:
        return upper
    reach = _reach(segments, brackets, upper - fixed - laid)
    grid = _grid(segments, reach, (upper - fixed) / MOST)
    least = (
        _Pass(segments, brackets, reach, grid, _sites(segments, grid), progress).least_cost(hills) * grid.unit
    )
    return float(min(fixed + max(least, laid), upper))


class _Pass(NamedTuple):
    segments: Segments
    brackets: list[Brackets]
    reach: _Reach
    grid: _Grid
    sites: list[Site]
    progress: Progress

    def least_cost(self, hills: list[range]) -> int:
        spans, total = {hill[-1]: hill for hill in hills}, 0
        arriving: dict[int, Table] = {}
        for leg, parent in reversed(list(enumerate(self.segments.parents.tolist()))):
            own = self.segments.of(leg)
            table, index = arriving.pop(leg, None) or self._ended(own[-1]), own.stop
            while index > own.start:
                self.progress.update(1 - index / len(self.sites))
                span = spans.get(index - 1, range(index - 1, index))
                table, index = self._crossed(span, table), span.start
                if parent < 0 and index == own.start:
                    total += open_cost(table, self.sites[index])
                else:
                    build(table, self.sites[index])
            if parent >= 0 and arriving.setdefault(parent, table) is not table:
                add_branch(arriving[parent], table)
        return total

    def _ended(self, index: int) -> Table:
        """Nothing lies beyond an end, whatever the head."""
        table = self.grid.table(self.reach, index)
        return table._replace(costs=np.zeros((len(table.costs), 1), np.int32), low=-int(_FAR))

    def _crossed(self, span: range, onward: Table) -> Table:
        """The table after the first site of some segments: the least over the groups of their brackets."""
        count = len(self.brackets[span.start].costs)
        groups = np.array_split(np.arange(count), min(max(_CROSSINGS // len(self.sites), 1), count))
        tables = (self._laid(span, onward, group) for group in groups)
        least = next(tables)
        for table in tables:
            np.minimum(least.costs, table.costs, out=least.costs)
        return least

    def _laid(self, span: range, onward: Table, group: np.ndarray) -> Table:
        for index in reversed(span):
            self.progress.check()
            table, brackets = (
                self.grid.table(self.reach, index),
                Brackets(*(each[group] for each in self.brackets[index])),
            )
            lay(table, onward, _offers(self.segments, index, brackets, self.grid))
            if index > span.start:
                build(table, self.sites[index])
            onward = table
        return onward


def _reach(segments: Segments, brackets: list[Brackets], spare: float) -> _Reach:
    """Head above every open level upstream is pumped, and all pumping costs less than `spare`."""
    found, has_boosters = np.empty((len(brackets), 3)), segments.basis.is_full
    arriving = {-1: (np.inf, -np.inf, -np.inf, -np.inf, np.inf)}
    for leg, parent in enumerate(segments.parents.tolist()):
        low, high, shutoff, natural, price = arriving[parent]
        for index in segments.of(leg):
            site, fits, own = segments.table[index], segments.pipes.fits[index], brackets[index]
            needs, losses = own.needs[:, fits].min(axis=0), segments.pipes.losses[index, fits]
            level, ratio, before = site[column.LEVEL], site[column.RATIO], (high, shutoff)
            natural = max(natural, level + site[column.TOWER])
            price, lift = min(price, site[column.LIFT_PRICE]), site[column.MAX_LIFT] + _SLACK
            pumped, rated = spare / price if price > 0 else np.inf, own.rated[:, fits].max()
            high, shutoff = (
                min(
                    max(
                        max(head, level) + factor * lift if has_boosters else level + factor * lift,
                        head,
                        level + site[column.TOWER],
                    ),
                    natural + factor * pumped,
                    rated,
                )
                + _SLACK
                for head, factor in ((high, 1.0), (shutoff, ratio))
            )
            found[index] = min(low, needs.min()) - _SLACK, max(high, before[0]), max(shutoff, before[1])
            low, high = (needs - losses).min(), high - losses.min()
        arriving[leg] = low, high, shutoff, natural, price
    for parent in np.unique(segments.parents):
        firsts = segments.bounds[:-1][segments.parents == parent]
        found[firsts, 0], found[firsts, 1:] = found[firsts, 0].min(), found[firsts, 1:].max(axis=0)
    return _Reach(*found.T)


def _grid(segments: Segments, reach: _Reach, unit: float) -> _Grid:
    """As fine as the work allows. Shut-off heads above all finite ratings share the last band."""
    rated = segments.pipes.rated[segments.pipes.fits]
    top = rated[np.isfinite(rated)].max(initial=reach.lowest.min())
    heads = np.maximum(reach.highest - reach.lowest, 1.0)
    banded = np.maximum(np.minimum(reach.shutoff, top) - reach.lowest, 0.0)
    band = max(banded.mean() / _BANDS if banded.any() else _UNRATED_BAND, heads.max() / _MOST_BANDS, 0.5)
    area = banded / band * np.minimum(banded, heads) / 2 + heads
    step = max(area.mean() / _CELLS, heads.mean() / _MOST_COLUMNS)
    # With at least this many cells to a band, a cell of lift reaches no more than two bands.
    height = BLOCKS_A_BAND * max(
        math.ceil(band / step / BLOCKS_A_BAND), math.ceil(segments.basis.shutoff_ratio)
    )
    last = math.floor(top / band) + 1 if banded.any() else math.floor(top / band) - 1
    return _Grid(float(band / height), float(unit), last, height)


def _sites(segments: Segments, grid: _Grid) -> list[Site]:
    table, prices, is_full = segments.table, segments.prices, segments.basis.is_full
    barred = np.where(np.isinf(table[:, column.SITE_PRICE]), np.inf, 0.0)
    works = [prices.stations, prices.stations, prices.tanks, prices.valves]
    priced = (np.column_stack(works) + barred[:, None]) * (1 + segments.upkeep.works) / grid.unit
    priced[:, 1::2] += 0.0 if is_full else np.inf
    ones = np.ones(len(table))
    rows = np.column_stack(
        [
            table[:, [column.GROUND, column.LEVEL, column.MIN_LIFT, column.MAX_LIFT]] / grid.step,
            table[:, column.RATIO],
            table[:, column.TOWER] / grid.step,
            table[:, column.VALVE_RATIO],
            np.outer(ones, [column.VALVE_LOSS, _SLACK]) / grid.step,
            table[:, [column.LIFT_PRICE, column.TOWER_PRICE]] * grid.step / grid.unit,
            np.minimum(priced, MOST),
        ]
    )
    return [Site(*row) for row in rows.tolist()]


def _offers(segments: Segments, index: int, brackets: Brackets, grid: _Grid) -> np.ndarray:
    """A deeper bracket that costs no less serves only the heads that the shallowest cannot."""
    fits = segments.pipes.fits[index]
    costs = np.minimum(brackets.costs[:, fits] / grid.unit, MOST).astype(np.int64)
    needs, rated = grid.cells(brackets.needs[:, fits] - _SLACK), grid.cells(brackets.rated[:, fits] + _SLACK)
    until = np.where(costs >= costs[0], needs[0], int(_FAR))
    until[0] = int(_FAR)
    shifts = np.broadcast_to(-grid.cells(-segments.pipes.losses[index, fits]), costs.shape)
    offers = np.stack([shifts, costs, needs, until, rated], axis=-1)[needs < until]
    return offers[np.lexsort((offers[:, COST], offers[:, SHIFT]))]
