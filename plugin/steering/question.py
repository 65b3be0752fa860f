"""What the live route is asked for, and what it answers: plain values that pass between threads."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import TYPE_CHECKING, Any

from qgis.core import QgsCoordinateReferenceSystem, QgsProject

from ...engine.errors import InputError
from ...engine.messages import listed, tr
from ...engine.progress import Progress
from ...engine.routing.options import Layout
from ...engine.routing.route import Route
from ...engine.terminals import Terminal
from ...layers.tables.names import unique_names
from ..editor.draft import Draft, usable_layer
from ..editor.table_files import write_rates, write_rows
from .areas import area_row, drawn_areas
from .point_layer import FIELD_SETTINGS
from .points import Point

if TYPE_CHECKING:
    from ...engine.hydraulics.design import Design

LAYOUTS = Layout.CHAIN, Layout.TREE
# Any other parameter may bear on the scores or on the search.
_NOT_OF_THE_LAND = {
    *(
        "TERMINALS",
        *FIELD_SETTINGS,
        "DEMAND_PER_HEAD",
        "LAYOUT",
        "COUNT",
        "LAND_WEIGHT",
        "CATALOGUE",
        "PRICES",
    ),
    *("CURRENCY", "MIN_PRESSURE", "MAX_VELOCITY", "PEAK_FACTOR", "PUMP_HOURS", "ENERGY_PRICE", "LAND_PRICE"),
    *("DISCOUNT_RATE", "YEARS"),
}


@dataclass(frozen=True)
class Question:
    """`parameters` are those of `planpipeline`, without the drawn `areas`, which are WKB in `areas_crs`."""

    parameters: dict[str, Any]
    weights: dict[str, float]
    terminals: tuple[Terminal, ...]
    crs: QgsCoordinateReferenceSystem
    areas: tuple[bytes, ...]
    areas_crs: QgsCoordinateReferenceSystem

    @property
    def land(self) -> dict[str, Any]:
        """All that the scores depend on."""
        return {name: value for name, value in self.parameters.items() if name not in _NOT_OF_THE_LAND}

    @property
    def layout(self) -> Layout:
        return LAYOUTS[int(self.parameters.get("LAYOUT") or 0)]


@dataclass(frozen=True)
class Answer:
    """A route in `crs`, and its rough design if it has one. `remark` says why not, or warns."""

    layout: Layout
    route: Route
    crs: QgsCoordinateReferenceSystem
    design: Design | None
    remark: str


class Asker:
    """Each state of a table gets a new file in `folder`, so that its path tells whether it has changed."""

    def __init__(self, folder: Path) -> None:
        self._folder, self._count = folder, 0
        self._files: dict[str, tuple[str, Path]] = {}

    def forget(self) -> None:
        """For when a layer's data has changed."""
        self._files.clear()

    def question(self, draft: Draft, points: Sequence[Point], crs: QgsCoordinateReferenceSystem) -> Question:
        _check(draft, points)
        areas = area_row(draft)
        # With a buffer, or alone, the areas are scored like any other barrier.
        avoided = None if areas is None or areas.buffer or len(draft.rows) == 1 else areas
        rows = [
            replace(row, weight=1.0) if row.is_weighted else row for row in draft.rows if row is not avoided
        ]
        parameters = {name: value for name, value in draft.settings.items() if name != "FOLDER"}
        if self._is_new("CRITERIA", (rows, drawn_areas(None if avoided else areas)[0])):
            write_rows(self._files["CRITERIA"][1], rows, QgsProject.instance())
        if self._is_new("PRICES", draft.rates):
            write_rates(self._files["PRICES"][1], draft.rates)
        parameters["CRITERIA"] = str(self._files["CRITERIA"][1])
        parameters["PRICES"] = str(self._files["PRICES"][1]) if draft.rates else None
        names = [each.name or f"Terminal {number}" for number, each in enumerate(points, start=1)]
        per_head = draft.settings.get("DEMAND_PER_HEAD")
        terminals = tuple(
            Terminal(name, each.x, each.y, each.flow(per_head) / 1000)
            for name, each in zip(unique_names(names, "", Progress()), points)
        )
        return Question(parameters, draft.weights(), terminals, crs, *drawn_areas(avoided))

    def _is_new(self, name: str, content: object) -> bool:
        text, path = self._files.get(name, ("", Path()))
        if text == repr(content) and path.is_file():
            return False
        self._count += 1
        self._folder.mkdir(parents=True, exist_ok=True)
        self._files[name] = repr(content), self._folder / f"{name.lower()}-{self._count}.csv"
        return True


def _check(draft: Draft, points: Sequence[Point]) -> None:
    if len(points) < 2:
        raise InputError(tr("Mark the source, and tick a town or type its demand."))
    if usable_layer(draft.settings.get("DEM")) is None or not draft.rows:
        raise InputError(tr("Choose a DEM and at least one criterion in the study editor."))
    if lost := [each.name for each in draft.rows if each.lacks_layer]:
        raise InputError(tr("Choose a layer for {names}, or remove them.", names=listed(lost)))
