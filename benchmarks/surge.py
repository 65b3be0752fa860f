"""Surge beside rthym-moc, for envelopes and speed, and how far half the time step moves a protected
envelope.
"""

from __future__ import annotations

import json
import math
import subprocess
import time
from dataclasses import asdict, replace
from pathlib import Path
from typing import Any, Callable, NamedTuple

import mains
import numpy as np
from measuring import Scorecard, own_environment
from surge_textbook import air_valve_envelope

from qanat.engine.errors import present
from qanat.engine.hydraulics.basis import Detail
from qanat.engine.hydraulics.study import least_lifecycle_cost
from qanat.engine.progress import Progress
from qanat.engine.surge.grid import Grid, Place
from qanat.engine.surge.records import Device, DeviceKind, ValveKind
from qanat.engine.surge.resolution import envelope_of, pinned_grid, power_cuts, settled_grid, swings_of
from qanat.engine.surge.transient import Event, simulate
from qanat.engine.surge.zones import Outlet, Pumps, Run, zones_of

G, LENGTH, BORE, FLOW, SPEED, LOSS = 9.80665, 2000.0, 0.4, 0.1, 1000.0, 3.2
IMPEDANCE = SPEED / (G * math.pi / 4 * BORE**2)
SHUTOFF, BULK_MODULUS, RIGID_SPEED = 4 / 3, 319_000.0, 4860 * 0.3048  # as the peer has them: -, psi, m/s
TRIP = Event((0,))
Peer = Callable[[dict[str, Any]], dict[str, Any]]


class Case(NamedTuple):
    """Pumps lift from a level of 0 to `head`. The `crowns` are evenly spaced, and are the peer's nodes."""

    head: float
    inertia: float
    device: Device | None = None
    crowns: tuple[float, ...] = (0.0,) * 11


def vented(at: int, level: float) -> Case:
    """The levels are such that no water boils, for which the solvers have different models."""
    valve = Device(DeviceKind.AIR_VALVE, 0, at, inlet=0.1, outlet=0.005, level=level)
    return Case(200, 0, valve, tuple(level * (index == at) for index in range(11)))


CASES = {
    "a pump that stops at once": Case(200, 0),
    "a pump of 5 kg m²": Case(200, 5),
    "a pump of 30 kg m²": Case(200, 30),
    "a vessel": Case(200, 0, Device(DeviceKind.AIR_VESSEL, 0, 0, air=2, outflow_k=100, inflow_k=100)),
    "a throttled vessel": Case(
        200, 0, Device(DeviceKind.AIR_VESSEL, 0, 0, air=1, outflow_k=100, inflow_k=5000)
    ),
    "an air valve at the pump": vented(0, 170.0),
    "an air valve on a crest": vented(5, 125.0),
}


def grid_of(case: Case, reaches: int) -> Grid:
    ones = np.ones(len(case.crowns))
    heads, last = np.linspace(case.head, case.head - LOSS, len(ones)), len(ones) - 1
    pumps = Pumps(case.head, SHUTOFF, case.inertia, 1000 * G * FLOW * case.head / 0.8, 1480 * math.pi / 30)
    run = Run(
        0, 0, -1, FLOW, np.linspace(0, LENGTH, len(ones)), np.array(case.crowns), heads, 1e4 * ones,
        IMPEDANCE * ones[1:], SPEED * ones[1:], pumps,
        outlets=[Outlet(ValveKind.DELIVERY, 0, last, FLOW, heads[-1])],
    )  # fmt: skip
    return Grid([run], 3, reaches * Grid([run], 3).step * SPEED / LENGTH)


def for_peer(case: Case, grid: Grid, seconds: float) -> dict[str, Any]:
    return {
        "length": LENGTH,
        "bore": BORE,
        "flow": FLOW,
        "modulus": 50 * BULK_MODULUS / ((RIGID_SPEED / SPEED) ** 2 - 1),
        "heads": grid.zone[0].head.tolist(),
        "crowns": case.crowns,
        "inertia": case.inertia,
        "device": case.device and {**asdict(case.device), "kind": None, "at": case.device.sample},
        "reach": SPEED * grid.step,
        "step": grid.step,
        "seconds": seconds,
    }


def envelopes(card: Scorecard, peer: Peer) -> None:
    for name, case in CASES.items():
        grid = grid_of(case, 400)
        envelope = simulate(grid, [case.device] if case.device else [], TRIP, duration=60).envelope
        ours, found = np.array(grid.at_samples(0, envelope))[:, 1:], peer(for_peer(case, grid, 60))
        surge = np.abs(ours - grid.zone[0].head[1:]).max()
        apart = np.abs(ours - [found["high"], found["low"]]).max()
        card.at_most(
            f"{name}: the envelopes' distance (% of a surge of {surge:.1f} m)", 100 * apart / surge, 5
        )
        if case.device and case.device.kind is DeviceKind.AIR_VALVE:
            third = air_valve_envelope(for_peer(case, grid, 60))[:, 1:]
            own, other = (
                100 * np.abs(third - each).max() / surge for each in (ours, [found["high"], found["low"]])
            )
            card.at_most(
                f"{name}: the distance from the textbook's (%), where the peer's is {other:.1f}", own, 5
            )


def speed(card: Scorecard, peer: Peer) -> None:
    """The peer has one pipe, since it records every node at every step."""
    case = Case(200, 5, crowns=(0.0, 0.0))
    for reaches in (100, 400, 2000):
        grid, steps = grid_of(case, reaches), 20_000_000 // reaches
        ours, theirs = [], []
        for _ in range(5):
            start = time.process_time()
            simulate(grid, (), TRIP, duration=steps * grid.step)
            ours.append(time.process_time() - start)
            theirs.append(peer(for_peer(case, grid, steps * grid.step))["seconds"])
        rates = [reaches * steps / min(each) / 1e6 for each in (ours, theirs)]
        what = (
            f"{reaches} reaches: {rates[0]:.0f} million reach-steps a second, over the peer's {rates[1]:.0f}"
        )
        card.at_least(what, rates[0] / rates[1], 2)


def halving(card: Scorecard) -> None:
    basis, moves = replace(mains.BASIS, detail=Detail.FULL), []
    for seed in range(6):
        design = least_lifecycle_cost(mains.main(30, 3, seed), basis)
        for zone in (each for each in zones_of(design, basis) if any(run.pumps for run in each)):
            coarse = Grid(zone, 0)
            own = [
                d for d in present(design.surge).devices if coarse.run_at(Place(d.leg, d.sample)) is not None
            ]
            grid = settled_grid(zone, own, basis, Progress())
            finer = pinned_grid(zone, own, basis, 2 * coarse.step / grid.step)
            before, after, bare = (
                swings_of(each, envelope_of(each, fitted, power_cuts(each), Progress())[0])
                for each, fitted in ((grid, own), (finer, own), (grid, ()))
            )
            moves.append([100 * np.abs(after - before).max() / np.abs(each).max() for each in (bare, before)])
    of_bare, of_protected = np.max(moves, axis=0)
    card.at_most(
        f"{len(moves)} pumped zones: the largest move with half the step (% of the bare surge)", of_bare, 3
    )
    card.note(f"That is at most {of_protected:.1f}% of the protected surge")


if __name__ == "__main__":
    card = Scorecard("Surge")
    python, environment = own_environment("rthym", "rthym-moc==0.4.1")
    command = [python, Path(__file__).with_name("rthym_peer.py")]
    with subprocess.Popen(
        command, env=environment, stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True
    ) as process:

        def ask(case: dict[str, Any]) -> dict[str, Any]:
            print(json.dumps(case), file=process.stdin, flush=True)
            return json.loads(present(process.stdout).readline())

        envelopes(card, ask)
        speed(card, ask)
    halving(card)
    card.finish()
