"""Ground heights in metres, from a DEM as people bring it."""

from __future__ import annotations

import copy
import os
import threading
from collections import OrderedDict
from dataclasses import dataclass, field
from pathlib import Path
from typing import Callable

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsRasterLayer

from ...engine.errors import InputError
from ...engine.messages import tr
from ...engine.progress import Progress
from .border import Border, find_border
from .files import by_tile
from .map_grid import TILE, MapGrid, Window, blocks, clipped, grown, within
from .projections import crs_or_fallback
from .resampling import Resampler
from .source import UNDECLARED_NO_DATA, RasterSource
from .voids import REACH, mended

_FOOT = 0.3048
_HIGHEST_GROUND = 9000.0  # m
_CACHED_TILES = 256

_LEAST_SPACING = 10.0  # m


@dataclass
class _BorderSearch:
    """Made once for a DEM and its twins."""

    lock: threading.Lock = field(default_factory=threading.Lock)
    is_done: bool = False
    border: Border | None = None
    faults: dict[str, str] = field(default_factory=dict)


class Dem:
    """A DEM that is read only where it is asked for. It writes nothing, so `scratch` stays unused."""

    def __init__(
        self,
        layer: QgsRasterLayer,
        *,
        feet: bool = False,
        keep_border: bool = False,
        fallback_crs: QgsCoordinateReferenceSystem | None = None,
        scratch: Path | None = None,
        progress: Progress,
        band: int = 1,
    ) -> None:
        self.source = source = RasterSource(layer, band)
        source.crs = crs_or_fallback(source.name, source.crs, source.extent, fallback_crs, progress)
        self._identity = _identity(layer, band)
        self.keep_border = keep_border
        self.unit = _height_unit(source, feet, progress)
        self._faults: dict[str, str] = {}
        self._border_search = _BorderSearch()
        self._progress = progress
        self._lock = threading.RLock()
        self._tiles: OrderedDict[tuple[int, int], np.ndarray] = OrderedDict()

    def twin(self, faults: dict[str, str], progress: Progress) -> Dem:
        """The same DEM for another thread. It notes in `faults` what it meets, as `tell` takes it."""
        twin = copy.copy(self)
        twin.source, twin._faults, twin._progress = self.source.twin(), faults, progress
        twin._lock, twin._tiles = threading.RLock(), OrderedDict()
        return twin

    def is_in(self, layer: QgsRasterLayer, band: int) -> bool:
        return self._identity == _identity(layer, band)

    def tell(self, kind: str, message: str) -> None:
        """Warn of the first fault of each kind."""
        if kind not in self._faults:
            self._faults[kind] = message
            self._progress.warn(message)

    def on_grid(self, map_grid: MapGrid) -> np.ndarray:
        """Heights (m) as float32; NaN where there is no data."""
        heights = np.empty(map_grid.grid.shape, np.float32)
        resampler = Resampler(self.source, self.read, self._progress)
        for window in blocks(map_grid.grid.shape, self._progress.quiet()):
            with self._lock:
                heights[window] = resampler.smooth(map_grid.window(*window))
        return heights

    def heights(self, points: np.ndarray, crs: QgsCoordinateReferenceSystem) -> np.ndarray:
        """Heights (m) at (n, 2) points, bilinear between the DEM's cells; NaN on a cell with no data."""
        points = np.asarray(points, dtype=float).reshape(-1, 2)
        heights = np.full(len(points), np.nan)
        with self._lock:
            positions = self.source.pixels(points, crs)[:, ::-1]
            inside = np.flatnonzero(((positions >= 0) & (positions <= self.source.shape)).all(axis=1))
            cells = np.minimum(positions[inside].astype(int), np.subtract(self.source.shape, 1))
            for corner, members in by_tile(cells):
                chosen = inside[members]
                offsets = positions[chosen] - cells[members] - 0.5
                heights[chosen] = _bilinear(self._tile(corner), cells[members] - corner + 1, offsets)
        return heights

    def profile_spacing(self, x: float, y: float, crs: QgsCoordinateReferenceSystem) -> float:
        """The metres between samples of the ground along a line: half a cell, within reason."""
        return max(_LEAST_SPACING, self.cell_size(x, y, crs) / 2)

    def cell_size(self, x: float, y: float, crs: QgsCoordinateReferenceSystem) -> float:
        """The shorter side of the DEM's cells at this point, in the units of `crs`."""
        with self._lock:
            here, *beside = self.source.pixels(np.array([[x, y], [x + 1, y], [x, y + 1]], dtype=float), crs)
        return float(1 / np.hypot(*(np.array(beside) - here)).max())

    def read(self, window: Window) -> np.ndarray:
        """Heights (m) of the DEM's own cells."""
        with self._lock:
            heights, inside = self._inside_border(window), clipped(window, self.source.shape)
            if not self.keep_border and not (np.abs(heights[within(inside, window)]) > 0).all():
                heights[within(inside, window)] = self._without_voids(inside)
        return heights

    def _inside_border(self, window: Window) -> np.ndarray:
        values = self._without_fillers(window)
        if not self.keep_border and (values == 0).any() and (border := self._border()) is not None:
            values[border.covers(window, values)] = np.nan
        return (values * self.unit).astype(np.float32, copy=False)

    def _without_voids(self, window: Window) -> np.ndarray:
        around = clipped(grown(window, REACH), self.source.shape)
        voids, inner = mended(self._inside_border(around)), within(window, around)
        for kind, cells in (("bridged", voids.bridged[inner]), ("sunken", voids.sunken[inner])):
            if kind not in self._faults and cells.any():
                row, column = np.argwhere(cells)[np.count_nonzero(cells) // 2]
                x, y = self.source.points(np.array([window[1].start + column, window[0].start + row]) + 0.5)
                self.tell(kind, _about_void(kind, self.source.name, f"x = {x:.8g}, y = {y:.8g}"))
        return voids.heights[inner]

    def _without_fillers(
        self, window: Window, tell: Callable[[str, str], object] | None = None
    ) -> np.ndarray:
        values = self.source.read(window)
        filler = (values == UNDECLARED_NO_DATA) | (np.abs(values) > _HIGHEST_GROUND / self.unit)
        if filler.any():
            (tell or self.tell)(
                "filler",
                tr(
                    "The DEM '{name}' has cells of -9999, or more than 9,000 m from sea level, that are not "
                    "declared as NoData. They are treated as NoData.",
                    name=self.source.name,
                ),
            )
            values[filler] = np.nan
        return values

    def _border(self) -> Border | None:
        """Finding it takes a pass over the file, so that waits until a height of exactly 0 is met."""
        search, (rows, columns) = self._border_search, self.source.shape
        with search.lock:
            if not search.is_done:
                search.border = find_border(
                    lambda window: self._without_fillers(window, search.faults.setdefault),
                    self.source.shape,
                    self._progress.quiet(),
                )
                search.is_done = True
        self.source.count_as_read((slice(0, rows), slice(0, columns)))
        for fault in search.faults.items():
            self.tell(*fault)
        if search.border is not None:
            message = tr(
                "The DEM '{name}' has a border of 0 ({share:.0%} of its cells) that is not declared as "
                "NoData. It is treated as NoData. If it is real ground, turn on KEEP_DEM_BORDER.",
                name=self.source.name,
                share=search.border.share,
            )
            self.tell("border", message)
        return search.border

    def _tile(self, corner: tuple[int, int]) -> np.ndarray:
        """A tile with one more cell on each side."""
        if corner not in self._tiles:
            self._progress.check()
            rows, columns = (slice(start - 1, start + TILE + 1) for start in corner)
            self._tiles[corner] = self.read((rows, columns))
            if len(self._tiles) > _CACHED_TILES:
                self._tiles.popitem(last=False)
        self._tiles.move_to_end(corner)
        return self._tiles[corner]


def _height_unit(source: RasterSource, feet: bool, progress: Progress) -> float:
    """Metres to a unit. The user's word outranks the file's."""
    if source.is_picture:
        raise InputError(
            tr(
                "The DEM '{name}' is a picture: it holds colours, and no heights. Use the file of heights "
                "that it was drawn from. In QGIS, export 'Raw data', and not 'Rendered image'.",
                name=source.name,
            )
        )
    if source.is_bytes:
        progress.warn(
            tr(
                "The DEM '{name}' can hold only 0 to 255. Check that it is heights, and no shaded picture.",
                name=source.name,
            )
        )
    stated = source.height_unit() or 1.0
    unit = _FOOT if feet and abs(stated - _FOOT) > 1e-3 else stated
    if unit != 1 and not feet:
        progress.info(
            tr("The heights of '{name}' are in units of {unit:.6g} m.", name=source.name, unit=unit)
        )
    return unit


def _identity(layer: QgsRasterLayer, band: int) -> tuple[str, int]:
    """The same for one band of one file, however its path is spelt."""
    source = layer.source()
    return os.path.normcase(os.path.realpath(source)) if os.path.exists(source) else source, band


def _about_void(kind: str, name: str, place: str) -> str:
    if kind == "bridged":
        return tr(
            "The DEM '{name}' has a narrow gap, of zeros or NoData, at {place}. Such seams and voids are "
            "bridged from the ground on either side. To keep them, turn on KEEP_DEM_BORDER.",
            name=name,
            place=place,
        )
    return tr(
        "The DEM '{name}' drops to a wide patch of 0 at {place}. Such patches are treated as NoData. If "
        "they are real ground, turn on KEEP_DEM_BORDER.",
        name=name,
        place=place,
    )


def _bilinear(tile: np.ndarray, cells: np.ndarray, offsets: np.ndarray) -> np.ndarray:
    """Values at `offsets` from the centres of `cells`, from those of the four neighbours that have data."""
    (row, column), (down, across) = cells.T, np.abs(offsets).T
    next_row, next_column = (cells + np.where(offsets < 0, -1, 1)).T
    values = tile[[row, row, next_row, next_row], [column, next_column, column, next_column]].astype(float)
    weights = np.array([(1 - down) * (1 - across), (1 - down) * across, down * (1 - across), down * across])
    weights[1:] *= ~np.isnan(values[1:])
    values[1:] = np.nan_to_num(values[1:])
    return (values * weights).sum(axis=0) / weights.sum(axis=0)
