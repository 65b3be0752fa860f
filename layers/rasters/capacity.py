"""Refusing a grid that this machine cannot hold, before any work is done."""

from __future__ import annotations

import ctypes
import math
import os
import shutil
import sys
from contextlib import suppress
from pathlib import Path

from qgis.core import QgsProcessingUtils

from ...engine.errors import InputError
from ...engine.grid import Grid
from ...engine.messages import tr
from .map_grid import MapGrid

_DISK_BYTES_PER_CELL = 12.0  # a distance raster in the making, its scores and the costs


def check_memory(
    grid: Grid | MapGrid, bytes_per_cell: float, disk_bytes_per_cell: float = _DISK_BYTES_PER_CELL
) -> None:
    """Raise an `InputError` that gives the cell size that would fit, if memory or disk is too small."""
    grid = grid.grid if isinstance(grid, MapGrid) else grid
    cells = float(grid.rows) * grid.columns
    folder = QgsProcessingUtils.tempFolder()
    limits = [
        (cells * bytes_per_cell, free_memory(), tr("memory")),
        (cells * disk_bytes_per_cell, shutil.disk_usage(folder).free, tr("disk in {folder}", folder=folder)),
    ]
    needed, free, resource = max(limits, key=lambda limit: limit[0] / max(limit[1], 1))
    if needed > free:
        # What is free changes from one run to the next, so the advice leaves some room.
        size = grid.cell_size * math.sqrt(1.2 * needed / max(free, 1))
        digit = 10 ** (math.floor(math.log10(size)) - 1)
        raise InputError(
            tr(
                "A grid of {columns:,} by {rows:,} cells of {cell_size:g} m needs {needed:,.1f} GB of "
                "{resource}, and {free:,.1f} GB is free. A cell size of {fitting:g} m would fit; so would a "
                "smaller extent.",
                columns=grid.columns,
                rows=grid.rows,
                cell_size=grid.cell_size,
                needed=needed / 1e9,
                resource=resource,
                free=free / 1e9,
                fitting=math.ceil(size / digit) * digit,
            )
        )


def free_memory() -> float:
    """Bytes that can be taken without swapping."""
    if sys.platform == "win32":
        # MEMORYSTATUSEX: its own length and the load, then the total and the available of physical
        # memory and of the commit limit, to which even untouched zeros are charged.
        status = (ctypes.c_uint64 * 8)(64)
        return min(status[2], status[4]) if ctypes.windll.kernel32.GlobalMemoryStatusEx(status) else math.inf
    try:
        available = 1024 * _figures(Path("/proc/meminfo"))["MemAvailable:"]
    except (OSError, KeyError):
        # macOS fills idle memory with caches, and gives them up on demand.
        return 0.7 * os.sysconf("SC_PHYS_PAGES") * os.sysconf("SC_PAGE_SIZE")
    return min(available, _free_in_container())


def _free_in_container() -> float:
    for folder, limit, used in [
        (Path("/sys/fs/cgroup"), "memory.max", "anon"),
        (Path("/sys/fs/cgroup/memory"), "memory.limit_in_bytes", "total_rss"),
    ]:
        with suppress(OSError, ValueError, KeyError):
            return int((folder / limit).read_text("ascii")) - _figures(folder / "memory.stat")[used]
    return math.inf


def _figures(path: Path) -> dict[str, int]:
    return {name: int(value) for name, value, *_ in map(str.split, path.read_text("ascii").splitlines())}
