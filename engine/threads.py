"""Independent pieces of work on all cores. The compiled kernels release the interpreter while they run."""

from __future__ import annotations

import os
import threading
from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor, wait
from typing import Callable, TypeVar

from .progress import Progress

T = TypeVar("T")
R = TypeVar("R")
THREADS = min(len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1, 8)
_POLL = 0.1  # s
_inside = threading.local()


def side_by_side(work: Callable[[T, Progress], R], items: Sequence[T], progress: Progress) -> list[R]:
    """The results, messages and first error are those of working through `items` in order.

    Only the calling thread reports to `progress`.
    """
    if THREADS == 1 or len(items) < 2 or getattr(_inside, "is_worker", False):
        return [work(item, part) for item, part in progress.each(items)]
    done, stop = [0.0] * len(items), threading.Event()
    said: list[list[tuple[Callable[[str], None], str]]] = [[] for _ in items]

    def run(index: int) -> R:
        _inside.is_worker = True
        own = Progress(
            lambda fraction: done.__setitem__(index, fraction),
            lambda message: said[index].append((progress.info, message)),
            lambda message: said[index].append((progress.warn, message)),
            stop.is_set,
        )
        own.check()
        result, done[index] = work(items[index], own), 1.0
        return result

    results, shown = [], 0.0
    with ThreadPoolExecutor(min(THREADS, len(items))) as pool:
        try:
            for index, future in enumerate([pool.submit(run, index) for index in range(len(items))]):
                while True:
                    shown = max(shown, sum(done) / len(done))
                    progress.update(shown)
                    if wait([future], _POLL).done:
                        break
                for say, message in said[index]:
                    say(message)
                results.append(future.result())
        finally:
            stop.set()
    return results
