"""Arrays the size of a raster, of which a search may touch very little."""

from __future__ import annotations

import mmap
import sys
from contextlib import suppress

import numpy as np

_LARGE_PAGE_SHARE = 0.8  # keeps two cost distances of 8 bytes a cell under 16, even when both span every row
_LARGE_PAGE_BYTES = 1 << 29
_LEAST_MAPPED = 1 << 22  # bytes: below this, clearing used memory is faster than touching fresh pages


def zeroed(count: int, dtype: type, busy_at: int | None = None) -> np.ndarray:
    """Zeros that take up memory only where they are written.

    Around the index `busy_at`, Linux is asked for large pages, which make a cost distance about a quarter
    faster.
    """
    item = np.dtype(dtype).itemsize
    if sys.platform == "win32" or count * item < _LEAST_MAPPED:
        # Windows charges a copy-on-write view to its commit limit on top of the mapping. Plain zeros count
        # once, and are untouched until written too.
        return np.zeros(count, dtype)
    try:
        memory = mmap.mmap(-1, count * item, access=mmap.ACCESS_COPY)
    except OSError as error:
        raise MemoryError from error
    if busy_at is not None and hasattr(mmap, "MADV_HUGEPAGE"):
        length = min(int(_LARGE_PAGE_SHARE * len(memory)), _LARGE_PAGE_BYTES)
        start = min(max(int(busy_at) * item - length // 2, 0), len(memory) - length)
        with suppress(OSError):
            memory.madvise(mmap.MADV_HUGEPAGE, start - start % mmap.PAGESIZE, length)
    return np.frombuffer(memory, dtype)
