"""What of a raster a piece of work has read, so that a later run can tell whether that has changed."""

from __future__ import annotations

import os
import threading
from contextlib import suppress

from ...engine.errors import InputError
from ...engine.progress import Progress
from ..reuse.keys import digest_of
from .map_grid import MapGrid, Window, blocks, clipped, shape_of
from .projections import points_over
from .source import RasterSource


class RasterContent:
    """Digests of the values themselves, so side files, mosaics and NoData set in QGIS all count.

    It has `source` to itself, and any thread may ask it.
    """

    def __init__(self, source: RasterSource, map_grid: MapGrid) -> None:
        placed = source.pixels(points_over(map_grid.extent, 3), map_grid.crs)
        self.frame = source.name, source.crs, source.origin, source.axes, source.shape, placed
        self._source, self._files = source, source.files
        self._stamps = self._stamps_now()
        self._lock = threading.Lock()
        self._digests: dict[str, str] = {}

    def digest(self, window: Window, progress: Progress) -> str | None:
        """None if the window cannot be read, or the raster was written to during this run."""
        window = clipped(window, self._source.shape)
        with self._lock, suppress(InputError):
            if str(window) not in self._digests:
                top, left = (span.start for span in window)
                parts = [
                    (
                        slice(top + rows.start, top + rows.stop),
                        slice(left + columns.start, left + columns.stop),
                    )
                    for rows, columns in blocks(shape_of(window), Progress())
                ]
                digests = [digest_of(self._source.read(part)) for part, _ in progress.quiet().each(parts)]
                self._digests[str(window)] = digest_of(window, digests)
            return self._digests[str(window)] if self._stamps_now() == self._stamps else None
        return None

    def _stamps_now(self) -> list[tuple[int, int]]:
        stamps = []
        for file in self._files:
            with suppress(OSError):
                status = os.stat(file)
                stamps.append((status.st_size, status.st_mtime_ns))
        return stamps
