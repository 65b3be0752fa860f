"""The links of a search: along followed lines, across lines with a least angle, and on to the grid.

The cells that a barrier or such a line touches are closed, so only links come near them, and each link is
checked against their true shapes.
"""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...deferred import spatial
from ...errors import present
from ...progress import Progress
from ...streets.segments import as_complex, as_points
from ...weighting.tracing import trace
from ..analysis.cell_pieces import values_under
from ..lines import densified
from ..links import Links
from ..surface import CostSurface
from .overlay import ANGLE_SLACK, Overlay

_JOG = 3.0  # m of square crossing on each side, where a followed line crosses too obliquely
_LONGEST_CROSSING, _LONGEST_CROSSING_CELLS = 80.0, 4  # on each side
_SPARE_ANGLE = 2.0  # degrees
_EMBANKMENT = 30.0  # m from an overpass, within which no line is joined or left
_JOINING = 0.25  # cells of ground that it costs to join or leave a line
_SAME_PLACE, _ON_LINE = 0.01, 0.5  # m
_TERMINAL_VERTICES, _TERMINAL_CELLS, _TERMINAL_REACH = 24, 2, 100.0


def linked(
    surface: CostSurface, overlay: Overlay, overpasses: np.ndarray, terminals: np.ndarray, progress: Progress
) -> CostSurface:
    """`surface` with links, and with a vertex at each of `terminals`."""
    cost, crossed = surface.cost.copy(), overlay.crossed
    if angled := [line.points for line in crossed.lines if line.min_angle]:
        cost.reshape(-1)[trace(surface.grid, angled).cell] = np.inf
    builder = _Builder(replace(surface, cost=cost), overlay)
    builder.add_followed()
    on_lines = len(builder.places)
    progress.update(0.2)
    builder.add_jogs()
    first_bank = len(builder.places)
    builder.add_square_crossings()
    progress.update(0.4)
    joinable = np.arange(on_lines)
    if len(overpasses):
        gaps = spatial.cKDTree(overpasses).query(as_points(builder.places[joinable]))[0]
        joinable = joinable[gaps > max(_EMBANKMENT, surface.grid.cell_size)]
    builder.join_to_grid(joinable, toll=_JOINING * surface.grid.cell_size)
    builder.join_to_grid(np.arange(first_bank, len(builder.places)))
    for place in as_complex(terminals):
        builder.add_terminal(place, on_lines)
    progress.update(0.6)
    return replace(builder.surface, links=builder.links(), overlay=overlay)


def relinked(surface: CostSurface, ground: np.ndarray) -> CostSurface:
    """The same links over other costs of the overlay's `ground`, which forbid the same cells."""
    links, overlay = present(surface.links), present(surface.overlay)
    factors = present(links.ground_factors)
    # Both directions of a link are priced in one, so that they round alike.
    ends = surface.grid.positions(links.points)[np.sort(links.ends[factors > 0], axis=1).T]
    costs = links.costs.copy()
    costs[factors > 0] = factors[factors > 0] * CostSurface(surface.grid, ground).segment_prices(*ends)
    overlay = replace(overlay, ground=replace(overlay.ground, cost=ground))
    return replace(surface, links=replace(links, costs=costs), overlay=overlay)


class _Builder:
    """Vertices are numbered from 0, and a cell is -1 less its flat index.

    A link has two `ends`, the `segment` of a followed line that prices it or -1, and a `toll` in metres.
    """

    def __init__(self, surface: CostSurface, overlay: Overlay) -> None:
        self.surface, self.grid, self.overlay = surface, surface.grid, overlay
        self.places = np.empty(0, complex)
        self._parts: list[np.ndarray] = [np.empty((0, 3), np.int64)]
        self._tolls: list[np.ndarray] = [np.empty(0)]
        self._along = self._parts[0]

    def add_followed(self) -> None:
        followed = self.overlay.followed
        if not len(followed):
            return
        numbers, firsts = np.unique(followed.line, return_index=True)
        paths = [as_complex(densified(followed.lines[line].points, self.grid.cell_size)) for line in numbers]
        bounds = np.cumsum([0, *map(len, paths)])
        places, same = np.concatenate(paths), np.arange(bounds[-1])
        tips = np.append(bounds[:-1], bounds[1:] - 1)
        _, first, tip = np.unique(np.round(places[tips] / 1e-4), return_index=True, return_inverse=True)
        same[tips] = tips[first][tip]
        used, vertex = np.unique(same, return_inverse=True)
        self._vertices(places[used])
        starts = np.setdiff1d(np.arange(bounds[-1]), bounds[1:] - 1)
        self._link(vertex[starts], vertex[starts + 1], np.repeat(firsts, np.diff(bounds) - 1))
        self._along = self._parts[-1]

    def add_jogs(self) -> None:
        starts, ends = self.places[self._along[:, :2].T]
        crossed, hits = self.overlay.crossed, self.overlay.crossings(starts, ends)
        refused = np.unique(hits.query[hits.angle < crossed.min_angles[hits.segment] - ANGLE_SLACK])
        across = 1j * crossed.directions(hits.segment)
        moves = (ends - starts)[hits.query]
        across *= _JOG * np.sign((moves / across).real)
        places = (starts[hits.query] + hits.share * moves)[:, None] + across[:, None] * [-1, 1]
        for link in refused:
            jog = self._vertices(places[hits.query == link].reshape(-1))
            path = np.concatenate([self._along[link, :1], jog, self._along[link, 1:2]])
            self._link(path[:-1], path[1:])

    def add_square_crossings(self) -> None:
        """About a cell apart, square on and at the least angle, from open ground to open ground."""
        crossed, size = self.overlay.crossed, self.grid.cell_size
        segments = np.flatnonzero(crossed.min_angles > 0)
        lengths = np.abs(crossed.ends - crossed.starts)[segments]
        along = np.arange(size / 2, lengths.sum(), size)
        index = np.searchsorted(np.cumsum(lengths), along)
        segments, along = segments[index], along - (np.cumsum(lengths) - lengths)[index]
        direction = crossed.directions(segments)
        places = crossed.starts[segments] + along * direction
        skew = np.radians(np.maximum(90 - _SPARE_ANGLE - crossed.min_angles[segments], 0))
        reaches = np.arange(size / 2, max(_LONGEST_CROSSING, _LONGEST_CROSSING_CELLS * size), size / 2)
        for turn, chosen in ((0, skew >= 0), (1, skew > 0), (-1, skew > 0)):
            heading = (1j * direction * np.exp(1j * turn * skew))[chosen, None, None]
            tried = places[chosen, None, None] + heading * np.array([reaches, -reaches])
            is_open = self._is_open(tried)
            banks = np.take_along_axis(tried, is_open.argmax(axis=2)[..., None], axis=2)
            pairs = self._vertices(banks[np.all(is_open.any(axis=2), axis=1)].reshape(-1))
            self._link(pairs[::2], pairs[1::2])

    def join_to_grid(self, vertices: np.ndarray, toll: float = 0.0, cells: int = 1) -> None:
        """To the open ones among the nearest `cells` cells on each side."""
        around = np.argwhere(np.ones((2 * cells, 2 * cells))) + 1 - cells
        near = (
            np.floor(self.grid.positions(as_points(self.places[vertices]))).astype(np.int64)[:, None] + around
        )
        centres = as_complex(self.grid.points(near))
        vertex, cell = np.nonzero(
            self._is_open(centres) & (np.abs(centres - self.places[vertices, None]) > _SAME_PLACE)
        )
        self._link(vertices[vertex], -1 - near[vertex, cell] @ (self.grid.columns, 1), toll=toll)

    def add_terminal(self, place: complex, on_lines: int) -> None:
        """With links to the nearest point of a followed line, to other vertices near by, and to the grid."""
        gaps = np.abs(self.places[:on_lines] - place)
        if on_lines and gaps.min() <= _SAME_PLACE:
            self.places[gaps.argmin()] = place
            self.join_to_grid(np.array([gaps.argmin()]), cells=_TERMINAL_CELLS)
            return
        own, reach = self._vertices(np.array([place])), max(_TERMINAL_REACH, 2 * self.grid.cell_size)
        self.join_to_grid(own, cells=_TERMINAL_CELLS)
        if not on_lines or gaps.min() > reach:
            return
        starts, ends = self.places[self._along[:, :2].T]
        feet = starts + (ends - starts) * np.clip(((place - starts) / (ends - starts + 1e-12)).real, 0, 1)
        link = np.abs(feet - place).argmin()
        foot = own
        if abs(feet[link] - place) > _ON_LINE:
            near = np.argsort(gaps)[:_TERMINAL_VERTICES]
            self._link(near[gaps[near] <= reach], own)
            if gaps.min() - abs(feet[link] - place) < _SAME_PLACE:
                return
            foot = self._vertices(feet[[link]])
            self._link(foot, own)
        self._link(self._along[link, :2], foot, self._along[link, 2])

    def links(self) -> Links:
        """Those that keep the rules, priced."""
        table, tolls = np.concatenate(self._parts), np.concatenate(self._tolls)
        cells = np.unique(-1 - table[:, :2][table[:, :2] < 0])
        ends = np.where(
            table[:, :2] < 0, np.searchsorted(cells, -1 - table[:, :2]), table[:, :2] + len(cells)
        )
        vertices = as_points(self.places)
        points = np.vstack([self.grid.points(np.column_stack(np.divmod(cells, self.grid.columns))), vertices])
        figures = self._priced(points[ends[:, 0]], points[ends[:, 1]], table[:, 2], tolls)
        kept = np.isfinite(figures).all(axis=0) & (ends[:, 0] != ends[:, 1])
        ends, figures = np.vstack([ends[kept], ends[kept, ::-1]]), np.tile(figures[:, kept], 2)
        order = np.lexsort((figures[0] + figures[1], ends[:, 1], ends[:, 0]))
        return Links(points, len(cells), spatial.cKDTree(vertices), ends[order], *figures[:, order])

    def _priced(
        self, first: np.ndarray, last: np.ndarray, segment: np.ndarray, tolls: np.ndarray
    ) -> np.ndarray:
        """Rows of land cost, charges, money and ground factor. A link that breaks a rule is infinite."""
        overlay, starts, ends = self.overlay, as_complex(first), as_complex(last)
        ground, followed, crossed = overlay.ground, overlay.followed, overlay.crossed
        lengths, positions = np.abs(ends - starts), (self.grid.positions(first), self.grid.positions(last))
        costs = CostSurface(self.grid, ground.cost).segment_prices(*positions)
        money = (
            np.zeros(len(costs))
            if ground.money is None
            else CostSurface(self.grid, ground.money).segment_prices(*positions)
        )
        on_line = np.flatnonzero((segment >= 0) & np.isfinite(costs))
        costs[on_line] = followed.scores[segment[on_line]] * lengths[on_line]
        money[on_line] = followed.prices[segment[on_line]] * lengths[on_line]
        factors = 1 + tolls / np.maximum(lengths, _SAME_PLACE)
        costs *= factors
        factors[on_line] = 0
        hits = overlay.crossings(starts, ends)
        costs[hits.query[hits.angle < crossed.min_angles[hits.segment] - ANGLE_SLACK]] = np.inf
        costs[overlay.barriers.hits(starts, ends).query] = np.inf
        charges, fees = (
            np.bincount(hits.query, each[hits.segment], len(costs))
            for each in (crossed.scores, crossed.prices)
        )
        return np.array([costs, charges, money + fees, factors])

    def _is_open(self, places: np.ndarray) -> np.ndarray:
        return np.isfinite(values_under(self.grid, self.surface.cost, as_points(places)))

    def _vertices(self, places: np.ndarray) -> np.ndarray:
        self.places = np.append(self.places, places)
        return np.arange(len(self.places) - len(places), len(self.places))

    def _link(
        self, starts: np.ndarray, ends: np.ndarray, segments: np.ndarray | int = -1, toll: float = 0.0
    ) -> None:
        self._parts.append(np.column_stack(np.broadcast_arrays(starts, ends, segments)))
        self._tolls.append(np.full(len(self._parts[-1]), toll))
