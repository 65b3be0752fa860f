"""The national gas design's pressures, solved again by pandapipes."""

from __future__ import annotations

import csv
import json
import subprocess
import tempfile
from dataclasses import asdict
from pathlib import Path
from typing import Any

import numpy as np
from measuring import Scorecard, own_environment, results_in, run_algorithm

from qanat.engine.gas.case import Gas

EXAMPLE = Path(__file__).resolve().parents[1] / "resources" / "examples" / "iran-gas"
TABLES = ("PIPES", "STATIONS", "PRESSURES")
VISCOSITY, ROUGHNESS = 1.2e-5, 0.046  # Pa s, and mm of commercial steel
Rows = list[dict[str, str]]


def designed(card: Scorecard) -> list[Rows]:
    with tempfile.TemporaryDirectory() as name:
        run_algorithm(
            "designgas",
            folder := Path(name),
            NODES=EXAMPLE / "nodes.geojson",
            CATALOGUE=EXAMPLE / "catalogue.csv",
            **{table: f"{table}.csv" for table in TABLES},
        )
        card.note(f"Build cost {results_in(folder)['BUILD_COST']:,.0f}")
        texts = [(folder / f"{table}.csv").read_text(encoding="utf-8-sig") for table in TABLES]
    return [list(csv.DictReader(text.splitlines())) for text in texts]


def network(pipes: Rows, stations: Rows, nodes: Rows, burns: bool) -> tuple[dict[str, Any], list[float]]:
    """The peer's case from the output layers, and our pressure at each of its junctions."""
    nodes = [node for node in nodes if node["period"] == pipes[0]["period"]]
    inlets = {row["name"]: at for at, row in enumerate(nodes + stations)}
    outlets = inlets | {row["name"]: len(inlets) + at for at, row in enumerate(stations)}
    ours = [float(node["pressure_bar"]) for node in nodes]
    ours += [float(row[side]) for side in ("inlet_bar", "outlet_bar") for row in stations]
    taken = [float(node["demand_mcmd"]) for node in nodes]
    taken += [burns * float(row["fuel_mcmd"]) for row in stations] + [0.0] * len(stations)
    source = int(np.argmax([float(node["supply_mcmd"]) for node in nodes]))
    sides = [(inlets[row["name"]], outlets[row["name"]]) for row in stations]
    return {
        "gas": asdict(Gas()),
        "taken": taken,
        "source": source,
        "bar": ours[source],
        "pipes": [
            (
                outlets[row["from_name"]],
                inlets[row["to_name"]],
                *map(float, (row["length_km"], row["diameter_mm"])),
            )
            for row in pipes
        ],
        "stations": [(inlet, outlet, ours[outlet]) for inlet, outlet in sides],
    }, ours


if __name__ == "__main__":
    card = Scorecard("Gas pressures against pandapipes")
    python, environment = own_environment("pandapipes", "pandapipes==0.16.0")
    pipes, stations, nodes = designed(card)
    (plain, ours), (burning, _) = (network(pipes, stations, nodes, burns) for burns in (False, True))
    cases = {
        "the same friction factor": plain | {"viscosity": 1e-9, "roughness": 0},
        "and the fuel drawn at each station": burning | {"viscosity": 1e-9, "roughness": 0},
        "Colebrook's friction in steel, no fuel": plain | {"viscosity": VISCOSITY, "roughness": ROUGHNESS},
    }
    done = subprocess.run(
        [python, Path(__file__).with_name("pandapipes_peer.py")],
        input=json.dumps(list(cases.values())),
        env=environment,
        stdout=subprocess.PIPE,
        text=True,
        check=True,
    )
    found = np.array(json.loads(done.stdout.splitlines()[-1]))
    for name, theirs in zip(cases, found):
        errors = theirs - ours
        card.note(f"{name}: {errors.min():+.3f} to {errors.max():+.3f} bar, least {theirs.min():.2f} bar")
    card.at_most(f"the largest difference at {len(ours)} places (bar)", np.abs(found[0] - ours).max(), 0.5)
    card.finish()
