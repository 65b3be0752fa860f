"""The plumes of many scenarios: read from disk where they were kept, and traced where not."""

from __future__ import annotations

import hashlib
import json
import os
import time
import zipfile
from collections.abc import Sequence
from contextlib import suppress
from functools import cached_property
from itertools import accumulate
from pathlib import Path

import numpy as np

from ..epanet.model import Model
from ..messages import tr
from ..progress import Progress
from ..scratch import scratch_file
from .effort import Load
from .flow_history import FlowHistory, record_flow_history
from .plumes import VERSION, Plumes, combined, gathered, traced
from .threat import Threat
from .workers import run_tasks

_BATCH = 64
_MOST_KEPT = 2 << 30  # bytes
_MOST_TIMED, _TIMING = 40, 0.3  # scenarios and seconds
_HANDLING = 1e-4  # s for a scenario, beside its tracing
_SUFFIX = ".plumes.npz"


def _name(scenarios: np.ndarray) -> bytes:
    return scenarios.astype("<i8").tobytes() + b"%d" % scenarios.shape[1]


class Ensemble:
    """`store` is the folder that keeps finished scenarios; None keeps none. `traced` counts the new ones."""

    def __init__(
        self, model: Model, threat: Threat, store: Path | None, scheduler: str, progress: Progress
    ) -> None:
        self._model, self._threat, self._store, self._scheduler, self._progress = (
            model,
            threat,
            store,
            scheduler,
            progress,
        )
        injected = threat.steps if threat.injection is None else threat.injection // threat.step
        self._starts = starts = [start // threat.step for start in threat.starts]
        source = (
            0 if threat.mass_rate else threat.concentration,
            threat.threshold,
            threat.mass_rate or 0,
            threat.decay,
        )
        self._settings = (threat.steps, injected, starts, *map(float, source))
        # Version 1 knew only an inert setpoint and mixed tanks. What it stored of those still holds.
        is_plain = not (threat.mass_rate or threat.decay or any(model.document.rows("MIX")))
        basis = (1, threat.step, self._settings[:5]) if is_plain else (VERSION, threat.step, self._settings)
        self._key = hashlib.sha256(model.document.content + repr(basis).encode()).digest()
        self._singles: dict[tuple[int, int], tuple[np.ndarray, np.ndarray, np.ndarray]] = {}
        self.traced = 0

    @cached_property
    def _flow_history(self) -> FlowHistory:
        return record_flow_history(self._model, self._threat, self._progress)

    def total_consumed(self) -> float:
        """The volume (m³) that all junctions draw in a scenario's time. It repeats EPANET's warnings."""
        if (kept := self._read(b"total", 2)) is None:
            before = len(self._progress.warnings)
            flow_history, steps = self._flow_history, self._threat.steps
            drawn = (
                np.maximum(flow_history.consumption[:, : flow_history.junctions], 0).sum(axis=1, dtype=float)
                * flow_history.lengths
            )
            total = np.mean(
                [
                    drawn[flow_history.firsts[start] : flow_history.firsts[start + steps]].sum()
                    for start in self._starts
                ]
            )
            self._write(
                b"total", kept := [np.array(total), np.array(json.dumps(self._progress.warnings[before:]))]
            )
        for warning in json.loads(str(kept[1])):
            self._progress.warn(warning)
        return float(kept[0])

    def load(self, scenarios: np.ndarray, progress: Progress) -> Load:
        """What these scenarios will cost, from timing a few, unless they have all been done before."""
        from .transport_kernel import trace

        progress.check()
        count = len(scenarios)
        if kept := self._read(b"reached" + _name(scenarios), 1):
            return Load(count, count * _HANDLING, float(kept[0]))
        given = self._flow_history, self._settings
        if not getattr(trace, "signatures", True):  # Compiling is not to be timed, nor to hold up Cancel.
            list(run_tasks(*given, [scenarios[:1]], "", progress))
        seconds, reached, end = [], [], time.monotonic() + _TIMING
        for row in np.random.default_rng(0).permutation(scenarios)[: min(count // 50 + 1, _MOST_TIMED)]:
            progress.check()
            began = time.perf_counter()
            plume = Plumes(*traced(VERSION, *given, row[None]))
            seconds.append(time.perf_counter() - began)
            reached.append((plume.arrivals <= self._threat.steps).sum())
            if len(row) == 3:  # Pairs are often combined, and greater numbers seldom.
                singles = Plumes(*traced(VERSION, *given, row[[[0, 1], [0, 2]],]))
                seconds[-1] *= combined([singles.of(0), singles.of(1)]) is None
            if time.monotonic() > end and len(seconds) > 4:
                break
        each = float(np.mean(seconds)) / (os.cpu_count() or 1) + _HANDLING
        return Load(count, count * each, count * float(np.mean(reached)))

    def plumes(self, scenarios: np.ndarray, progress: Progress) -> Plumes:
        """Asking for the single entries first lets those that do not meet be combined."""
        found = {}
        for index, (start, *entries) in enumerate(scenarios.tolist()):
            singles = [self._singles[start, entry] for entry in entries if (start, entry) in self._singles]
            if len(singles) == len(entries) and (plume := combined(singles)):
                found[index] = plume
            if index % 256 == 0:
                progress.check()
        rest = np.setdiff1d(np.arange(len(scenarios)), list(found))
        batches = [rest[first : first + _BATCH] for first in range(0, len(rest), _BATCH)]
        names = [_name(scenarios[batch]) for batch in batches]
        results = {
            at: Plumes(*kept)
            for at, (name, _) in enumerate(progress.quiet().each(names))
            if (kept := self._read(name, len(Plumes._fields)))
        }
        if missing := [at for at in range(len(batches)) if at not in results]:
            tasks = [scenarios[batches[at]] for at in missing]
            for done, result in run_tasks(
                self._flow_history, self._settings, tasks, self._scheduler, progress
            ):
                results[missing[done]] = result
                self._write(names[missing[done]], result)
                self.traced += len(tasks[done])
            self._prune()
        found.update(
            {
                index: results[at].of(row)
                for at, batch in enumerate(batches)
                for row, index in enumerate(batch.tolist())
            }
        )
        plumes = gathered([found[index] for index in range(len(scenarios))])
        self._write(b"reached" + _name(scenarios), [np.array((plumes.arrivals <= self._threat.steps).sum())])
        if scenarios.shape[1] == 2:
            self._singles = {
                (start, entry): plumes.of(index) for index, (start, entry) in enumerate(scenarios.tolist())
            }
        return plumes

    def _path(self, name: bytes) -> Path | None:
        return self._store and self._store / (hashlib.sha256(self._key + name).hexdigest()[:32] + _SUFFIX)

    def _read(self, name: bytes, count: int) -> list[np.ndarray] | None:
        """A file that is missing or damaged is only work to be done again."""
        if path := self._path(name):
            with suppress(OSError, ValueError, KeyError, EOFError, zipfile.BadZipFile), np.load(path) as file:
                arrays = [file[f"arr_{index}"] for index in range(count)]
                os.utime(path)
                return arrays
        return None

    def _write(self, name: bytes, arrays: Sequence[np.ndarray]) -> None:
        if path := self._path(name):
            try:
                path.parent.mkdir(parents=True, exist_ok=True)
                file = scratch_file(path.parent, _SUFFIX)
                np.savez(file, *arrays)
                os.replace(file, path)
            except OSError as error:
                self._progress.warn(
                    tr(
                        "Scenarios cannot be kept in {folder}: {cause}.",
                        folder=path.parent,
                        cause=error.strerror,
                    )
                )
                self._store = None

    def _prune(self) -> None:
        with suppress(OSError):
            files = [(path.stat(), path) for path in self._store.glob(f"*{_SUFFIX}")] if self._store else []
            files.sort(key=lambda each: -each[0].st_mtime)
            for (_, path), size in zip(files, accumulate(status.st_size for status, _ in files)):
                if size > _MOST_KEPT:
                    path.unlink()
