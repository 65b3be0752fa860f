"""What moves and switches in a network under one loading, read from EPANET's project into SI units."""

from __future__ import annotations

import ctypes
import math
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np

from ...epanet.model import TANK, Model
from ...epanet.project import LinkValue, NodeValue, Option, Project, Time
from ...hydraulics.headloss import FOOT
from ...messages import tr
from . import records as r

Row = dict[str, float]
MINOR_FACTOR = 0.02517 / FOOT  # EPANET's 8 / gπ²
_LIFT_A_HORSEPOWER, _KW_A_HORSEPOWER = 8.814 * FOOT**4, 0.7457
_EMITTING = 30.0  # m, the pressure at which an emitter is first taken
# Codes of the toolkit that only this file needs.
_PATTERN, _INITIAL_VOLUME, _TANK_DIAMETER, _MIN_VOLUME, _VOLUME_CURVE, _OVERFLOWS = 2, 14, 17, 18, 19, 26
_SETTING, _SPEED_PATTERN, _PUMP_POWER = 5, 15, 18
_CONTROLS, _RULES, _EMITTER_EXPONENT, _USUAL_PATTERN, _RULE_STEP, _SYSTEM = 5, 6, 3, 23, 7, 8
_RULE_STATUSES = (-1, r.OPEN, r.CLOSED, r.ACTIVE)


@dataclass(frozen=True, eq=False)
class Setup:
    """`devices` are by link, and then come the `emitters`. Controls and clauses name links, not devices.

    By period of the patterns, until they repeat: `demands`, the heads of `sources`, and `speeds` by pump.
    """

    devices: dict[int, Row]
    is_open: np.ndarray
    emitters: list[Row]
    tanks: list[Row]
    points: list[tuple[float, float]]
    controls: list[Row]
    clauses: list[Row]
    demands: np.ndarray
    sources: np.ndarray
    speeds: dict[int, np.ndarray]
    times: Row


class BeyondError(Exception):
    """The network has what only EPANET models, which the argument names."""


def read_setup(project: Project, model: Model, is_run: bool) -> Setup:
    """The `project` has solved its first period."""
    return _Reader(project, model).setup(is_run)


class _Reader:
    def __init__(self, project: Project, model: Model) -> None:
        self.project, self.model, self.length = project, model, model.units.length
        self.flow, self.points = model.units.flow * model.units.bias, list[tuple[float, float]]()
        self.heads = project.node_values(NodeValue.HEAD) * self.length
        deepest = int(np.abs(self.heads - model.elevations).argmax())
        stated = self.node(deepest, NodeValue.PRESSURE)
        self.pressure = (self.heads - model.elevations)[deepest] / stated if stated else self.length
        statuses = {words[0]: words[-1] for _, words in model.document.rows("STAT")}
        self.fixed = {name for name, word in statuses.items() if word.upper().startswith((b"OPEN", b"CLOS"))}
        self.tank_of = {int(node): at for at, node in enumerate(np.flatnonzero(model.node_kinds == TANK))}

    def setup(self, is_run: bool) -> Setup:
        project, model = self.project, self.model
        times = {
            "duration": project.time(Time.DURATION) * is_run,
            "step": project.time(Time.HYDRAULIC_STEP),
            "pattern_step": project.time(Time.PATTERN_STEP),
            "pattern_start": project.time(Time.PATTERN_START),
            "report_step": project.time(Time.REPORT_STEP),
            "rule_step": project.integer("EN_gettimeparam", _RULE_STEP),
            "start_clock": project.time(Time.START_CLOCK),
        }
        tanks = [self.tank(node) for node in self.tank_of]
        devices = {link: self.device(link) for link in np.flatnonzero(model.link_kinds != r.PIPE).tolist()}
        controls, clauses = list(self.controls(tanks)), list(self.clauses()) if is_run else []
        patterned = self.patterned(times)
        is_open = project.link_values(LinkValue.INITIAL_STATUS) > 0
        return Setup(
            devices, is_open, self.emitters(), tanks, self.points, controls, clauses, *patterned, dict(times)
        )

    def node(self, node: int, code: int) -> float:
        return self.project.number("EN_getnodevalue", node + 1, code)

    def link(self, link: int, code: int) -> float:
        return self.project.number("EN_getlinkvalue", link + 1, code)

    def several(self, function: str, kinds: str, *arguments: int) -> list[Any]:
        """What a function returns in its last arguments, each an (i)nteger or a (d)ouble."""
        cells = [ctypes.c_int() if kind == "i" else ctypes.c_double() for kind in kinds]
        self.project.call(function, *arguments, *map(ctypes.byref, cells))
        return [cell.value for cell in cells]

    def curve(self, index: float, scales: tuple[float, float]) -> np.ndarray:
        count = self.project.integer("EN_getcurvelen", int(index))
        return (
            np.array([self.several("EN_getcurvevalue", "dd", int(index), at + 1) for at in range(count)])
            * scales
        )

    def kept(self, points: np.ndarray) -> Row:
        if len(points) < 2 or (np.diff(points[:, 0]) <= 0).any():
            raise BeyondError(tr("curves that do not rise"))
        self.points += map(tuple, points.tolist())
        return {"first": len(self.points) - len(points), "last": len(self.points) - 1}

    def unit(self, link: int) -> float:
        """Of the link's setting."""
        kind = self.model.link_kinds[link]
        return self.pressure if r.PRV <= kind <= r.PBV else self.flow if kind == r.FCV else 1.0

    def tank(self, node: int) -> Row:
        floor = self.model.elevations[node]
        lowest, highest = (
            floor + self.node(node, each) * self.length for each in (NodeValue.MIN_LEVEL, NodeValue.MAX_LEVEL)
        )
        least, most, volume = (
            self.node(node, each) * self.length**3
            for each in (_MIN_VOLUME, NodeValue.MAX_VOLUME, _INITIAL_VOLUME)
        )
        if index := self.node(node, _VOLUME_CURVE):
            points = self.curve(index, (self.length, self.length**3)) + np.array([floor, 0])
        else:
            area = math.pi / 4 * (self.node(node, _TANK_DIAMETER) * self.length) ** 2
            points = np.array([[lowest, least], [lowest + 1, least + area]])
        limits = {"lowest": lowest, "highest": highest, "least": least, "most": most}
        return {
            "node": node,
            "overflows": self.node(node, _OVERFLOWS),
            "volume": volume,
            "head": self.heads[node],
            **limits,
            **self.kept(points),
        }

    def device(self, link: int) -> Row:
        model, kind, setting = self.model, self.model.link_kinds[link], self.link(link, _SETTING)
        status = r.OPEN if self.link(link, LinkValue.INITIAL_STATUS) else r.CLOSED
        if kind == r.PUMP:
            return {"status": status if setting > 0 else r.CLOSED, "setting": setting, **self.pump(link)}
        if kind == r.CHECK_VALVE:
            return {"status": status}
        if kind == r.GPV:
            return {"status": status, **self.kept(self.curve(setting, (self.flow, self.length)))}
        # The toolkit gives a setting of 0 for a valve that the file fixes open or closed.
        factor, is_fixed = MINOR_FACTOR / model.diameters[link] ** 4, model.link_ids[link] in self.fixed
        return {
            "status": status if is_fixed or status == r.CLOSED else r.ACTIVE,
            "setting": r.NO_SETTING if is_fixed else setting * self.unit(link),
            "factor": factor,
            "minor": factor * model.minor_losses[link],
            "datum": model.elevations[model.ends[link, int(kind == r.PRV)]],
        }

    def pump(self, link: int) -> Row:
        shape = self.project.integer("EN_getpumptype", link + 1)
        if shape == r.CONSTANT_POWER:
            power = self.link(link, _PUMP_POWER) / (1 if self.length == FOOT else _KW_A_HORSEPOWER)
            return {"shape": shape, "factor": power * _LIFT_A_HORSEPOWER, "rated": FOOT**3}
        points = self.curve(self.project.integer("EN_getheadcurveindex", link + 1), (self.flow, self.length))
        if shape == r.POINTS:
            return {
                "shape": shape,
                "shutoff": points[0, 1],
                "rated": points[[0, -1], 0].mean(),
                **self.kept(points),
            }
        (_, shutoff), (rated, lift), (most, least) = (
            points if len(points) == 3 else points * [[0, 1.33334], [1, 1], [2, 0]]
        )
        exponent = math.log((shutoff - least) / (shutoff - lift)) / math.log(most / rated)
        factor = (shutoff - lift) / rated**exponent
        return {"shape": shape, "shutoff": shutoff, "factor": factor, "exponent": exponent, "rated": rated}

    def emitters(self) -> list[Row]:
        """Each is a link to a head of 0, with the law of a pump that lifts by minus the elevation."""
        power = self.project.number("EN_getoption", _EMITTER_EXPONENT)
        sizes = self.project.node_values(NodeValue.EMITTER) * self.flow / self.pressure**power
        return [
            {
                "kind": r.EMITTER,
                "shape": r.POWER_LAW,
                "status": r.OPEN,
                "start": node,
                "setting": 1,
                "shutoff": -self.model.elevations[node],
                "rated": sizes[node] * _EMITTING**power,
                "factor": sizes[node] ** (-1 / power),
                "exponent": 1 / power,
            }
            for node in np.flatnonzero((sizes > 0) & self.model.is_junction).tolist()
        ]

    def controls(self, tanks: list[Row]) -> Iterator[Row]:
        model = self.model
        for index in range(1, self.project.integer("EN_getcount", _CONTROLS) + 1):
            kind, link, setting, node, level = self.several("EN_getcontrol", "iidid", index)
            row = {
                "kind": kind,
                "device": link - 1,
                "tank": -1,
                "level": level,
                **self.order(link - 1, setting),
            }
            if node and (node := node - 1) in self.tank_of:
                tank, head = tanks[self.tank_of[node]], model.elevations[node] + level * self.length
                points = np.array(self.points[int(tank["first"]) : int(tank["last"]) + 1])
                volume = np.interp(head, *points.T)
                if not self.node(node, _VOLUME_CURVE):
                    volume = points[0, 1] + (head - points[0, 0]) * (points[1, 1] - points[0, 1])
                row.update(tank=self.tank_of[node], volume=volume)
            elif kind < r.TIMER:
                if not model.is_junction[node]:
                    raise BeyondError(tr("unusual controls or rules"))
                row.update(node=node, level=model.elevations[node] + level * self.pressure)
            yield row

    def order(self, link: int, setting: float) -> Row:
        """The toolkit gives a valve's OPEN and CLOSED as settings of 1 and 0. The file tells which."""
        kind, status = self.model.link_kinds[link], r.OPEN if setting > 0 else r.CLOSED
        if kind <= r.PUMP:
            return {"status": status, "setting": setting if kind == r.PUMP else r.NO_SETTING}
        forms = set()
        if setting in (0, 1):
            for _, words in self.model.document.rows("CONT"):
                if words[1] == self.model.link_ids[link]:
                    word = {b"OPEN": 1, b"CLOS": 0}.get(words[2].upper()[:4])
                    if (float(words[2]) if word is None else word) == setting:
                        forms.add(word is None)
        if kind == r.GPV or len(forms) == 2:
            raise BeyondError(tr("unusual controls or rules"))
        if setting in (0, 1) and True not in forms:
            return {"status": status, "setting": r.NO_SETTING}
        return {"status": r.ACTIVE, "setting": setting * self.unit(link)}

    def clauses(self) -> Iterator[Row]:
        for rule in range(1, self.project.integer("EN_getcount", _RULES) + 1):
            premises, thens, elses, priority = self.several("EN_getrule", "iiid", rule)
            for at in range(premises):
                role, *premise = self.several("EN_getpremise", "iiiiiid", rule, at + 1)
                yield {"role": role if at else r.IF, **self.premise(*premise)}
            for role, function, count in (
                (r.THEN, "EN_getthenaction", thens),
                (r.ELSE, "EN_getelseaction", elses),
            ):
                for at in range(count):
                    link, status, value = self.several(function, "iid", rule, at + 1)
                    unit, row = self.unit(link - 1), {"role": role, "subject": link - 1, "priority": priority}
                    # EPANET's margin for a change of setting is in feet, or cubic feet a second.
                    scale = 1 / FOOT ** {r.PRV: 1, r.PSV: 1, r.PBV: 1, r.FCV: 3}.get(
                        self.model.link_kinds[link - 1], 0
                    )
                    value = value * unit if value >= 0 else r.NO_SETTING
                    yield {**row, "status": _RULE_STATUSES[max(status, 0)], "value": value, "scale": scale}

    def premise(self, owner: int, index: int, quantity: int, relation: int, status: int, value: float) -> Row:
        subject, model = max(index - 1, 0), self.model
        row = {"quantity": quantity, "relation": relation, "value": value, "subject": subject, "scale": 1.0}
        if quantity in (r.OF_TIME, r.OF_CLOCK):
            return row
        if quantity == r.OF_STATUS and status > 0 and relation <= r.UNEQUAL:
            return {**row, "status": _RULE_STATUSES[status]}
        if quantity == r.OF_DEMAND and owner == _SYSTEM:
            return {**row, "subject": len(model.elevations), "scale": 1 / self.flow}
        if quantity == r.OF_DEMAND and subject in self.tank_of:
            return {**row, "quantity": r.OF_INFLOW, "subject": self.tank_of[subject], "scale": 1 / self.flow}
        if quantity == r.OF_FLOW or (
            quantity == r.OF_DEMAND
            and model.is_junction[subject]
            and not self.node(subject, NodeValue.EMITTER)
        ):
            return {**row, "scale": 1 / self.flow}
        if r.OF_HEAD <= quantity <= r.OF_PRESSURE:
            datum = model.elevations[subject] if quantity >= r.OF_LEVEL else 0.0
            if subject in self.tank_of:
                row.update(quantity=r.OF_TANK, subject=self.tank_of[subject])
            return {
                **row,
                "datum": datum,
                "scale": 1 / (self.pressure if quantity == r.OF_PRESSURE else self.length),
            }
        if quantity == r.OF_SETTING and r.PUMP <= model.link_kinds[subject] < r.GPV:
            return {**row, "scale": 1 / self.unit(subject)}
        if quantity in (r.OF_FILLING, r.OF_DRAINING) and subject in self.tank_of:
            return {**row, "subject": self.tank_of[subject]}
        raise BeyondError(tr("unusual controls or rules"))

    def patterned(self, times: dict[str, int]) -> tuple[np.ndarray, np.ndarray, dict[int, np.ndarray]]:
        """The last column of the demands is their total, without the inflows."""
        project, model, junctions = self.project, self.model, int(self.model.is_junction.sum())
        usual = int(project.number("EN_getoption", _USUAL_PATTERN)) if model.document.is_for_2_3 else 0
        categories = [
            (
                node,
                project.number("EN_getbasedemand", *key),
                project.integer("EN_getdemandpattern", *key) or usual,
            )
            for node in range(junctions)
            for key in ((node + 1, at + 1) for at in range(project.integer("EN_getnumdemands", node + 1)))
        ]
        of_sources = [
            0 if node in self.tank_of else int(self.node(node, _PATTERN))
            for node in range(junctions, len(self.heads))
        ]
        of_pumps = {
            link: int(self.link(link, _SPEED_PATTERN))
            for link in np.flatnonzero(model.link_kinds == r.PUMP).tolist()
        }
        used = {*(each[2] for each in categories), *of_sources, *of_pumps.values()} - {0}
        lengths = {pattern: project.integer("EN_getpatternlen", pattern) for pattern in used}
        count = (times["duration"] + times["step"]) // times["pattern_step"] + 2 if times["duration"] else 1
        count = min(count, math.lcm(*lengths.values()))
        if count * (len(self.heads) + len(model.ends)) > 3e7:
            raise BeyondError(tr("very long patterns"))
        periods, factors = (
            times["pattern_start"] // times["pattern_step"] + np.arange(count),
            {0: np.ones(count)},
        )
        for pattern, length in lengths.items():
            places, back = np.unique(periods % length, return_inverse=True)
            factors[pattern] = np.array(
                [project.number("EN_getpatternvalue", pattern, at + 1) for at in places]
            )[back]
        demands = np.zeros((count, len(self.heads) + 1))
        scale = self.flow * project.number("EN_getoption", Option.DEMAND_MULTIPLIER)
        for node, base, pattern in categories:
            if base:
                demands[:, node] += (drawn := base * scale * factors[pattern])
                demands[:, -1] += np.maximum(drawn, 0)
        sources = np.column_stack(
            [
                factors[pattern] * (model.elevations if pattern else self.heads)[node]
                for node, pattern in enumerate(of_sources, junctions)
            ]
        )
        return demands, sources, {link: factors[pattern] for link, pattern in of_pumps.items() if pattern}
