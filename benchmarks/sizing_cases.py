"""The published pipe-sizing problems, and how a front is scored against their reference fronts."""

from __future__ import annotations

import csv
import math
from pathlib import Path

import numpy as np
from measuring import data_folder
from scipy.sparse.csgraph import minimum_spanning_tree

from qanat.engine import pareto
from qanat.engine.epanet.document import read_document
from qanat.engine.epanet.model import Model, read_model
from qanat.engine.hydraulics.catalogue import PipeType
from qanat.engine.progress import Progress
from qanat.engine.sizing.brief import Brief, FixedPipe

# The least pressure and the greatest velocity.
LIMITS = {
    "two-loop": (30, math.inf),
    "hanoi": (30, math.inf),
    "new-york-tunnels": (0, math.inf),
    "blacksburg": (30, 2),
    "fossolo": (40, 1),
    "balerma": (20, math.inf),
    "exeter": (20, math.inf),
}


def rows(path: Path) -> list[dict[str, str]]:
    return list(csv.DictReader(path.read_text().splitlines())) if path.exists() else []


def case(name: str) -> tuple[Model, Brief]:
    folder = data_folder() / "sizing" / name
    catalogues: dict[str, tuple[PipeType, ...]] = {}
    for row in rows(folder / "catalogue.csv"):
        size, group = row["diameter_mm"], row.get("group", "")
        pipe = PipeType(size, float(size) / 1000, float(row["cost_per_m"]), float(row["roughness"]))
        catalogues[group] = (*catalogues.get(group, ()), pipe)
    brief = Brief(
        next(iter(catalogues.values())),
        group_catalogues={group: pipes for group, pipes in catalogues.items() if group},
        pipe_groups={row["pipe"]: row["group"] for row in rows(folder / "pipe_groups.csv")},
        demand_nodes_only=name == "exeter",
        min_pressure=LIMITS[name][0],
        max_velocity=LIMITS[name][1],
        node_limits={
            row["node"]: (float(row["min_pressure_m"]), float(row.get("max_pressure_m", "inf")))
            for row in rows(folder / "node_limits.csv")
        },
        fixed_pipes={
            row["pipe"]: FixedPipe(float(row["diameter_mm"]) / 1000, existing=False)
            if "diameter_mm" in row
            else FixedPipe()
            for row in rows(folder / "fixed_pipes.csv")
        },
    )
    return read_model(read_document((folder / "network.inp").read_bytes(), name, Progress())), brief


def reference(name: str) -> np.ndarray:
    """Cost and the negative of resilience."""
    return np.loadtxt(data_folder() / "sizing" / name / "front.csv", delimiter=",", skiprows=1) * [1, -1]


def hypervolume_share(points: np.ndarray, name: str) -> float:
    return share_of(points, reference(name))


def share_of(points: np.ndarray, known: np.ndarray) -> float:
    low, span = known.min(axis=0), np.ptp(known, axis=0)
    ours, theirs = (pareto.hypervolume((each - low) / span, (1.1, 1.1)) for each in (points, known))
    return ours / theirs


def beating(points: np.ndarray, name: str) -> int:
    """How many designs no reference design matches, allowing for the rounding of the reference."""
    known = reference(name) * [1 - 1e-5, 1] - [0, 2e-5]
    return int(np.sum(~np.any(np.all(known[None] <= points[:, None], axis=2), axis=1)))


def three_sources(seed: int) -> tuple[Model, Brief]:
    """An invented town of 68 junctions and 99 pipes, fed from three levels, with limits on velocity too."""
    random = np.random.default_rng(seed)
    places = np.array(list(np.ndindex(4, 17))) * [450, 350] + random.uniform(-150, 150, (68, 2))
    apart = np.hypot(*(places[:, None] - places).T)
    tree = set(zip(*minimum_spanning_tree(np.triu(apart)).nonzero()))
    others = sorted(set(zip(*np.nonzero(np.triu(apart < 600, 1)))) - tree)
    pairs = sorted(tree) + [others[at] for at in random.choice(len(others), 27, replace=False)]
    levels, demands = random.uniform(1, 8, 68) + places[:, 0] / 70, random.exponential(7, 68)
    links = [(f"J{a}", f"J{b}", apart[a, b] * random.uniform(1, 1.6)) for a, b in pairs]
    feeds = (("R0", 52), ("R1", 59), ("R1", 60), ("R2", 66), ("R2", 50))
    links += [(source, f"J{node}", random.uniform(100, 1500)) for source, node in feeds]
    lines = [
        *("[JUNCTIONS]", *(f"J{node} {levels[node]:.1f} {demands[node]:.2f}" for node in range(68))),
        *("[RESERVOIRS]", "R0 57", "R1 53", "R2 55", "[PIPES]"),
        *(f"P{link} {a} {b} {length:.0f} 300 130" for link, (a, b, length) in enumerate(links)),
        *("[OPTIONS]", "Units LPS", "Accuracy 0.00001"),
    ]
    sizes = (100, 125, 150, 200, 250, 300, 350, 400, 450, 500, 600, 700, 800)
    catalogue = tuple(PipeType(str(size), size / 1000, 12 + size**1.45 / 42, 130) for size in sizes)
    model = read_model(read_document("\n".join(lines).encode(), "three-sources", Progress()))
    return model, Brief(catalogue, min_pressure=20, max_velocity=2)
