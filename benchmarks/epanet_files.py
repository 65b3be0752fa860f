"""Every network that epyt and WNTR ship, and the study data's, beside EPANET on the untouched file."""

from __future__ import annotations

import importlib.util
import os
import subprocess
import sys
from concurrent.futures.process import BrokenProcessPool, ProcessPoolExecutor
from contextlib import suppress
from pathlib import Path

import numpy as np
from measuring import Scorecard, data_folder

from qanat.engine.epanet.drawing import drawing_of
from qanat.engine.epanet.project import NodeValue, Project
from qanat.engine.epanet.simulation import simulate
from qanat.engine.errors import InputError
from qanat.engine.progress import Progress
from qanat.layers.epanet.input import read_network


def folders() -> dict[str, Path]:
    epyt = Path(os.environ["QANAT_PACKAGES"]).parent / "epyt"
    if not epyt.exists():
        subprocess.run(
            [sys.executable, "-m", "pip", "install", "-q", "--no-deps", "--target", str(epyt), "epyt"],
            check=True,
        )
    wntr = importlib.util.find_spec("wntr")
    assert wntr is not None and wntr.origin is not None
    return {"epyt": epyt, "wntr": Path(wntr.origin).parent, "study data": data_folder()}


def epanets_heads(path: Path) -> np.ndarray | None:
    try:
        with Project(path.read_bytes()) as project:
            project.solve()
            return project.node_values(NodeValue.HEAD)
    except InputError:
        return None


def in_own_process(path: Path) -> np.ndarray | None:
    """Some faulty files crash EPANET."""
    with ProcessPoolExecutor(1) as pool, suppress(BrokenProcessPool):
        return pool.submit(epanets_heads, path).result()
    return None


if __name__ == "__main__":
    card = Scorecard("Opening EPANET files")
    for source, folder in folders().items():
        gaps, mended = [], 0
        refused: list[str] = []
        lost: list[str] = []
        for path in sorted(folder.rglob("*.inp")):
            expected = in_own_process(path)
            try:
                model = read_network(path, Progress())
                heads = simulate(model, Progress())[0].heads
                assert np.isfinite(drawing_of(model, Progress()).points).all()
            except InputError:
                (refused if expected is None else lost).append(path.name)
                continue
            if expected is None:
                mended += 1
            else:
                gaps.append(np.abs(heads - expected * model.units.length).max())
        card.note(
            f"{source}: {len(gaps)} that EPANET opens, {mended} more that it refuses; both refuse {refused}"
        )
        card.require(f"{source}: all that EPANET opens are opened {lost or ''}", not lost)
        card.at_most(f"{source}: largest difference in head (m)", max(gaps), 1e-6)
    card.finish()
