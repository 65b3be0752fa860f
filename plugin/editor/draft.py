"""A study while it is being edited, and its copy in the QGIS project."""

from __future__ import annotations

import json
from dataclasses import asdict, dataclass, field, replace
from typing import Any

from qgis.core import QgsMapLayer, QgsProject

from ...engine.errors import InputError
from ...engine.messages import tr
from ...engine.progress import Progress
from ...engine.weighting.ahp import Judgement, Weighting, weigh
from ...engine.weighting.ahp_hierarchy import GOAL
from ...engine.weighting.ahp_judgements import name_key
from ...engine.weighting.criteria import Criterion, Rule, stated_weights
from ...layers.tables import Table, parse_number
from ...layers.weighting import CRITERIA_COLUMNS
from .pairs import price_pairs
from .places import moved_with

UNCHOSEN = "?"
"""Stands for the layer of a row that has none yet. An empty one would mean the DEM."""

_ENTRY = ("qanat", "study")
_VERSION = 2
_PATHS = ("CATALOGUE", "FOLDER")


@dataclass
class DraftRow:
    """`layer` is a project layer's id, or what the table said. `extra` holds the user's own columns."""

    name: str
    rule: Rule = Rule.DISTANCE
    layer: str = UNCHOSEN
    group: str = ""
    attribute: str = ""
    scores: list[list[str]] = field(default_factory=list)
    buffer: float = 0.0
    weight: float | None = None
    extra: dict[str, str] = field(default_factory=dict)
    prices: list[list[str]] = field(default_factory=list)
    min_angle: float = 0.0

    @property
    def is_weighted(self) -> bool:
        """Prices without scores are no part of the land cost, unless the layer's values are the scores."""
        has_scores = bool(self.scores or (self.rule is Rule.VALUE and self.weight))
        return self.rule.is_weighted and (has_scores or not self.prices)

    @property
    def lacks_layer(self) -> bool:
        return bool(self.layer) and usable_layer(self.layer) is None


@dataclass
class Draft:
    """`settings` are parameters of `planpipeline`, and the FOLDER of its results.

    `rates` are the study's own rows of PRICES, as typed: item, diameter in mm and rate.
    """

    rows: list[DraftRow] = field(default_factory=list)
    judgements: list[Judgement] = field(default_factory=list)
    is_judged: bool = False
    settings: dict[str, Any] = field(default_factory=dict)
    rates: list[list[str]] = field(default_factory=list)

    @property
    def weighted(self) -> list[DraftRow]:
        return [row for row in self.rows if row.is_weighted]

    @property
    def layer_ids(self) -> set[str | None]:
        return {self.settings.get("DEM"), self.settings.get("TERMINALS"), *(row.layer for row in self.rows)}

    def families(self) -> dict[str, list[str]]:
        """The members of the goal, and then of each group. Only judgements can put a group in a group."""
        spelling: dict[str, str] = {}

        def spelt(name: str) -> str:
            return spelling.setdefault(name_key(name), name)

        parents = {
            spelt(row.name): GOAL if name_key(row.group) == name_key(row.name) else spelt(row.group)
            for row in self.weighted
        }
        above = {name_key(name): one.group for one in self.judgements for name in (one.a, one.b) if one.group}
        while groups := [name for name in parents.values() if name and name not in parents]:
            parents.update({name: spelt(above.get(name_key(name), GOAL)) for name in groups})
        found: dict[str, list[str]] = {GOAL: []}
        for name, parent in parents.items():
            found.setdefault(parent, []).append(name)
        return found

    def in_force(self) -> list[Judgement]:
        """The judgements between members of one family. The others wait, in case an edit is undone."""
        parents = {name_key(name): parent for parent, names in self.families().items() for name in names}
        return [
            replace(one, group=parent)
            for one in self.judgements
            if (parent := parents.get(name_key(one.a))) is not None and parent == parents.get(name_key(one.b))
        ]

    def weighting(self) -> Weighting:
        return weigh(self.in_force(), {row.name: row.group for row in self.weighted})

    def weights(self) -> dict[str, float]:
        """Those that a run would use."""
        if self.is_judged:
            return self.weighting().weights
        return stated_weights(
            [Criterion(row.name, row.rule, weight=row.weight) for row in self.weighted], Progress()
        )

    def set_share(self, name: str, share: float) -> None:
        """The others keep their proportions. The weights become typed ones, and the judgements wait."""
        others = {other: weight for other, weight in self.weights().items() if other != name}
        total = sum(others.values())
        for row in self.weighted:
            part = others.get(row.name, 0) / total if total else 1 / max(len(others), 1)
            row.weight = float(f"{share if row.name == name else (1 - share) * part:.6g}")
        self.is_judged = False

    def judgement(self, a: str, b: str, expert: str) -> float | None:
        """How many times as important `a` is as `b`."""
        for one in self.judgements:
            if _is_of(one, a, b, expert):
                return one.value if name_key(one.a) == name_key(a) else 1 / one.value
        return None

    def judge(self, a: str, b: str, value: float | None, expert: str = "", group: str = "") -> None:
        self.judgements = [one for one in self.judgements if not _is_of(one, a, b, expert)]
        if value is not None:
            self.judgements.append(Judgement(a, b, value, expert, group))

    def rename(self, row: DraftRow, name: str) -> None:
        is_shared = name_key(row.name) in {name_key(other.group) for other in self.rows}
        self._rename(row.name, name, row.group if is_shared else None)
        row.name = name

    def regroup(self, row: DraftRow, group: str) -> None:
        """A group that all its members have left for a new one has been renamed, and keeps its judgements."""
        left, row.group = row.group, group
        judged = {name_key(name) for one in self.judgements for name in (one.a, one.b)}
        is_empty = all(name_key(other.group) != name_key(left) for other in self.rows)
        if left and group and is_empty and name_key(group) not in judged:
            self._rename(left, group)

    def _rename(self, old: str, new: str, only_under: str | None = None) -> None:
        def renamed(name: str) -> str:
            return new if name_key(name) == name_key(old) else name

        self.judgements = [
            replace(one, a=renamed(one.a), b=renamed(one.b)) if only_under in (None, one.group) else one
            for one in self.judgements
        ]

    def free_name(self, wanted: str, own: DraftRow | None = None) -> str:
        taken = {name_key(name) for row in self.rows if row is not own for name in (row.name, row.group)}
        names = (wanted, *(f"{wanted} {count}" for count in range(2, len(taken) + 3)))
        return next(name for name in names if name_key(name) not in taken)

    def store(self, project: QgsProject) -> None:
        project.writeEntry(*_ENTRY, json.dumps(self.content()))

    def content(self) -> dict[str, Any]:
        content = asdict(self)
        for row in content["rows"]:
            row["rule"] = row["rule"].value
        return {"version": _VERSION, **content}


def stored_draft(project: QgsProject) -> Draft:
    return draft_of(json.loads(project.readEntry(*_ENTRY)[0] or "{}"), project)


def draft_of(content: dict[str, Any], project: QgsProject) -> Draft:
    if not content:
        return Draft()
    if content["version"] > _VERSION:
        raise InputError(tr("This project's study comes from a later Qanat. Update the plugin."))
    rows = [DraftRow(**{**row, "rule": Rule(row["rule"])}) for row in content["rows"]]
    if content["version"] == 1:
        for row in rows:
            _adopt_columns(row)
    judgements = [Judgement(**one) for one in content["judgements"]]
    settings = content["settings"]
    settings.update({name: moved_with(project, settings[name]) for name in _PATHS if settings.get(name)})
    return Draft(rows, judgements, content["is_judged"], settings, content.get("rates", []))


def _adopt_columns(row: DraftRow) -> None:
    """Format 1 knew no prices and no least angle, and kept such columns among the user's own."""
    table = Table("", list(row.extra), [(1, list(row.extra.values()))], features=True)
    table.expect([each for each in CRITERIA_COLUMNS if each.key in ("prices", "min_angle")], Progress())
    if table.has("prices"):
        row.prices = price_pairs(table.rows[0].value("prices"), row.rule, table)
        row.extra.pop(table.header("prices"))
    if table.has("min_angle"):
        text = row.extra.pop(table.header("min_angle"))
        try:
            row.min_angle = parse_number(table.rows[0].value("min_angle").rstrip("°º") or "0")
        except ValueError:
            row.extra["angle_note"] = text


def usable_layer(id: str | None) -> QgsMapLayer | None:
    layer = QgsProject.instance().mapLayer(id or "")
    return layer if layer is not None and layer.isValid() else None


def _is_of(judgement: Judgement, a: str, b: str, expert: str) -> bool:
    same_pair = {name_key(judgement.a), name_key(judgement.b)} == {name_key(a), name_key(b)}
    return same_pair and name_key(judgement.expert) == name_key(expert)
