"""Contamination by EPANET's own water-quality run, and brute force over layouts. The tests use it too."""

from __future__ import annotations

import ctypes
import itertools
from collections.abc import Sequence

import numpy as np

from qanat.engine.epanet.document import read_document
from qanat.engine.epanet.model import Model, read_model
from qanat.engine.epanet.project import NodeValue, Project, Time
from qanat.engine.sensors.threat import Threat

_CHEMICAL, _MASS, _SETPOINT = 1, 1, 2


def contaminated(
    model: Model, threat: Threat, entries: Sequence[int], start: int = 0
) -> tuple[np.ndarray, np.ndarray]:
    """Each junction's step of arrival, which is past the last if it has none, and the volume drunk by each
    step.
    """
    document, count = model.document, int(model.is_junction.sum())
    inert = document.with_lines({number: b"" for number, _ in document.rows("REAC", "SOUR", "QUAL")})
    arrivals, consumed = np.full(count, threat.steps + 1), np.zeros(threat.steps + 1)
    kind, strength = (
        (_MASS, 60_000 * threat.mass_rate) if threat.mass_rate else (_SETPOINT, threat.concentration)
    )
    reactions = b"[REACTIONS]\nGlobal Bulk %.12f\n" % (-86_400 * threat.decay)
    with Project(reactions + inert.content) as project:
        project.call("EN_setqualtype", _CHEMICAL, b"X", b"mg/L", b"")
        project.set_time(Time.DURATION, threat.horizon)
        for which in (Time.REPORT_STEP, Time.HYDRAULIC_STEP, Time.QUALITY_STEP):
            project.set_time(which, threat.step)
        project.start()
        project.call("EN_openQ")
        project.call("EN_initQ", 0)
        clock, length, drawn = ctypes.c_long(), ctypes.c_long(1), np.zeros(count)
        while length.value:
            project.call("EN_runH", ctypes.byref(clock))
            project.call("EN_runQ", ctypes.byref(clock))
            step, beyond = divmod(clock.value - start, threat.step)
            if not beyond:
                if 0 < step <= threat.steps:
                    is_bad = project.node_values(NodeValue.QUALITY)[:count] >= threat.threshold
                    arrivals[is_bad], consumed[step] = np.minimum(arrivals[is_bad], step), drawn[is_bad].sum()
                drawn[:] = 0
            is_on = 0 <= clock.value - start < (threat.injection or threat.horizon)
            for entry in entries:
                project.put("EN_setnodevalue", entry + 1, NodeValue.SOURCE_TYPE, value=kind)
                project.put("EN_setnodevalue", entry + 1, NodeValue.SOURCE_QUALITY, value=strength * is_on)
            demands = np.maximum(project.node_values(NodeValue.DEMAND)[:count], 0) * model.units.flow
            project.call("EN_nextH", ctypes.byref(length))
            project.call("EN_nextQ", ctypes.byref(ctypes.c_long()))
            drawn += demands * length.value
        project.call("EN_closeQ")
    return arrivals, consumed.cumsum()


def every_layout(
    runs: Sequence[tuple[np.ndarray, np.ndarray]], size: int, delay: int = 0
) -> tuple[np.ndarray, dict[str, np.ndarray]]:
    """All layouts of `size` junctions, and the objectives of each. `delay` is in steps."""
    arrivals, consumed = map(np.array, zip(*runs))
    steps, scenarios = consumed.shape[1] - 1, np.arange(len(runs))[:, None]
    layouts = np.array(list(itertools.combinations(range(arrivals.shape[1]), size)))
    detected = arrivals.astype(np.int16)[:, layouts].min(axis=2)
    stopped = np.minimum(detected + delay, steps)
    junctions = (arrivals[:, :, None] <= np.arange(steps + 1)).sum(axis=1)[scenarios, stopped]
    volumes = consumed[scenarios, stopped]
    return layouts, {
        "AN": junctions.mean(axis=0),
        "MN": junctions.max(axis=0),
        "AV": volumes.mean(axis=0),
        "MV": volumes.max(axis=0),
        "DS": 100 * (detected > steps).mean(axis=0),
    }


def tied(layouts: np.ndarray, values: np.ndarray) -> list[list[int]]:
    return layouts[values <= values.min() * (1 + 1e-7)].tolist()


def with_mixing(model: Model, mixing: str) -> Model:
    """Every tank follows this model, such as `FIFO` or `2COMP 0.2`."""
    document = model.document
    rows = "".join(f"{words[0].decode()} {mixing}\n" for _, words in document.rows("TANK"))
    content = document.with_lines({number: b"" for number, _ in document.rows("MIX")}).content
    at = content.upper().find(b"[END]") % (len(content) + 1)
    return read_model(
        read_document(content[:at] + f"\n[MIXING]\n{rows}".encode() + content[at:], document.name)
    )
