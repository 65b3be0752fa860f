"""Running the scenarios' tasks on local threads, or on a Dask cluster."""

from __future__ import annotations

import importlib
import os
import time
from collections.abc import Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from typing import Any

import numpy as np

from ..errors import InputError
from ..messages import tr
from ..progress import Progress
from .flow_history import FlowHistory
from .plumes import VERSION, Plumes, traced

_CONNECTING, _WITHOUT_WORKERS = 10, 60  # s


def run_tasks(
    flow_history: FlowHistory,
    settings: Sequence[Any],
    batches: Sequence[np.ndarray],
    scheduler: str,
    progress: Progress,
) -> Iterator[tuple[int, Plumes]]:
    """Each batch's index and result, as it is finished. Only with a `scheduler` is the network used."""
    if scheduler:
        yield from _on_cluster(tuple(flow_history), settings, batches, scheduler, progress)
        return
    pool = ThreadPoolExecutor(os.cpu_count())
    try:
        yield from _finished(
            [pool.submit(traced, VERSION, flow_history, settings, batch) for batch in batches], progress
        )
    finally:
        pool.shutdown(wait=False, cancel_futures=True)


def _finished(futures: Sequence[Any], progress: Progress, watch: Any = bool) -> Iterator[tuple[int, Plumes]]:
    pending = dict(enumerate(futures))
    while pending:
        for index in [index for index, future in pending.items() if future.done()]:
            yield index, Plumes(*pending.pop(index).result())
            progress.check()
        progress.update(1 - len(pending) / len(futures))
        watch()
        time.sleep(0.01)


def _on_cluster(
    flow_history: tuple[Any, ...],
    settings: Sequence[Any],
    batches: Sequence[np.ndarray],
    scheduler: str,
    progress: Progress,
) -> Iterator[tuple[int, Plumes]]:
    def task(*arguments: Any) -> Any:
        # Sent by value, since the plugin's folder need not be called what the workers' package is.
        return importlib.import_module("qanat.engine.sensors.plumes").traced(*arguments)

    try:
        distributed = importlib.import_module("distributed")
    except ImportError as error:
        raise InputError(
            tr(
                "A scheduler needs the Python package distributed. Run qanat:installdependencies with "
                "DASK=true, and the cluster's version as DASK_VERSION."
            )
        ) from error
    checked = seen = time.monotonic()

    def watch() -> None:
        nonlocal checked, seen
        if time.monotonic() > checked + 1:
            checked = time.monotonic()
            seen = checked if client.nthreads() else seen
            if checked > seen + _WITHOUT_WORKERS:
                raise OSError(tr("it has had no workers for {seconds} s", seconds=_WITHOUT_WORKERS))

    try:
        with distributed.Client(scheduler, timeout=_CONNECTING, set_as_default=False) as client:
            # As a task's result, and not scattered, it is made again if its worker dies.
            shared = client.submit(tuple, list(flow_history), pure=False)
            futures = [client.submit(task, VERSION, shared, settings, batch, pure=False) for batch in batches]
            yield from _finished(futures, progress, watch)
    except (
        OSError,
        ValueError,
        ImportError,
        RuntimeError,
        distributed.KilledWorker,
        distributed.CancelledError,
    ) as error:
        raise InputError(
            tr(
                "The cluster at {address} failed: {cause}. Check the address, and that each worker has this "
                "version of Qanat's engine. Finished scenarios are kept.",
                address=scheduler,
                cause=error,
            )
        ) from error
