"""Placing sensors. Arguments may pick `poulakis`, `Net3`, `ky4`, `bwsn`, `threats` or `entries`."""

from __future__ import annotations

import csv
import importlib.util
import json
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import numpy as np
from measuring import Scorecard, data_folder, fastest, own_environment, run_algorithm
from plain_epanet import contaminated, every_layout, tied, with_mixing

from qanat.engine.epanet.document import read_document
from qanat.engine.epanet.model import read_model
from qanat.engine.progress import Progress
from qanat.engine.sensors.exposure import exposure_of
from qanat.engine.sensors.study import Request, SensorStudy, place_sensors
from qanat.engine.sensors.threat import Threat


def study_of(path: Path, request: Request) -> SensorStudy:
    model = read_model(read_document(path.read_bytes(), path.name, Progress()))
    return place_sensors(model, Threat(), request, progress=Progress())


def poulakis(card: Scorecard) -> None:
    seconds, study = fastest(lambda: study_of(data_folder() / "sensors" / "Poulakis.inp", Request()), 2)
    card.note(f"Poulakis, every objective, 1 to 4 sensors, one and two entries: {seconds:.1f} s")
    for entries, events in study.events.items():
        runs = [contaminated(study.model, study.threat, nodes) for _, *nodes in events.scenarios.tolist()]
        for size in range(1, 5):
            layouts, values = every_layout(runs, size)
            found = {name: study.placements[name, entries, size] for name in ("AN", "MN", "AV", "MV")}
            agrees = all(
                each.layouts.tolist() == tied(layouts, values[name])
                and abs(each.value / values[name].min() - 1) < 1e-6
                for name, each in found.items()
            )
            ties = {name: len(each.layouts) for name, each in found.items()}
            card.require(
                f"{entries} entries, {size} sensors: values and ties {ties} equal brute force", agrees
            )


def against_chama(card: Scorecard, name: str) -> None:
    wntr = importlib.util.find_spec("wntr")
    assert wntr is not None and wntr.origin is not None
    path = Path(wntr.origin).parent / "library" / "networks" / f"{name}.inp"
    seconds, study = fastest(lambda: study_of(path, Request(max_entries=1, objectives=["AN"])), 2)
    python, environment = own_environment(
        "chama", "wntr==1.5.0", "chama==0.3.0", "highspy", "pandas<3", "six", "setuptools"
    )
    with tempfile.TemporaryDirectory() as folder:
        command = [python, Path(__file__).resolve().with_name("chama_peer.py"), path]
        done = subprocess.run(
            command, cwd=folder, env=environment, stdout=subprocess.PIPE, text=True, check=True
        )
    peer, ours = json.loads(done.stdout.splitlines()[-1]), study.placements["AN", 1, 4]
    card.note(
        f"{name}: Qanat {seconds:.2f} s by {ours.method.value}; the peer {peer['seconds']:.1f} s, "
        f"{peer['simulated']:.1f} s of it simulating"
    )
    card.require(
        f"{name}: mean junctions {ours.value:.6f} (gap {ours.gap:.2%}) equal the peer's {peer['mean']:.6f}",
        abs(ours.value - peer["mean"]) < 1e-6,
    )
    card.at_least(f"{name}: times as fast", peer["seconds"] / seconds, 10)


def threats(card: Scorecard) -> None:
    """The Battle's source at every fifth junction of its network 1, against EPANET's quality runs."""
    path = data_folder() / "sensors" / "BWSN_Network_1.inp"
    plain = read_model(read_document(path.read_bytes(), path.name))
    names = plain.node_names[: plain.is_junction.sum()]
    request = Request(0, 1, names[::5], installed=names[17::25], objectives=["AP"])
    for mixing in ("MIXED", "2COMP 0.2", "FIFO", "LIFO"):
        for decay in (0, 1):
            threat = Threat(172_800, injection=7200, mass_rate=125 * 230 / 3600, decay=decay / 86_400)
            study = place_sensors(with_mixing(plain, mixing), threat, request)
            events, same, reached, volumes, people = study.events[1], 0, 0, np.zeros(2), []
            for index, (_, entry) in enumerate(events.scenarios.tolist()):
                expected, consumed = contaminated(study.model, threat, [entry])
                nodes, arrivals, ours = events.plumes.of(index)
                found = np.full(len(plain.node_ids), threat.steps + 1)
                found[nodes] = np.minimum(arrivals, threat.steps + 1)
                is_reached = np.minimum(found[: len(names)], expected) <= threat.steps
                same += (found[: len(names)] == expected)[is_reached].sum()
                reached += is_reached.sum()
                volumes += abs(ours[-1] - consumed[-1]), consumed[-1]
                people.append(study.people[expected <= min(*expected[study.installed], threat.steps)].sum())
            case, exposed = f"{mixing}, decay {decay}/day", exposure_of(study, study.chosen).values["AP", 1]
            card.at_least(f"{case}: % of {reached} arrivals at EPANET's step", 100 * same / reached, 98)
            card.at_most(f"{case}: % error in volume", 100 * volumes[0] / volumes[1], 1)
            card.at_most(f"{case}: % error in people exposed", 100 * abs(exposed / np.mean(people) - 1), 1)


def many_entries(card: Scorecard) -> None:
    path, began = data_folder() / "sensors" / "Poulakis.inp", time.monotonic()
    asked, said = [began], list[tuple[float, str]]()

    def is_cancelled() -> bool:
        asked.append(time.monotonic())
        return False

    progress = Progress(on_info=lambda text: said.append((time.monotonic(), text)), is_cancelled=is_cancelled)
    model = read_model(read_document(path.read_bytes(), path.name))
    place_sensors(model, Threat(), Request(max_entries=10, seconds=10), progress=progress)
    card.note(f"Poulakis, up to 10 entries, a limit of 10 s: {time.monotonic() - began:.0f} s. {said[0][1]}")
    card.require("It says first how long it will take", "may take" in said[0][1])
    card.at_most("Seconds until it says so", said[0][0] - began, 15)
    card.at_most("Longest wait for Cancel (s)", np.diff(asked).max(), 3)


def bwsn(card: Scorecard) -> None:
    with tempfile.TemporaryDirectory() as folder:
        network = data_folder() / "sensors" / "BWSN_Network_2.inp"
        options = {
            "MAX_SENSORS": 20,
            "MAX_ENTRIES": 1,
            "STORE": folder,
            "LAYOUTS": "layouts.csv",
            "REPORT": "report.html",
        }
        seconds, peak = run_algorithm("placesensors", Path(folder), NETWORK=network, **options)
        rows = csv.DictReader(Path(folder, "layouts.csv").read_text(encoding="utf-8-sig").splitlines())
        gaps = {row["objective"]: row["gap_pct"][:5] for row in rows if row["sensors"] == "20"}
    card.note(f"BWSN 2, every objective, 1 to 20 sensors: {seconds:.0f} s; gaps in % at 20 sensors {gaps}")
    card.at_most("GB for BWSN 2", peak / 1e9, 4)


if __name__ == "__main__":
    card = Scorecard("Placing sensors")
    for part in sys.argv[1:] or ("bwsn", "poulakis", "threats", "entries", "Net3", "ky4"):
        if part in ("Net3", "ky4"):
            against_chama(card, part)
        else:
            {"poulakis": poulakis, "bwsn": bwsn, "threats": threats, "entries": many_entries}[part](card)
    card.finish()
