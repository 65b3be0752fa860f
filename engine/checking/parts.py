"""The parts of the engine that are compiled or binary, and the known cases of each."""

from __future__ import annotations

import traceback
from dataclasses import dataclass
from importlib import import_module

from ..errors import CancelledError
from ..messages import tr
from ..progress import Progress
from ..requirements import require
from .answer import Answer


@dataclass(frozen=True)
class Part:
    """`cases` gives the title of each function of `module`, which is not imported until one is run.

    Its kernels are under the engine's folder `subject`, if it has any. `effort` is its share of compiling.
    """

    name: str
    title: str
    subject: str
    effort: int
    module: str
    cases: dict[str, str]


@dataclass(frozen=True)
class Outcome:
    """A case has an `answer`, or else a `fault` with its traceback."""

    part: str
    case: str
    answer: Answer | None = None
    fault: str = ""

    @property
    def has_passed(self) -> bool:
        return self.answer is not None and self.answer.is_right


def parts() -> list[Part]:
    """Those of `planpipeline` come first."""
    routing = {
        "straight_line": tr("Land cost of a smoothed route over a plain"),
        "single_route": tr("Land cost of a route with no alternatives"),
        "steiner_tree": tr("Land cost of the shortest tree on a triangle"),
        "followed_line": tr("Land cost along a followed line"),
    }
    loss, bound = tr("Friction of a pumped main (m)"), tr("Lower bound on the cost of a gravity main")
    full = {
        "full_main": loss,
        "full_bound": bound,
        "joukowsky": tr("Surge at a valve that shuts at once (m)"),
    }
    simple = {"simple_main": loss, "simple_bound": bound}

    def single(name: str, title: str, effort: int, case: str, text: str) -> Part:
        return Part(name, title, name if effort else "", effort, "network_cases", {case: text})

    return [
        Part("routing", tr("Routing"), "routing", 3, "routing_cases", routing),
        Part("full", tr("Mains in full detail"), "hydraulics", 6, "main_cases", full),
        Part("simple", tr("Mains in simple detail"), "hydraulics", 2, "main_cases", simple),
        single("sizing", tr("Network sizing"), 7, "cheapest_network", tr("Least cost of two pipes")),
        single("streets", tr("Town layout"), 2, "town_cross", tr("Shortest tree on a grid of streets (m)")),
        single("sensors", tr("Sensors"), 2, "one_sensor", tr("Events seen from the end of a line (%)")),
        single("pumping", tr("Pumping"), 1, "pump_energy", tr("Energy of a pump with a steady inflow (kWh)")),
        single("gas", tr("Gas"), 3, "gas_tree", tr("Cost of the shortest gas grid")),
        single("epanet", "EPANET", 0, "epanet_heads", tr("Friction of two pipes (m)")),
        single("highs", "HiGHS", 0, "knapsack", tr("Best load of a knapsack")),
    ]


def run_cases(part: Part, progress: Progress) -> list[Outcome]:
    """Only cancelling raises."""
    outcomes = []
    # A case's advice is about inputs that are not the user's.
    silent = Progress(on_progress=progress.update, is_cancelled=progress.is_cancelled)
    for (function, title), share in silent.each(list(part.cases.items())):
        try:
            if part.subject:
                # Kernels that were loaded without it would stay plain Python until QGIS is restarted.
                require("numba")
            answer = getattr(import_module(f".{part.module}", __package__), function)(share)
            outcomes.append(Outcome(part.title, title, answer))
        except CancelledError:
            raise
        except Exception:
            outcomes.append(Outcome(part.title, title, fault=traceback.format_exc()))
    return outcomes
